const DEFAULT_STEPS = 5_000_000;

export const PAST_BUDGET = 'the search went past its budget';

class OutOfBudget extends Error {}

/** Counts steps rather than time, so that an answer is the same on every machine. */
export class Budget {
  #left: number;

  constructor(steps: number) {
    this.#left = steps;
  }

  spend(steps: number): void {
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

export function stepsOf(budget: number | undefined): number {
  if (budget === undefined) return DEFAULT_STEPS;
  if (typeof budget === 'number' && budget >= 0) return budget;
  throw new TypeError('The option "budget" must be a number of steps, 0 or more.');
}
