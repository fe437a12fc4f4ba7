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
export function joinRows<Part>(
  algebra: Algebra,
  kind: 'and' | 'or',
  parts: readonly Part[],
  rowsOf: (part: Part, index: number) => RowSets,
): RowSets {
  const [ends, goesOn]: [Filter[], Filter[]] = [[], []];
  let abort = NONE;
  for (const [index, part] of parts.entries()) {
    const rows = kind === 'or' ? rowsOf(part, index) : flip(rowsOf(part, index));
    const ending = algebra.and(algebra.not(abort), rows.yes);
    if (rows.abort !== NONE) {
      abort = algebra.or(abort, algebra.and(algebra.not(algebra.group('or', ends)), rows.abort));
    }
    ends.push(ending);
    goesOn.push(rows.no);
    // No later part counts for a row that this one has not let through.
    if (rows.yes === ALL || rows.abort === ALL || abort === ALL) break;
  }
  const rows = { yes: algebra.group('or', ends), no: algebra.group('and', goesOn), abort };
  return kind === 'or' ? rows : flip(rows);
}
