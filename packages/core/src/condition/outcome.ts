/**
 * The set of results that a condition can still have, as bits. A check that cannot be answered is
 * both true and false, so that `not` keeps it unknown, and only exactly `TRUE` allows.
 */
export type Outcome = number;

export const TRUE = 1;
export const FALSE = 2;
/** Ends the decision with a denial, also under `not`. */
export const ABORT = 4;
/** Not a result: marks an open outcome that an asynchronous check could still narrow. */
export const WAITING = 8;
export const UNKNOWN = TRUE | FALSE;

export function negate(outcome: Outcome): Outcome {
  return (outcome & ~UNKNOWN) | (outcome & TRUE ? FALSE : 0) | (outcome & FALSE ? TRUE : 0);
}

/** Drops `WAITING` once no answer could change the result. */
export function withoutNeedlessWait(outcome: Outcome): Outcome {
  const results = outcome & ~WAITING;
  return (results & (results - 1)) === 0 ? results : outcome;
}
