import type { MaybePromise } from '../base/wait.js';
import { withAsyncChecks } from '../condition/async-checks.js';
import type { Target } from '../condition/condition.js';
import type { Evaluation } from '../condition/evaluation.js';
import { beforeWrite, readsNext } from '../condition/expression/before-write.js';
import type { Observer } from './audit/observer.js';
import { allowsAction, conditionHolds, denialError } from './decide.js';
import { conditionFor, type Policy } from './policy.js';

/**
 * Ends a decision that was begun before a write was known, and throws a denial. A body that can be
 * read in several ways has several results, and each must pass.
 */
export type FinishDecision = (results: readonly Target[]) => MaybePromise<void>;

interface WriteQuestion {
  readonly policy: Policy;
  readonly observer: Observer | undefined;
  readonly action: string;
  readonly target: Target;
  /** Starts an evaluation of the action on the target, without `next`. */
  readonly begin: () => Evaluation;
}

/**
 * Decides an action in two steps. The first refuses a caller whom no write could help, and gives
 * the second. If only a shadow policy reads `next`, the first is final and the second compares.
 */
export function decideAroundWrite(question: WriteQuestion): MaybePromise<FinishDecision> {
  const { policy, observer, action, target, begin } = question;
  const condition = conditionFor(policy, action);
  const isFinal = !readsNext(condition);
  return withAsyncChecks((replay): FinishDecision => {
    const first = replay.resume(begin());
    const allowed = conditionHolds(policy, beforeWrite(condition), first);
    if (isFinal || !allowed) observer?.decided('action', first, allowed, target, 'beforeWrite');
    if (!allowed) throw denialError(policy, first);
    return (results) =>
      withAsyncChecks((again) => {
        let last = first;
        const isAllowed = results.every((next, index) => {
          // The first goes on with the clock, and with the answers about related objects too.
          const fresh = index === 0 ? first : begin();
          if (index > 0) fresh.answers = ownAnswers(last);
          last = Object.assign(again.resume(fresh), { next, memo: undefined });
          return isFinal || allowsAction(policy, last);
        });
        if (isFinal) observer?.compareRules('action', last, true, target, 'afterWrite');
        else observer?.decided('action', last, isAllowed, target);
        if (!isAllowed) throw denialError(policy, last);
      });
  });
}

/** What custom and remote checks have said of the target itself, and not of a related object. */
function ownAnswers({ answers }: Evaluation): Evaluation['answers'] {
  return answers && new Map([...answers].filter(([, { isNested }]) => !isNested));
}
