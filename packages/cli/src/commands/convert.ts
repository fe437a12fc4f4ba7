import { policyOf } from '@bylaw/core/internal';
import type { Command } from 'commander';
import type { Status } from '../failure.js';
import { addBudgetFlag, addSourceFlags, type SourceFlags } from '../input/flags.js';
import { addOutputFlags, writeOutput, type OutputFlags } from '../output/files.js';
import { printNote, safe } from '../output/terminal.js';
import { printWarnings } from '../output/warnings.js';
import { loadChosenFile } from '../rule-files/chosen-file.js';
import { commentsOf } from '../rule-files/comments.js';
import { proveSame } from '../rule-files/proof.js';
import { textForm } from '../rule-files/text-form.js';
import { entryBlock } from '../rule-files/yaml.js';

type Flags = SourceFlags & OutputFlags & { readonly budget?: number };

export const examples = [
  'bylaw convert policy.json',
  'bylaw convert policy.json --defaults defaults.yaml --output policy.yaml',
];

export function define(command: Command): void {
  command.argument('[files...]', 'the file of rules, and what else its policy has');
  addSourceFlags(addBudgetFlag(addOutputFlags(command)));
}

export async function run(paths: string[], flags: Flags): Promise<Status> {
  const { enforcer, source, rules, replacedBy } = await loadChosenFile(paths, flags);
  printWarnings(enforcer.warnings);
  const { limits } = policyOf(enforcer);
  const { above, rest } = commentsOf(rules[0]?.place.source ?? source, rules, limits);
  const lines = [...above].flatMap(([one, comments]) => [
    ...comments,
    ...entryBlock({ ...one, rule: textForm(one.rule) }),
  ]);
  const text = `${[...lines, ...rest].join('\n').trim() || '# No rules.'}\n`;
  proveSame(enforcer, replacedBy(text), { budget: flags.budget });

  const lists = rules.flatMap(({ name, rule }) => (typeof textForm(rule) === 'string' ? [] : name));
  for (const name of lists) {
    printNote(safe(`note: "${name}" stays a list, since as text one of its checks would split.`));
  }
  await writeOutput(text, flags, { equivalent: true, lists });
  return 0;
}
