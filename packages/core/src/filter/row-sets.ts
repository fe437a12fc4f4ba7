import { ABORT, FALSE, TRUE, type Outcome } from '../condition/outcome.js';
import { ALL, NONE, type Algebra } from './algebra.js';
import type { Filter } from './filter.js';

/** The rows for which a condition is surely true, is surely false, and may abort the decision. */
export interface RowSets {
  readonly yes: Filter;
  readonly no: Filter;
  readonly abort: Filter;
}

export function flip({ yes, no, abort }: RowSets): RowSets {
  return { yes: no, no: yes, abort };
}

/** For a condition that has the same outcome for every row. */
export function rowsOfOutcome(outcome: Outcome): RowSets {
  const rowsIf = (holds: boolean): Filter => (holds ? ALL : NONE);
  return {
    yes: rowsIf(outcome === TRUE),
    no: rowsIf(outcome === FALSE),
    abort: rowsIf((outcome & ABORT) !== 0),
  };
}

/** Order matters, as in the evaluator: a part counts only for rows where none before it aborts. */
export class RowJoin {
  readonly #ends: Filter[] = [];
  readonly #goesOn: Filter[] = [];
  #abort = NONE;

  constructor(
    readonly algebra: Algebra,
    readonly kind: 'and' | 'or',
  ) {}

  /** Tells whether a later part could still count for any row. */
  add(part: RowSets): boolean {
    const { algebra } = this;
    const rows = this.kind === 'or' ? part : flip(part);
    const ending = algebra.and(algebra.not(this.#abort), rows.yes);
    if (rows.abort !== NONE) {
      const isReached = algebra.not(algebra.group('or', this.#ends));
      this.#abort = algebra.or(this.#abort, algebra.and(isReached, rows.abort));
    }
    this.#ends.push(ending);
    this.#goesOn.push(rows.no);
    return rows.yes !== ALL && rows.abort !== ALL && this.#abort !== ALL;
  }

  get rows(): RowSets {
    const { algebra } = this;
    const [yes, no] = [algebra.group('or', this.#ends), algebra.group('and', this.#goesOn)];
    const rows = { yes, no, abort: this.#abort };
    return this.kind === 'or' ? rows : flip(rows);
  }
}
