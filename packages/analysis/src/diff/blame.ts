import { NO, not, YES, type Formula } from '../solver/circuit.js';
import type { Question, Solver } from '../solver/solver.js';
import type { Answer } from '../solver/types.js';

/** A section or a statement, by its name, and when it is the one that decides. */
export interface Suspect {
  readonly name: string;
  readonly decides: Formula;
}

/** An answer for each name. Under `undefined` is what could not be laid to any one. */
export type Blame = Map<string | undefined, Answer>;

/**
 * Lays each case of a question to the first suspect that decides it, and gives one answer for each
 * suspect that has a case. It takes a search for each of those, and none for the many without.
 */
export function blame(solver: Solver, question: Question, suspects: readonly Suspect[]): Blame {
  const found: Blame = new Map();
  if (solver.model(question.formula(false)) === 'none') return found;

  const c = solver.circuit;
  const open = new Map<string | undefined, Formula>();
  let unclaimed = YES;
  for (const { name, decides } of suspects) {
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
    const guilty = [...open].find(([, formula]) => model?.forces(formula));
    if (!guilty) return found.set(undefined, answer);
    found.set(guilty[0], answer);
    open.delete(guilty[0]);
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
