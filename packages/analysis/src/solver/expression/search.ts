import { isExpressionAtom, type Atom, type Fact } from '../atoms.js';
import type { Budget } from '../budget.js';
import { isNegated, nodeOf, not, type Circuit, type Formula } from '../circuit.js';
import { minimal } from '../minimal.js';
import { evaluator, justify, type Model, type Style } from '../model.js';
import { classify } from '../theory.js';
import { worldOf, type World } from '../world.js';
import { chooseTexts } from './choose.js';
import { Clauses } from './clauses.js';
import { doubtOf } from './doubts.js';
import { Instances, type Instance } from './instances.js';
import { Links } from './links.js';
import { NOW, placeOf } from './places.js';
import { RequestBuilder } from './request.js';
import { ValueTheory } from './theory.js';

/** As deep as quantifiers nest, so that only those that alternate reach it. */
const LONGEST_CHAIN = 4;

/**
 * The models of a formula with expressions. What its atoms mean is added to the clauses only when a
 * candidate relies on them, so an unchanged quantifier or `on` costs no more than a role does.
 */
export function* expressionModelsOf(
  circuit: Circuit,
  formula: Formula,
  style: Style,
  budget: Budget,
): Generator<Model, undefined> {
  const links = new Links(circuit, formula, budget);
  const instances = new Instances(
    circuit,
    links,
    style.scalar ? 1 : LONGEST_CHAIN,
    style.json,
    budget,
  );
  const theory = new ValueTheory(style.scalar, budget);
  const clauses = new Clauses(circuit, style, budget);
  clauses.add([[formula]]);

  const added = new Set<Instance>();
  /** The atoms that the candidate relies on, unless it has first to be told what some of them mean. */
  const reliedOn = (): Formula[] | undefined => {
    const goals = new Set([formula]);
    const needed = new Set<Formula>();
    for (;;) {
      const literals = justify(circuit, goals, (one) => clauses.holds(one), budget, needed);
      const found = instances.of(literals);
      const fresh = new Set(found.filter((one) => !added.has(one)));
      if (fresh.size > 0) {
        for (const one of fresh) added.add(one);
        clauses.add(
          Array.from(fresh, ({ premises, conclusion }) => [...premises.map(not), conclusion]),
        );
        return undefined;
      }
      const count = goals.size;
      for (const { conclusion } of found) goals.add(conclusion);
      if (goals.size === count) return literals;
    }
  };
  const linked = new Map<Atom, boolean>();
  const factsOf = (literals: readonly Formula[]): Fact[] =>
    literals.flatMap((one) => {
      const { atom } = circuit.gate(nodeOf(one));
      if (atom && !linked.has(atom)) linked.set(atom, links.definitionOf(atom) !== undefined);
      return atom && !linked.get(atom) ? { atom, value: !isNegated(one) } : [];
    });
  const isImpossible = (literals: readonly Formula[]): boolean =>
    theory.solve(factsOf(literals)) === 'impossible';

  while (clauses.solve()) {
    const needed = reliedOn();
    if (!needed) continue;
    const aboutTexts = needed.filter((one) =>
      factsOf([one]).some(({ atom }) => isAboutTexts(atom)),
    );
    if (isImpossible(aboutTexts)) {
      clauses.add([minimal(aboutTexts, isImpossible).map(not)]);
      continue;
    }
    const facts = factsOf(needed);
    yield {
      world: () => budget.within(() => requestOf(facts, links, theory)),
      forces: evaluator(circuit, needed),
      doubt: doubtOf(
        facts,
        needed.some((one) => instances.cutOff.has(one)),
      ),
    };
    clauses.add([needed.map(not)]);
  }
}

function isAboutTexts(atom: Atom): boolean {
  if (!isExpressionAtom(atom)) return atom.kind !== 'opaque' || !placeOf(atom.cell);
  return ['numeral', 'instant', 'below', 'alike', 'folded', 'fits'].includes(atom.kind);
}

function requestOf(facts: readonly Fact[], links: Links, theory: ValueTheory): World | undefined {
  const aboutTexts = facts.filter(({ atom }) => isAboutTexts(atom));
  const clock: Fact[] = links.readsClock
    ? [{ atom: { kind: 'instant', cell: NOW }, value: true }]
    : [];
  const chosen = chooseTexts([...aboutTexts, ...clock], theory);
  const all = chosen && [...aboutTexts, ...chosen];
  const classes = all && classify(all, theory.scalar, theory.budget);
  if (!all || !classes) return undefined;
  const world = worldOf(all, classes);
  const builder = new RequestBuilder(facts, classes);
  const context = builder.root('context');
  const now = classes.of(NOW).text;
  return {
    ...world,
    credentials: { ...world.credentials, ...builder.root('caller') },
    target: { ...world.target, ...builder.root('target') },
    circumstances: {
      ...(builder.hasNext() && { next: builder.root('next') }),
      ...(Object.keys(context).length > 0 && { context }),
      ...(now !== undefined && { now }),
    },
    isRead: (root, name) => links.isRead(root, name),
  };
}
