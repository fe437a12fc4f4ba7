import type { Rule } from '@bylaw/core';
import {
  policyOf,
  Source,
  writtenRules,
  type WrittenRule,
  type WrittenRules,
} from '@bylaw/core/internal';
import type { Command } from 'commander';
import type { Status } from '../failure.js';
import { addBudgetFlag, addSourceFlags, type SourceFlags } from '../input/flags.js';
import { loadPolicy } from '../input/policy.js';
import { addOutputFlags, writeOutput, type OutputFlags } from '../output/files.js';
import { commentsOf } from '../rule-files/comments.js';
import { defaultRule } from '../rule-files/in-force.js';
import { proveSame } from '../rule-files/proof.js';
import { comment, entry } from '../rule-files/yaml.js';

type Flags = SourceFlags & OutputFlags & { readonly budget?: number };

interface InForce {
  readonly name: string;
  readonly rule: Rule;
  readonly from: WrittenRule;
}

export const examples = [
  'bylaw effective defaults.yaml policy.yaml policy.d',
  'bylaw effective --defaults dist/defaults.js --config service.conf --output merged.yaml',
];

export function define(command: Command): void {
  command.argument('[files...]', 'the parts of the policy');
  addSourceFlags(addBudgetFlag(addOutputFlags(command)));
}

export async function run(paths: string[], flags: Flags): Promise<Status> {
  const enforcer = await loadPolicy(paths, flags);
  const policy = policyOf(enforcer);
  const { enforceNewDefaults, enforceScope } = policy.origin.settings;
  const written = writtenRules(policy);
  const rules = inForce(written, enforceNewDefaults);
  const comments = commentsByRule(written);
  const scopesOf = (name: string): readonly string[] =>
    (enforceScope ? written.defaults.get(name)?.scopeTypes : undefined) ?? [];

  const lines = rules.flatMap(({ name, rule, from }) => {
    const scopes = scopesOf(name).length > 0 ? `; scope: ${scopesOf(name).join(', ')}` : '';
    const origin = comment(`${from.file}:${from.line}${scopes}`).join(' ');
    return [...(comments.get(from) ?? []), `${entry(name, rule)} ${origin}`];
  });
  const head = rules.some(({ name }) => scopesOf(name).length > 0)
    ? comment('A file of rules cannot hold scopes. Load it with the defaults to keep them.')
    : [];
  const text = `${[...head, ...lines].join('\n').trim() || '# No rules.'}\n`;
  proveSame(enforcer, [new Source('<effective>', text)], { budget: flags.budget });

  const facts = rules.map(({ name, rule, from: { file, line } }) => {
    return { name, rule, file, line, scopeTypes: scopesOf(name) };
  });
  await writeOutput(text, flags, { rules: facts });
  return 0;
}

function inForce(written: WrittenRules, enforceNewDefaults: boolean): InForce[] {
  const rules = new Map<string, InForce>();
  for (const [name, one] of written.defaults) {
    const old = one.inherited;
    rules.set(name, {
      name,
      rule: old?.rule ?? defaultRule(one, enforceNewDefaults),
      from: old ?? one,
    });
  }
  for (const [name, from] of written.overrides) rules.set(name, { name, rule: from.rule, from });
  return [...rules.values()];
}

function commentsByRule({ layers }: WrittenRules): Map<WrittenRule, readonly string[]> {
  const sources = new Set(layers.map(({ place }) => place.source));
  return new Map(
    [...sources].flatMap((source) => [
      ...commentsOf(
        source,
        layers.filter(({ place }) => place.source === source),
      ).above,
    ]),
  );
}
