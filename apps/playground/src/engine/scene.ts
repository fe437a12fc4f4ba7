import type { Enforcer } from '@bylaw/core';
import type { Draft } from '../workspace/workspace.js';
import { readPersonas, type Personas } from './personas.js';
import { loadPolicy } from './policy.js';
import type { Reading } from './problems.js';
import { readSpecimen, type Specimen } from './specimen.js';

/** A draft that has loaded. */
export interface Scene {
  readonly enforcer: Enforcer<string>;
  readonly personas: Personas;
  readonly specimen: Specimen | undefined;
}

export function loadScene(draft: Draft): Reading<Scene> {
  const policy = loadPolicy(draft);
  const personas = readPersonas(draft.texts.personas);
  const specimen = readSpecimen(draft.texts.resource);
  const problems = [...policy.problems, ...personas.problems, ...specimen.problems];
  if (!policy.value || !personas.value || problems.length > 0) return { problems };
  return {
    value: { enforcer: policy.value, personas: personas.value, specimen: specimen.value },
    problems,
  };
}
