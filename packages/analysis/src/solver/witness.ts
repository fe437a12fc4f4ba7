import {
  evaluate,
  Evaluation,
  isExternal,
  nodesOf,
  TRUE,
  type Circumstances,
  type Condition,
} from '@bylaw/core/internal';
import { SETUP, type Budget } from './budget.js';
import type { JsonObject, Witness } from './types.js';

const asking = new WeakMap<Condition, boolean>();

/** Whether a condition has a custom or remote check. */
export function hasExternalCheck(condition: Condition): boolean {
  let asks = asking.get(condition);
  if (asks === undefined) {
    asks = [...nodesOf(condition)].some(isExternal);
    asking.set(condition, asks);
  }
  return asks;
}

/** What a witness says beside its caller and its target, as the evaluator takes it. */
export function circumstancesOf({
  context,
  next,
  now,
  isNew,
}: Pick<Witness, 'context' | 'next' | 'now' | 'isNew'>): Circumstances {
  return { context: now === undefined ? context : { ...context, now: new Date(now) }, next, isNew };
}

/** The evaluator's decision, or `undefined` if it would take a custom or remote check to know. */
export function evaluateWitness(
  condition: Condition,
  credentials: JsonObject,
  target: object | undefined,
  serviceRoles = false,
  circumstances?: Circumstances,
): boolean | undefined {
  const evaluation = new Evaluation('', credentials, target, circumstances);
  evaluation.serviceRoles = serviceRoles;
  return decideOffline(condition, evaluation);
}

/** The same, for a decision that has been begun. */
export function decideOffline(condition: Condition, evaluation: Evaluation): boolean | undefined {
  evaluation.mayAsk = false;
  const outcome = evaluate(condition, evaluation);
  if (outcome === TRUE) return true;
  return outcome & TRUE && hasExternalCheck(condition) ? undefined : false;
}

/**
 * Drops every credential and property that the witness does as well without, while steps last. What
 * an expression reads stays, since `locked: true` says more than a target that lacks `locked`.
 */
export function shrink(
  witness: Witness,
  shows: (witness: Witness) => boolean,
  budget: Budget,
  isRead?: (root: string, name: string) => boolean,
): Witness {
  let small = witness;
  budget.within(() => {
    for (const side of ['credentials', 'target', 'next', 'related'] as const) {
      for (const name of Object.keys(witness[side] ?? {})) {
        if (isRead?.(side === 'credentials' ? 'caller' : side, name)) continue;
        const kept = Object.entries(small[side] ?? {}).filter(([other]) => other !== name);
        budget.spend(SETUP * kept.length);
        const smaller = { ...small, [side]: Object.fromEntries(kept) };
        if (shows(smaller)) small = smaller;
      }
    }
  });
  return small;
}
