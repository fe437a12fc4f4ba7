import { Option, type Command } from 'commander';
import { asChecker, checkerFor, type CheckResult } from '../checker/checker.js';
import { Failure, type Status } from '../failure.js';
import { addSourceFlags } from '../input/flags.js';
import { addQuestionFlags, splitWords, type QuestionFlags } from '../input/question.js';
import { deciderFor } from '../decider.js';
import { indented, paint, print, printJson, safe } from '../output/terminal.js';

type Decision = CheckResult & { readonly properties?: readonly string[] };

export const examples = [
  `bylaw check delete_subject --policy policy.yaml --role admin --target '{"owner":"p1"}'`,
  'bylaw check policy.yaml --credentials alice.json',
  `bylaw check edit_doc --target doc.json --context '{"mfa":true}' --now 2026-03-02T09:30:00Z`,
  'bylaw check update --property x_billing_code protections.conf --role billing',
  'bylaw check --resources resources.js --resource user --role support --target ann.json',
  `bylaw check edit_user --resources resources.js --target ann.json --body '{"role":"admin"}'`,
  'bylaw check read --path /v2.0/networks statements.yaml --credentials alice.json',
  'bylaw check --policy policy.json --access token.json --is_admin',
];

export function define(command: Command): void {
  command.argument('[actions and files...]', 'without an action, every rule is decided');
  command.addOption(
    new Option('--all', 'decide every rule, as without an action').conflicts('rule'),
  );
  addQuestionFlags(command);
  addSourceFlags(command);
}

export async function run(
  words: string[],
  flags: QuestionFlags & { readonly all?: boolean },
): Promise<Status> {
  const { actions, paths } = splitWords(words, flags.rule);
  if (flags.all && actions.length > 0) throw new Failure('Name an action or pass --all, not both.');
  if (flags.access !== undefined) {
    return runAsChecker(actions, paths, flags.access, flags).catch(asChecker);
  }
  const decider = await deciderFor(actions, paths, flags);
  const asked = actions.length > 0 ? actions : decider.actions;
  // With nothing decided, "all allowed" would be true, and the wrong thing to tell a script.
  if (asked.length === 0 && !decider.write) {
    throw new Failure('The policy has no rules. Name an action, a --property or a --path.');
  }
  const decisions: Decision[] = [];
  for (const action of asked) {
    const allowed = await decider.allows(action);
    decisions.push({
      action,
      allowed,
      message: allowed ? undefined : decider.messageFor?.(action),
    });
  }
  if (decider.write) decisions.push(decider.write);
  const lines = (decision: Decision): string[] => [
    line(decision, 'allowed', 'denied'),
    ...(decision.message === undefined ? [] : indented(decision.message)),
    ...propertyLines(decision),
  ];
  const allowed = decisions.every((decision) => decision.allowed);
  if (flags.json) printJson({ allowed, decisions });
  else print(decisions.flatMap(lines));
  return allowed ? 0 : 1;
}

async function runAsChecker(
  actions: readonly string[],
  paths: readonly string[],
  access: string,
  flags: QuestionFlags,
): Promise<Status> {
  const checker = await checkerFor(paths, access, flags);
  const decisions: CheckResult[] = [];
  for (const action of actions.length > 0 ? actions : checker.actions) {
    decisions.push(await checker.decide(action));
  }
  const lines = ({ exception, ...decision }: CheckResult): string[] =>
    exception
      ? [safe(exception.message), `exception: ${safe(exception.rule)}`]
      : [line(decision, 'passed', 'failed')];
  const allowed = decisions.length > 0 && decisions.every((decision) => decision.allowed);
  if (flags.json) printJson({ allowed, decisions });
  else print(decisions.flatMap(lines));
  return 0;
}

function propertyLines({ allowed, properties }: Decision): string[] {
  if (!properties || (!allowed && properties.length === 0)) return [];
  return [`  ${allowed ? 'changes' : 'refused'}: ${safe(properties.join(', ')) || 'nothing'}`];
}

function line({ action, allowed }: CheckResult, yes: string, no: string): string {
  return `${allowed ? paint('green', yes) : paint('red', no)}: ${safe(action)}`;
}
