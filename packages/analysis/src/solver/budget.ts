const DEFAULT_STEPS = 5_000_000;
/** How many searches of one run may use up their steps. */
const FULL_SEARCHES = 16;
/** The part of its steps that a search gets even after those, so that easy ones still succeed. */
const OWN_SHARE = 1 / 2000;

/** The steps for setting up a node or a fact, which takes far longer than visiting it. */
export const SETUP = 12;

export const PAST_BUDGET = 'the search went past its budget';

class OutOfBudget extends Error {}

/** Counts steps rather than time, so that an answer is the same on every machine. */
export class Budget {
  #left: number;

  constructor(
    steps: number,
    readonly run: { left: number },
  ) {
    this.#left = steps;
  }

  spend(steps: number): void {
    this.run.left -= steps;
    if ((this.#left -= steps) < 0) throw new OutOfBudget();
  }

  /** The result of `work`, or `undefined` if it used the budget up. */
  within<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfBudget) return undefined;
      throw error;
    }
  }
}

/** Makes the budget of each search in one run. Together they grow only by a small share a search. */
export function budgetsOf(option: number | undefined): () => Budget {
  const steps = stepsOf(option);
  const run = { left: FULL_SEARCHES * steps };
  return () => {
    run.left = Math.max(run.left, 0) + steps * OWN_SHARE;
    return new Budget(Math.min(steps, run.left), run);
  };
}

function stepsOf(budget: number | undefined): number {
  if (budget === undefined) return DEFAULT_STEPS;
  if (typeof budget === 'number' && budget >= 0) return budget;
  throw new TypeError('The option "budget" must be a number of steps, 0 or more.');
}
