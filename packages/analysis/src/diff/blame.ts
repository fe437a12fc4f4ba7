import { NO, not, YES, type Formula } from '../solver/circuit.js';
import type { SearchGoal, Solver } from '../solver/solver.js';
import type { Answer } from '../solver/types.js';

/** A section or a statement, by its name, and when it is the one that decides. */
export interface Candidate {
  readonly name: string;
  readonly decides: Formula;
}

/** An answer for each name. `undefined` holds the cases that no single candidate explains. */
export type Blame = Map<string | undefined, Answer>;

/**
 * Attributes each case of a search to the first candidate that decides it, and gives one answer for
 * each candidate that has a case. Only those cost a search, so unchanged candidates are free.
 */
export function blame(
  solver: Solver,
  question: SearchGoal,
  candidates: readonly Candidate[],
): Blame {
  const found: Blame = new Map();
  if (solver.model(question.formula(false)) === 'none') return found;

  const c = solver.circuit;
  const open = new Map<string | undefined, Formula>();
  let unclaimed = YES;
  for (const { name, decides } of candidates) {
    const own = c.and([unclaimed, decides]);
    open.set(name, c.or([open.get(name) ?? NO, own]));
    unclaimed = c.and([unclaimed, not(decides)]);
  }
  open.set(undefined, unclaimed);

  for (;;) {
    const rest = c.or([...open.values()]);
    const { answer, model } = solver.ask({
      ...question,
      formula: (blind) => c.and([question.formula(blind), rest]),
    });
    if (answer.answer === 'no') return found;
    const cause = [...open].find(([, formula]) => model?.forces(formula));
    if (!cause) return found.set(undefined, answer);
    found.set(cause[0], answer);
    open.delete(cause[0]);
  }
}

/** Makes the first of several matches the one that decides. */
export function firstMatches(solver: Solver, matches: readonly Formula[]): Formula[] {
  let none = YES;
  return matches.map((match) => {
    const decides = solver.circuit.and([none, match]);
    none = solver.circuit.and([none, not(match)]);
    return decides;
  });
}
