import { cellsOf, mapCells, type Atom, type Cell } from '../atoms.js';
import type { Budget } from '../budget.js';
import { NO, nodeOf, YES, type Circuit, type Formula } from '../circuit.js';
import { cellAt, isVariable, NESTED_TARGET, placeOf } from './places.js';

interface Mentions {
  /** The variables that nothing binds, and the items of lists. */
  readonly names: ReadonlySet<string | number>;
  /** How deep its quantifiers nest. */
  readonly height: number;
}

const NOTHING: Mentions = { names: new Set(), height: 0 };
const instances = new WeakMap<Circuit, Binders>();

/**
 * Quantifiers and `on` as atoms that hold a formula about a variable. The name of the variable
 * follows from the formula, so two that differ only in what a rule calls its item are one atom.
 */
export class Binders {
  readonly #mentions = new Map<number, Mentions>();

  private constructor(readonly circuit: Circuit) {}

  static of(circuit: Circuit): Binders {
    const binders = instances.get(circuit) ?? new Binders(circuit);
    instances.set(circuit, binders);
    return binders;
  }

  /** Whether a value is a list with an item for which `body`, a formula about `variable`, is true. */
  exists(cell: Cell, variable: string, body: Formula): Formula {
    if (body === NO) return NO;
    const height = this.#mentionsOf(body).height + 1;
    const bound = this.#substitute(body, variable, cellAt([`#${height}`]));
    return this.circuit.atom({ kind: 'exists', cell, body: bound, height });
  }

  /** Whether `body` is true with an object as its target. */
  on(cell: Cell, body: Formula): Formula {
    return body === YES || body === NO ? body : this.circuit.atom({ kind: 'on', cell, body });
  }

  /** The body of an atom, about one item or object. */
  instance(atom: Atom & { kind: 'exists' | 'on' }, cell: Cell, budget: Budget): Formula {
    return this.#substitute(atom.body, variableOf(atom), cell, budget);
  }

  itemsIn(formula: Formula): number[] {
    return [...this.#mentionsOf(formula).names].filter((name) => typeof name === 'number');
  }

  #substitute(formula: Formula, variable: string, cell: Cell, budget?: Budget): Formula {
    const c = this.circuit;
    if (!this.#mentionsOf(formula).names.has(variable)) return formula;
    const [, ...place] = cell.split(':');
    const start = `:[${JSON.stringify(variable)}`;
    const replace = (one: Cell): Cell =>
      placeOf(one)?.[0] === variable
        ? (one.replace(start, () => `:${place.join(':').slice(0, -1)}`) as Cell)
        : one;
    const known = { has: (node: number) => !this.#mentions.get(node)?.names.has(variable) };
    const copies = new Map<number, Formula>();
    const copyOf = (one: Formula): Formula => (copies.get(nodeOf(one)) ?? one & ~1) ^ (one & 1);
    for (const node of c.cone(formula, { known, budget })) {
      const { atom, inputs } = c.gate(node);
      let copy = atom && mapCells(atom, replace);
      // The body of an `on` is about its own target, and sees no item.
      if (copy?.kind === 'exists')
        copy = { ...copy, body: this.#substitute(copy.body, variable, cell, budget) };
      copies.set(node, copy ? c.atom(copy) : c.and(inputs.map(copyOf)));
    }
    return copyOf(formula);
  }

  #mentionsOf(formula: Formula): Mentions {
    const known = this.#mentions;
    for (const node of known.has(nodeOf(formula)) ? [] : this.circuit.cone(formula, { known })) {
      const { atom, inputs } = this.circuit.gate(node);
      const parts = inputs.map((input) => known.get(nodeOf(input)) ?? NOTHING);
      known.set(node, atom ? this.#mentionsOfAtom(atom) : parts.reduce(join, NOTHING));
    }
    return known.get(nodeOf(formula)) ?? NOTHING;
  }

  #mentionsOfAtom(atom: Atom): Mentions {
    const names = new Set(atom.kind === 'exists' ? this.#mentionsOf(atom.body).names : []);
    if (atom.kind === 'exists') names.delete(variableOf(atom));
    for (const place of cellsOf(atom).map(placeOf)) {
      if (place && isVariable(place[0])) names.add(place[0]);
      for (const step of place ?? []) if (typeof step === 'number') names.add(step);
    }
    return { names, height: atom.kind === 'exists' ? atom.height : 0 };
  }
}

function variableOf(atom: Atom & { kind: 'exists' | 'on' }): string {
  return atom.kind === 'on' ? NESTED_TARGET : `#${atom.height}`;
}

function join(a: Mentions, b: Mentions): Mentions {
  if (b.height <= a.height && [...b.names].every((name) => a.names.has(name))) return a;
  return { names: new Set([...a.names, ...b.names]), height: Math.max(a.height, b.height) };
}
