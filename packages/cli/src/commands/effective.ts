import type { Limits } from '@bylaw/core';
import {
  policyOf,
  Source,
  writtenRules,
  type Settings,
  type WrittenRule,
  type WrittenRules,
} from '@bylaw/core/internal';
import type { Command } from 'commander';
import type { Status } from '../failure.js';
import { addBudgetFlag, addSourceFlags, type SourceFlags } from '../input/flags.js';
import { loadPolicy } from '../input/policy.js';
import { addOutputFlags, writeOutput, type OutputFlags } from '../output/files.js';
import { commentsOf } from '../rule-files/comments.js';
import { defaultEntry, messageLeftOut } from '../rule-files/in-force.js';
import { proveSame } from '../rule-files/proof.js';
import { comment, entryBlock, type Entry } from '../rule-files/yaml.js';

type Flags = SourceFlags & OutputFlags & { readonly budget?: number };

interface InForce extends Entry {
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
  const { settings } = policy.origin;
  const written = writtenRules(policy);
  const rules = inForce(written, settings);
  const comments = commentsByRule(written, policy.limits);
  const scopesOf = (name: string): readonly string[] =>
    (settings.enforceScope ? written.defaults.get(name)?.scopeTypes : undefined) ?? [];

  const lines = rules.flatMap((entry) => {
    const { name, from } = entry;
    const scopes = scopesOf(name).length > 0 ? `; scope: ${scopesOf(name).join(', ')}` : '';
    const origin = comment(`${from.file}:${from.line}${scopes}`).join(' ');
    return [
      ...(comments.get(from) ?? []),
      ...messageLeftOut(from, entry).flatMap((text) => comment(text)),
      ...entryBlock(entry, origin),
    ];
  });
  const head = rules.some(({ name }) => scopesOf(name).length > 0)
    ? comment('A file of rules cannot hold scopes. Load it with the defaults to keep them.')
    : [];
  const text = `${[...head, ...lines].join('\n').trim() || '# No rules.'}\n`;
  proveSame(enforcer, [new Source('<effective>', text)], { budget: flags.budget });

  const facts = rules.map(({ name, rule, description, message, from: { file, line } }) => {
    return { name, rule, description, message, file, line, scopeTypes: scopesOf(name) };
  });
  await writeOutput(text, flags, { rules: facts });
  return 0;
}

function inForce(written: WrittenRules, settings: Settings): InForce[] {
  const rules = new Map<string, InForce>();
  for (const [name, one] of written.defaults) {
    const from = written.overrides.get(name) ?? one.inherited;
    rules.set(name, from ? { ...from, name, from } : { ...defaultEntry(one, settings), from: one });
  }
  for (const [name, from] of written.overrides) rules.set(name, { ...from, from });
  return [...rules.values()];
}

function commentsByRule(
  { layers }: WrittenRules,
  limits: Limits,
): Map<WrittenRule, readonly string[]> {
  const sources = new Set(layers.map(({ place }) => place.source));
  return new Map(
    [...sources].flatMap((source) => [
      ...commentsOf(
        source,
        layers.filter(({ place }) => place.source === source),
        limits,
      ).above,
    ]),
  );
}
