import { diff, type PolicyChange } from '@bylaw/analysis';
import { loadPolicy } from './policy.js';
import { readSpecimen } from './specimen.js';
import type { ChangesQuestion } from './types.js';

export function changes({ draft, baseline }: ChangesQuestion): readonly PolicyChange[] {
  const [before, after] = [loadPolicy(baseline).value, loadPolicy(draft).value];
  if (!after) throw new Error('The edited policy has errors.');
  if (!before) throw new Error('The loaded policy has errors, so it cannot be compared.');
  const resources = readSpecimen(draft.texts.resource).value?.resources;
  return diff(before, after, { resources }).changes;
}
