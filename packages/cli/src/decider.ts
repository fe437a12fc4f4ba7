import { AsyncCheckError, type Enforcer, type Explanation } from '@bylaw/core';
import {
  Caller,
  conditionFor,
  conditionOfOperation,
  CRUD,
  evaluate,
  Evaluation,
  explainAction,
  explainCondition,
  explanationOf,
  OPERATIONS,
  policyOf,
} from '@bylaw/core/internal';
import { Failure } from './failure.js';
import { dataReader } from './input/bytes.js';
import { contextOf } from './input/context.js';
import { optionalObject, type Data } from './input/data.js';
import { loadPolicy } from './input/policy.js';
import { credentialsOf, operationOf, type QuestionFlags } from './input/question.js';
import { printNote, safe } from './output/terminal.js';

/** Decides for one caller and one target, by the rules, the protections or the statements. */
export interface Decider {
  /** What to decide if no action is named. */
  readonly actions: readonly string[];
  allows(action: string): boolean | Promise<boolean>;
  explain(action: string): Explanation;
  /** What a client is told if the action is denied. Only rules have a message. */
  messageFor?(action: string): string | undefined;
}

interface Request {
  readonly credentials: Data;
  readonly target: Data | undefined;
  readonly next: Data | undefined;
  readonly isNew: boolean | undefined;
  readonly context: Data | undefined;
}

export async function deciderFor(paths: readonly string[], flags: QuestionFlags): Promise<Decider> {
  const { property, path, enforcer_config, config = [] } = flags;
  const enforcer = await loadPolicy(paths, {
    ...flags,
    config: config.concat(enforcer_config ?? []),
  });
  const credentials = await credentialsOf(flags);
  const target = await optionalObject('--target', flags.target);
  const next = await optionalObject('--next', flags.next);
  const request = {
    credentials,
    target,
    next,
    isNew: flags.isNew,
    context: await contextOf(flags),
  };
  if (property !== undefined) return byProtections(enforcer, property, request);
  if (path === undefined) return byRules(enforcer, request);

  const access = enforcer.for(credentials, { context: request.context });
  return {
    actions: CRUD,
    allows: (action) => access.grant(action, path)?.allows(target, next) ?? false,
    explain: (action) => access.explainGrant(action, path, target, next),
  };
}

function byRules(enforcer: Enforcer<string>, request: Request): Decider {
  const { credentials, target, context } = request;
  const policy = policyOf(enforcer);
  const { rules, messageFor, absentTarget } = policy;
  // The public calls cannot ask about a create.
  const caller = new Caller(policy, credentials, undefined, context);
  return {
    actions: [...rules.keys()],
    async allows(action) {
      noteIfUnknown(enforcer, action);
      const allowed = await caller.canMaybeAsync(action, target, 'action', request);
      if (!allowed) noteIfUnreadable(enforcer, action, request);
      return allowed;
    },
    explain: (action) =>
      explainAction(policy, new Evaluation(action, credentials, target ?? absentTarget, request)),
    messageFor,
  };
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
  printNote(safe(`note: "${action}" cannot use ${names}. "bylaw explain" says why.`));
}

/** A misspelled action falls to the default rule, whose answer would pass for the real one. */
export function noteIfUnknown(enforcer: Enforcer<string>, action: string): void {
  const { rules, fallback, origin } = policyOf(enforcer);
  if (rules.has(action)) return;
  const instead = fallback ? `"${fallback.name}" decides` : 'it is denied';
  const hasStatements = origin.sources.statements.length > 0;
  const hint = dataReader().suggest(
    action,
    rules.keys(),
    hasStatements ? 'Statements need a path.' : '',
  );
  printNote(safe(`note: no rule is named "${action}", so ${instead}. ${hint}`.trim()));
}

function byProtections(
  enforcer: Enforcer<string>,
  name: string,
  { credentials, target, isNew, context }: Request,
): Decider {
  const { protections, absentTarget } = policyOf(enforcer);
  const allows = (action: string): boolean => {
    try {
      return enforcer.for(credentials, { context }).canProperty(operationOf(action), name, target);
    } catch (error) {
      if (!(error instanceof AsyncCheckError)) throw error;
      throw new Failure(
        `${action} hangs on a remote or asynchronous check. "bylaw explain" shows it.`,
      );
    }
  };
  const explain = (action: string): Explanation => {
    const [operation, label] = [operationOf(action), `${action} ${name}`];
    const rules = protections?.sectionFor(name)?.rules;
    if (!rules) {
      const text = protections ? 'no section matches' : 'nothing is protected';
      return explanationOf(label, { text, result: allows(action) ? 'pass' : 'fail', children: [] });
    }
    const evaluation = new Evaluation(action, credentials, target ?? absentTarget, {
      context,
      isNew,
    });
    evaluation.serviceRoles = true;
    return explanationOf(
      label,
      explainCondition(conditionOfOperation(rules, operation), evaluation),
    );
  };
  // `canProperty` asks about a stored object.
  return {
    actions: OPERATIONS,
    allows: isNew ? (action) => explain(action).allowed : allows,
    explain,
  };
}
