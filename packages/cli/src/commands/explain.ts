import type { Command } from 'commander';
import { checkerFor } from '../checker/checker.js';
import { Failure, type Status } from '../failure.js';
import { addSourceFlags } from '../input/flags.js';
import { addQuestionFlags, splitWords, type QuestionFlags } from '../input/question.js';
import { deciderFor } from '../decider.js';
import type { Decider } from '../deciders/types.js';
import { indented, paint, print, printJson, safeLines } from '../output/terminal.js';

export const examples = [
  `bylaw explain delete_subject policy.yaml --role member --target '{"owner":"p1"}'`,
  'bylaw explain move_doc --credentials alice.json --target doc.json --next moved.json',
  'bylaw explain update --property x_billing_code protections.conf --role member',
  'bylaw explain read --property user.email --resources resources.js --role support',
  'bylaw explain identity:get_user --policy policy.json --access token.json',
];

export function define(command: Command): void {
  command.argument('[action and files...]');
  addQuestionFlags(command);
  addSourceFlags(command);
}

export async function run(words: string[], flags: QuestionFlags): Promise<Status> {
  const { actions, paths } = splitWords(words, flags.rule);
  const [action] = actions;
  if (action === undefined || actions.length > 1) throw new Failure('Name one action to explain.');
  const decider: Pick<Decider, 'explain' | 'messageFor'> =
    flags.access === undefined
      ? await deciderFor(actions, paths, flags)
      : await checkerFor(paths, flags.access, flags);
  const explanation = decider.explain(action);
  const message = explanation.allowed ? undefined : decider.messageFor?.(action);
  if (flags.json) printJson({ ...explanation, message });
  else {
    print([safeLines(String(explanation)).replace(/(?<=^ *)[✓✗?!]/gm, paintMark)]);
    if (message !== undefined) print(['The caller is told:', ...indented(message)]);
  }
  return explanation.allowed ? 0 : 1;
}

function paintMark(mark: string): string {
  return paint(mark === '✓' ? 'green' : mark === '?' ? 'yellow' : 'red', mark);
}
