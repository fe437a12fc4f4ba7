import { whoCan, type WhoCan } from '@bylaw/analysis';
import type { Command } from 'commander';
import { Failure, type Status } from '../failure.js';
import { addBudgetFlag, addSourceFlags, wholeNumber, type SourceFlags } from '../input/flags.js';
import { loadPolicy } from '../input/policy.js';
import { splitWords } from '../input/question.js';
import { addResourcesFlag, loadResources, type ResourceFlags } from '../input/resources.js';
import { noteIfUnknown } from '../deciders/rules.js';
import { print, printJson, safe } from '../output/terminal.js';
import { witnessLines } from '../output/witness.js';

interface Flags extends SourceFlags, ResourceFlags {
  readonly rule?: string;
  readonly examples?: boolean;
  readonly most?: number;
  readonly budget?: number;
}

export const examples = [
  'bylaw who-can delete_subject --policy policy.yaml',
  'bylaw who-can identity:get_user defaults.yaml policy.yaml --examples',
  'bylaw who-can "read user.email" --resources dist/resources.js',
];

export function define(command: Command): void {
  command
    .argument('[action and files...]')
    .option('--rule <action>', 'the action, if it is not given as an argument')
    .option('--examples', 'show a caller and a target for each way')
    .option('--most <number>', 'the most ways to list (default: 50)', wholeNumber);
  addSourceFlags(addBudgetFlag(addResourcesFlag(command)));
}

export async function run(words: string[], flags: Flags): Promise<Status> {
  const { actions, paths } = splitWords(words, flags.rule);
  const [action] = actions;
  if (action === undefined || actions.length > 1) throw new Failure('Name one action.');
  const enforcer = await loadPolicy(paths, flags);
  const resources = await loadResources(flags);
  noteIfUnknown(enforcer, action, resources);
  const answer = whoCan(enforcer, action, { limit: flags.most, budget: flags.budget, resources });
  if (flags.json) printJson(answer);
  else print(text(answer, flags.examples));
  return answer.ways.length > 0 ? 0 : 1;
}

function text({ action, ways, complete }: WhoCan, showsExamples = false): string[] {
  if (ways.length === 0 && complete) return [`No one can ${safe(action)}.`];
  if (ways.length === 0) return [`It is not settled who can ${safe(action)}. Raise --budget.`];
  return [
    `${safe(action)} is allowed for any of these:`,
    ...ways.flatMap(({ text, example }) => [
      `  - ${safe(text)}`,
      ...(showsExamples && example ? witnessLines(example, '      ') : []),
    ]),
    ...(complete ? [] : ['There may be more ways. Raise --most or --budget.']),
  ];
}
