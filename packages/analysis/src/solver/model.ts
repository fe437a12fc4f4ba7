import type { Budget } from './budget.js';
import { isNegated, nodeOf, not, type Circuit, type Formula } from './circuit.js';
import type { World } from './world.js';

/** Values for enough atoms to make a formula true. */
export interface Model {
  /** Absent if patterns keep it open whether these values can go together. */
  world(): World | undefined;
  /** Whether these values make another formula true, whatever the other atoms are. */
  forces(formula: Formula): boolean;
  /** For a formula with expressions, why there may be no witness with these values. */
  readonly doubt?: string;
}

export interface Style {
  /** Whether to pass over credentials that are lists. */
  readonly scalar: boolean;
  /** Whether to look for the plainest model, which is slower where there is none. */
  readonly plain: boolean;
  /** Whether to pass over what no witness can hold, such as a `Date`. */
  readonly json: boolean;
}

/** The atoms, each as it is in the assignment, that are enough to make some formulas true. `needed` holds what an earlier call chose. */
export function justify(
  circuit: Circuit,
  formulas: Iterable<Formula>,
  holds: (formula: Formula) => boolean,
  budget: Budget,
  needed = new Set<Formula>(),
): Formula[] {
  for (const formula of formulas) needed.add(formula);
  const costOf = (one: Formula): number => (needed.has(one) ? 0 : circuit.gate(nodeOf(one)).cost);
  for (const one of needed) {
    const { inputs } = circuit.gate(nodeOf(one));
    budget.spend(inputs.length);
    if (!isNegated(one)) for (const input of inputs) needed.add(input);
    else if (inputs.length > 0) {
      const reasons = inputs.map(not).filter(holds);
      needed.add(reasons.reduce((best, next) => (costOf(next) < costOf(best) ? next : best)));
    }
  }
  return [...needed].filter((one) => circuit.gate(nodeOf(one)).atom).sort((a, b) => a - b);
}

export function evaluator(circuit: Circuit, atoms: readonly Formula[]): Model['forces'] {
  const values = new Map<number, boolean | undefined>();
  for (const one of atoms) values.set(nodeOf(one), !isNegated(one));
  const valueOf = (one: Formula): boolean | undefined => {
    const value = values.get(nodeOf(one));
    return value === undefined ? undefined : value !== isNegated(one);
  };
  return (formula) => {
    for (const node of circuit.cone(formula, { known: values })) {
      const { atom, inputs } = circuit.gate(node);
      if (values.has(node)) continue;
      const all = inputs.map(valueOf);
      values.set(node, all.includes(false) ? false : (!atom && all.every(Boolean)) || undefined);
    }
    return valueOf(formula) === true;
  };
}
