import { isThenable, isCredentialsOrTarget } from '../base/lookup.js';
import { ForbiddenError } from '../base/request-error.js';
import { evaluateSync, type Replay } from '../condition/async-checks.js';
import type { Condition, Credentials, Target } from '../condition/condition.js';
import { evaluate } from '../condition/evaluate.js';
import { Evaluation, type Circumstances } from '../condition/evaluation.js';
import { messageOf } from '../condition/explain.js';
import { beforeWrite } from '../condition/expression/before-write.js';
import { labelOf } from '../condition/kinds.js';
import { TRUE } from '../condition/outcome.js';
import type { Filter } from '../filter/filter.js';
import { residual } from '../filter/residual.js';
import type { Resource } from '../resources/types.js';
import { conditionFor, type Policy } from './policy.js';
import { withoutPassword } from './unreadable-log.js';

/** A forgotten `await` would otherwise pass as an empty object, which a `not` lets in. */
export function checkObject(value: unknown, what: keyof typeof HINTS): asserts value is object {
  if (isCredentialsOrTarget(value)) return;
  const hint = isThenable(value) ? 'This is a promise: await it.' : HINTS[what];
  throw new TypeError(`The ${what === 'next' ? 'option "next"' : what} must be an object. ${hint}`);
}

const HINTS = {
  credentials: 'For an anonymous caller, pass {}.',
  target: 'Pass the stored object, not its id or a list.',
  context: 'Pass facts about the request, such as { mfa: true }.',
  next: 'Pass the whole target as the write would leave it.',
};

/** The answer of generated code, if the rule has some and it can tell. */
export function compiledAnswer(
  policy: Policy,
  action: string,
  credentials: Credentials,
  target: Target | null | undefined,
  circumstances: Circumstances | undefined,
): boolean | undefined {
  return policy.compiled
    .for(action)
    .decide(credentials, target ?? policy.absentTarget, circumstances);
}

/** Starts a decision, or with `replay` takes it up again. */
export function startEvaluation(
  policy: Policy,
  action: string,
  credentials: Credentials,
  target: Target | null | undefined,
  circumstances: Circumstances | undefined,
  replay?: Replay,
): Evaluation {
  if (target != null) checkObject(target, 'target');
  const evaluation = new Evaluation(
    action,
    credentials,
    target ?? policy.absentTarget,
    circumstances,
  );
  return replay ? replay.resume(evaluation) : evaluation;
}

export function conditionHolds(
  policy: Policy,
  condition: Condition,
  evaluation: Evaluation,
): boolean {
  const outcome = evaluateSync(condition, evaluation);
  if (evaluation.answers) logFailures(policy, evaluation);
  if (evaluation.unreadable) policy.unreadableLog.checks(evaluation);
  return outcome === TRUE;
}

/** Whether any target, any write, and any answer from a custom or remote check, could allow an action. */
export function couldAllow(policy: Policy, evaluation: Evaluation): boolean {
  const condition = beforeWrite(conditionFor(policy, evaluation.action));
  evaluation.mayAsk = false;
  const isOpen = (evaluate(condition, evaluation) & TRUE) !== 0;
  if (!evaluation.unreadable) return isOpen;
  policy.unreadableLog.checks(evaluation);
  // If the check is unknown because of the credentials, no target can make it true. Loading one
  // anyway would tell a caller who will be refused whether the object exists.
  return isOpen && residual(condition, evaluation).kind !== 'none';
}

export function allowsAction(policy: Policy, evaluation: Evaluation): boolean {
  return conditionHolds(policy, conditionFor(policy, evaluation.action), evaluation);
}

/** The error for a denied action. Its cause is the failure of a check, if there was one. */
export function denialError(policy: Policy, { action, answers }: Evaluation): ForbiddenError {
  const failed = [...(answers?.values() ?? [])].find((answer) => 'failure' in answer);
  return new ForbiddenError({ action, message: policy.messageFor(action), cause: failed?.failure });
}

export function filterForAction(
  policy: Policy,
  evaluation: Evaluation,
  resource?: Resource,
): Filter {
  const filter = residual(conditionFor(policy, evaluation.action), evaluation, resource);
  logFailures(policy, evaluation);
  policy.unreadableLog.checks(evaluation);
  return filter;
}

/** A denial for a broken check looks like any other, so only the log can tell the operator. */
function logFailures({ logger }: Policy, { action, answers }: Evaluation): void {
  for (const [check, answer] of answers ?? []) {
    if (!('failure' in answer) || answer.logged) continue;
    answer.logged = true;
    const text = withoutPassword(labelOf(check));
    const { cause } = answer.failure as { cause?: unknown };
    const reason = [answer.failure, cause ?? []].flat().map(messageOf).join(': ');
    logger.error(
      `Bylaw denied ${JSON.stringify(action)}, since the check ${text} failed: ${reason}`,
    );
  }
}
