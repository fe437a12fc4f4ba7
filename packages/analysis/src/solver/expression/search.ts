import { isExpressionAtom, oddnessOf, type Atom, type Fact } from '../atoms.js';
import type { Budget } from '../budget.js';
import { isNegated, nodeOf, not, type Circuit, type Formula } from '../circuit.js';
import { minimal } from '../minimal.js';
import { evaluator, justify, type Model, type Style } from '../model.js';
import { Sat } from '../sat.js';
import { classify } from '../theory.js';
import { worldOf, type World } from '../world.js';
import { chooseTexts } from './choose.js';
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

/** Whether an atom is true only of a value that JSON cannot hold. */
function isBeyondJson(atom: Atom): boolean {
  if (atom.kind === 'missing') return typeof placeOf(atom.cell)?.at(-1) === 'number';
  return atom.kind === 'date' || atom.kind === 'idObject' || atom.kind === 'unreadable';
}

function doubtOf(facts: readonly Fact[], isCutOff: boolean): string {
  if (isCutOff) return 'it depends on quantifiers that alternate';
  if (facts.some(({ atom }) => atom.kind === 'fits'))
    return 'it depends on a pattern from the request';
  if (facts.some(({ atom, value }) => value && isBeyondJson(atom)))
    return 'it depends on a value that JSON cannot hold, such as a Date, an id object or a promise';
  return 'no example was found, and none was ruled out';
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

/** The clauses of a growing set of formulas. */
class Clauses {
  readonly #variables = new Map<number, number>();
  readonly #ranks: number[] = [];
  readonly #sat: Sat;

  constructor(
    readonly circuit: Circuit,
    readonly style: Style,
    readonly budget: Budget,
  ) {
    this.#sat = new Sat([], !style.plain, budget);
  }

  solve(): boolean {
    return this.#sat.solve();
  }

  holds(formula: Formula): boolean {
    return this.#sat.holds(this.#literal(formula));
  }

  add(clauses: readonly (readonly Formula[])[]): void {
    const { circuit, budget } = this;
    const [known, ranks] = [this.#variables, this.#ranks];
    const count = known.size;
    const definitions: Formula[][] = [];
    for (const formula of clauses.flat()) {
      for (const node of known.has(nodeOf(formula))
        ? []
        : circuit.cone(formula, { known, budget })) {
        const { atom, inputs } = circuit.gate(node);
        known.set(node, ranks.push(atom ? oddnessOf(atom) : -1) - 1);
        if (atom && this.style.json && isBeyondJson(atom)) definitions.push([not(2 * node)]);
        if (atom) continue;
        for (const input of inputs) definitions.push([not(2 * node), input]);
        definitions.push([2 * node, ...inputs.map(not)]);
      }
    }
    if (known.size > count) {
      budget.spend(known.size);
      this.#sat.grow([...ranks.keys()].sort((a, b) => (ranks[a] ?? 0) - (ranks[b] ?? 0)));
    }
    for (const clause of [...definitions, ...clauses])
      this.#sat.add([...new Set(clause)].map((one) => this.#literal(one)));
  }

  #literal(formula: Formula): number {
    return 2 * (this.#variables.get(nodeOf(formula)) ?? 0) + (formula & 1);
  }
}
