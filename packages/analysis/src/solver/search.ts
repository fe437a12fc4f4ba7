import { oddnessOf, type Fact } from './atoms.js';
import type { Budget } from './budget.js';
import { isNegated, NO, nodeOf, not, type Circuit, type Formula } from './circuit.js';
import { minimal } from './minimal.js';
import { Sat } from './sat.js';
import { solveFacts } from './theory.js';
import { worldOf, type World } from './world.js';

/** Values for enough atoms to make a formula true. */
export interface Model {
  /** Absent if patterns keep it open whether these values can go together. */
  world(): World | undefined;
  /** Whether these values make another formula true, whatever the other atoms are. */
  forces(formula: Formula): boolean;
}

export interface Style {
  /** Whether to pass over credentials that are lists. */
  readonly scalar: boolean;
  /** Whether to look for the plainest model, which is slower where there is none. */
  readonly plain: boolean;
}

/** The models of a formula. If there are none, and `scalar` is off, nothing satisfies it. */
export function* modelsOf(
  circuit: Circuit,
  formula: Formula,
  { scalar, plain }: Style,
  budget: Budget,
): Generator<Model, undefined> {
  if (formula === NO) return;
  const nodes = circuit.cone(formula, { budget });
  const variables = new Map(nodes.map((node, variable) => [node, variable]));
  const literal = (one: Formula): number => 2 * (variables.get(nodeOf(one)) ?? 0) + (one & 1);
  const ranks = nodes.map((node) => {
    const { atom } = circuit.gate(node);
    return atom ? oddnessOf(atom) : -1;
  });
  const order = [...nodes.keys()].sort((a, b) => (ranks[a] ?? 0) - (ranks[b] ?? 0));
  const sat = new Sat(order, !plain, budget);
  for (const node of nodes) {
    const { atom, inputs } = circuit.gate(node);
    if (atom) continue;
    for (const input of inputs) sat.add([not(2 * node), input].map(literal));
    sat.add([2 * node, ...inputs.map(not)].map(literal));
  }
  sat.add([literal(formula)]);

  const factsOf = (some: readonly Formula[]): Fact[] =>
    some.flatMap((one) => {
      const { atom } = circuit.gate(nodeOf(one));
      return atom ? { atom, value: !isNegated(one) } : [];
    });
  while (sat.solve()) {
    let needed = justify(circuit, formula, (one) => sat.holds(literal(one)), budget);
    const facts = factsOf(needed);
    const classes = solveFacts(facts, scalar, budget);
    if (classes === 'impossible') {
      needed = minimal(
        needed,
        (some) => solveFacts(factsOf(some), scalar, budget) === 'impossible',
      );
    } else {
      yield {
        world: () => (classes === 'unsure' ? undefined : worldOf(facts, classes)),
        forces: evaluator(circuit, needed),
      };
    }
    sat.add(needed.map((one) => literal(not(one))));
  }
}

/** The atoms, each as it is in the assignment, that are enough to make the formula true. */
function justify(
  circuit: Circuit,
  formula: Formula,
  holds: (formula: Formula) => boolean,
  budget: Budget,
): Formula[] {
  const needed = new Set([formula]);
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

function evaluator(circuit: Circuit, atoms: readonly Formula[]): Model['forces'] {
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
