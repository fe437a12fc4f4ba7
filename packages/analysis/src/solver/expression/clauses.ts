import { oddnessOf, type Atom, type Cell } from '../atoms.js';
import type { Budget } from '../budget.js';
import { nodeOf, not, type Circuit, type Formula } from '../circuit.js';
import type { Style } from '../model.js';
import { Sat } from '../sat.js';
import { beyondJson } from './doubts.js';
import { Thresholds } from './thresholds.js';

/** An ordinary kind of value counts for less than that the value is there, and more than the rest. */
const WANTED_RANK = 6.5;
/** Of the cell of a value: `editors`, but not `status` or `address`. */
const ENDS_IN_PLURAL = /^value:.*[^isu]s"\]$/;

/** The clauses of a growing set of formulas. */
export class Clauses {
  readonly #variables = new Map<number, number>();
  readonly #atoms: (Atom | undefined)[] = [];
  readonly #ranks: number[] = [];
  /** The cells that are compared as numbers. */
  readonly #amounts = new Set<Cell>();
  readonly #thresholds = new Thresholds();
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
    const definitions = clauses
      .flat()
      .flatMap((formula) =>
        known.has(nodeOf(formula))
          ? []
          : circuit.cone(formula, { known, budget }).flatMap((node) => this.#define(node)),
      );
    if (known.size > count) {
      budget.spend(known.size);
      const all = [...ranks.keys()];
      const wanted = new Set(this.style.json ? all.filter((one) => this.#isOrdinary(one)) : []);
      const rankOf = (one: number): number => (wanted.has(one) ? WANTED_RANK : (ranks[one] ?? 0));
      this.#sat.grow(
        all.sort((a, b) => rankOf(a) - rankOf(b)),
        wanted,
      );
    }
    for (const clause of [...definitions, ...this.#thresholds.clauses(), ...clauses])
      this.#sat.add([...new Set(clause)].map((one) => this.#literal(one)));
  }

  #define(node: number): Formula[][] {
    const { atom, inputs } = this.circuit.gate(node);
    const formula = 2 * node;
    this.#variables.set(node, this.#atoms.push(atom) - 1);
    this.#ranks.push(atom ? oddnessOf(atom) : -1);
    if (!atom)
      return [...inputs.map((input) => [not(formula), input]), [formula, ...inputs.map(not)]];
    if (atom.kind === 'below') {
      this.#thresholds.add(atom, formula);
      if (atom.scale === 'numeral') this.#amounts.add(atom.cell).add(atom.other);
    }
    return this.style.json && beyondJson(atom) ? [[not(formula)]] : [];
  }

  /** In an ordinary request an amount is a number, and of `project.editors` the plural is the list. */
  #isOrdinary(variable: number): boolean {
    const atom = this.#atoms[variable];
    if (atom?.kind === 'typed' || atom?.kind === 'numeral') return this.#amounts.has(atom.cell);
    return (atom?.kind === 'list' || atom?.kind === 'opaque') && ENDS_IN_PLURAL.test(atom.cell);
  }

  #literal(formula: Formula): number {
    return 2 * (this.#variables.get(nodeOf(formula)) ?? 0) + (formula & 1);
  }
}
