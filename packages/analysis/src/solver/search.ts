import { isExpressionAtom, oddnessOf, type Fact } from './atoms.js';
import type { Budget } from './budget.js';
import { isNegated, NO, nodeOf, not, type Circuit, type Formula } from './circuit.js';
import { expressionModelsOf } from './expression/search.js';
import { minimal } from './minimal.js';
import { evaluator, justify, type Model, type Style } from './model.js';
import { Sat } from './sat.js';
import { solveFacts } from './theory.js';
import { worldOf } from './world.js';

/** The models of a formula. If there are none, and `scalar` and `json` are off, nothing satisfies it. */
export function* modelsOf(
  circuit: Circuit,
  formula: Formula,
  style: Style,
  budget: Budget,
): Generator<Model, undefined> {
  if (formula === NO) return;
  const nodes = circuit.cone(formula, { budget });
  const hasExpression = (node: number): boolean => {
    const { atom } = circuit.gate(node);
    return atom !== undefined && isExpressionAtom(atom);
  };
  if (nodes.some(hasExpression)) return yield* expressionModelsOf(circuit, formula, style, budget);
  const { scalar, plain } = style;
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
    let needed = justify(circuit, [formula], (one) => sat.holds(literal(one)), budget);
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
