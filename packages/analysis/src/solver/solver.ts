import type { Condition } from '@bylaw/core/internal';
import type { AnalysisOptions, Answer } from './types.js';

/** One caller and one target must do all of this at once. */
export interface Query {
  /** Conditions that must allow. */
  readonly pass?: readonly Condition[];
  /** Conditions that must not allow: false, unknown or aborted. */
  readonly fail?: readonly Condition[];
  /** Whether `service_roles` count as roles, as they do for property protections. */
  readonly serviceRoles?: boolean;
}

/** Answers questions about conditions. It remembers their translation, so keep one for a job. */
export class Solver {
  constructor(readonly options: AnalysisOptions = {}) {}

  /** Whether some caller and target fit the query. */
  find(_query: Query): Answer {
    return { answer: 'unknown', reason: 'the solver is not built yet' };
  }

  canPass(condition: Condition, given: readonly Condition[] = []): Answer {
    return this.find({ pass: [...given, condition] });
  }

  canFail(condition: Condition, given: readonly Condition[] = []): Answer {
    return this.find({ pass: given, fail: [condition] });
  }

  /** Whether some caller and target pass one and not the other. `no` proves them equivalent. */
  canDiffer(a: Condition, b: Condition): Answer {
    const first = this.find({ pass: [a], fail: [b] });
    if (first.answer === 'yes') return first;
    const second = this.find({ pass: [b], fail: [a] });
    return second.answer === 'no' ? first : second;
  }
}
