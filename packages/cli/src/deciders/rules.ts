import { ForbiddenError, type Enforcer, type Resource } from '@bylaw/core';
import {
  Caller,
  conditionFor,
  conditionOfAction,
  didYouMean,
  questionLabelled,
  type PropertyQuestion,
  evaluate,
  Evaluation,
  explainAction,
  policyOf,
} from '@bylaw/core/internal';
import { dataReader } from '../input/bytes.js';
import { printNoteOnce, safe } from '../output/terminal.js';
import type { Decider, Request } from './types.js';

export function byRules(enforcer: Enforcer<string>, request: Request): Decider {
  const { credentials, target, context } = request;
  const policy = policyOf(enforcer);
  const { rules, messageFor, absentTarget } = policy;
  // The public calls cannot ask about a create.
  const caller = new Caller(policy, credentials, undefined, context);
  return {
    actions: [...rules.keys()],
    async allows(action) {
      noteIfUnknown(enforcer, action);
      if (request.isBeforeWrite && target) return couldAllowWrite(caller, action, target);
      const allowed = await caller.canMaybeAsync(action, target, 'action', request);
      if (!allowed) noteIfUnreadable(enforcer, action, request);
      return allowed;
    },
    explain: (action) =>
      explainAction(policy, new Evaluation(action, credentials, target ?? absentTarget, request)),
    messageFor,
  };
}

async function couldAllowWrite(caller: Caller, action: string, target: object): Promise<boolean> {
  try {
    await caller.enforceBeforeWrite(action, target);
    return true;
  } catch (error) {
    if (error instanceof ForbiddenError) return false;
    throw error;
  }
}

/** Core logs such values, but not for an anonymous caller, who is the usual one on a command line. */
function noteIfUnreadable(enforcer: Enforcer<string>, action: string, request: Request): void {
  const { credentials, target } = request;
  if (Object.keys(credentials).length > 0) return;
  const evaluation = new Evaluation(action, credentials, target, request);
  evaluation.mayAsk = false;
  evaluate(conditionFor(policyOf(enforcer), action), evaluation);
  const found = [...(evaluation.unreadable?.values() ?? [])]
    .flatMap(({ values }) => values)
    .flatMap((one) => (one.side === 'expression' && one.path.root !== 'caller' ? one.name : []));
  if (found.length === 0) return;
  const names = [...new Set(found)].join(', ');
  printNoteOnce(safe(`note: "${action}" cannot use ${names}. "bylaw explain" says why.`));
}

/** A misspelled action falls to the default rule, whose answer would pass for the real one. */
export function noteIfUnknown(
  enforcer: Enforcer<string>,
  action: string,
  resources: readonly Resource[] = [],
): void {
  const policy = policyOf(enforcer);
  const { rules, fallback, origin } = policy;
  if (rules.has(action)) return;
  const question = questionLabelled(policy, resources, action);
  if (question) return noteIfMistaken(enforcer, question, resources);
  const fallsBack = conditionOfAction(policy, resources, action) === fallback;
  const instead = fallsBack ? `"${fallback.name}" decides` : 'it is denied';
  const hasStatements = origin.sources.statements.length > 0;
  const hint = dataReader().suggest(
    action,
    rules.keys(),
    hasStatements ? 'Statements need a path.' : '',
  );
  printNoteOnce(safe(`note: no rule is named "${action}", so ${instead}. ${hint}`.trim()));
}

/** A misspelled property of a closed resource is denied, as is one whose action has no rule. */
function noteIfMistaken(
  enforcer: Enforcer<string>,
  { owner, steps: [name = ''], needs }: PropertyQuestion,
  resources: readonly Resource[],
): void {
  for (const { action } of needs) noteIfUnknown(enforcer, action, resources);
  const listed = [
    ...owner.core,
    ...Object.keys(owner.relations),
    ...(owner.parent ? [owner.parent.at] : []),
  ];
  if (listed.includes(name)) return;
  const hint = didYouMean(name, listed, '');
  printNoteOnce(safe(`note: the resource "${owner.name}" does not list "${name}". ${hint}`.trim()));
}
