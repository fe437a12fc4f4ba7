import type { Enforcer } from '@bylaw/core';
import { policyOf, Source, writtenRules } from '@bylaw/core/internal';
import type { WrittenRule, WrittenRules } from '@bylaw/core/internal';
import { Failure } from '../failure.js';
import type { SourceFlags } from '../input/flags.js';
import { inputsOf, loadInputs, orUsual } from '../input/policy.js';

/** The one rule file that a command rewrites, within its policy. */
export interface ChosenFile {
  readonly enforcer: Enforcer<string>;
  readonly written: WrittenRules;
  readonly source: Source;
  /** The file's own rules. */
  readonly rules: readonly WrittenRule[];
  /** The policy's rule files, with another text for this one. */
  readonly replacedBy: (text: string) => Source[];
}

/** It is the file that is named last, and with none named, the policy's only one. */
export async function loadChosenFile(
  paths: readonly string[],
  flags: SourceFlags,
): Promise<ChosenFile> {
  const inputs = orUsual(inputsOf(paths, flags));
  const enforcer = await loadInputs(inputs, flags);
  const policy = policyOf(enforcer);
  const files = policy.origin.sources.rules;
  const named = inputs.filter(({ kind }) => kind === 'rules').length;
  const index = named > 0 ? named - 1 : files.length === 1 ? 0 : -1;
  const source = files[index];
  if (!source) throw new Failure('Name the file of rules to rewrite.');
  const written = writtenRules(policy);
  return {
    enforcer,
    written,
    source,
    rules: written.layers.filter(({ layer }) => layer === index + 1),
    replacedBy: (text) => files.with(index, new Source(source.file, text)),
  };
}
