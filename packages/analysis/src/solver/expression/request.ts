import type { Cell, Fact } from '../atoms.js';
import type { Classes } from '../classes.js';
import type { Json, JsonObject } from '../types.js';
import { typedValue } from '../values.js';
import { HIDDEN } from './links.js';
import { cellAt, childOf, placeOf } from './places.js';

/** Builds the values that expressions read from the facts about them, and leaves out all others. */
export class RequestBuilder {
  readonly #flags = new Map<string, boolean>();
  readonly #steps = new Map<Cell, Set<string | number>>();
  /** The lists that are compared item by item, each with the other. */
  readonly #twins = new Map<Cell, Cell>();
  readonly #hidesMatch: boolean;

  constructor(
    facts: readonly Fact[],
    readonly classes: Classes,
  ) {
    this.#hidesMatch = facts.some(
      ({ atom, value }) => value && atom.kind === 'unmodelled' && atom.name.startsWith(HIDDEN),
    );
    for (const { atom, value } of facts) {
      if (!('cell' in atom) || !atom.cell.startsWith('value:')) continue;
      this.#flags.set(`${atom.kind} ${atom.cell}`, value);
      if (atom.kind === 'changed' || atom.kind === 'doubtful')
        this.#twins.set(atom.cell, atom.other).set(atom.other, atom.cell);
      const [root, ...steps] = placeOf(atom.cell) ?? [''];
      let holder = cellAt([root]);
      for (const step of steps) {
        this.#steps.set(holder, (this.#steps.get(holder) ?? new Set<string | number>()).add(step));
        holder = childOf(holder, step);
      }
    }
  }

  root(name: 'caller' | 'target' | 'next' | 'context'): JsonObject {
    return this.#object(cellAt([name]));
  }

  hasNext(): boolean {
    return this.#flag('missing', cellAt(['next'])) === false;
  }

  #value(cell: Cell): Json {
    if (this.#flag('opaque', cell) ?? this.#steps.has(cell)) {
      const isList = this.#flag('list', cell) ?? this.#itemsOf(cell).length > 0;
      return isList ? this.#list(cell) : this.#object(cell);
    }
    const { text = 'other' } = this.classes.of(cell);
    const typed = typedValue(text);
    return typed === undefined || this.#flag('typed', cell) === false ? text : typed;
  }

  #list(cell: Cell): Json[] {
    const twin = this.#twins.get(cell);
    const items = this.#itemsOf(cell);
    const valueOf = (item: number): Json => this.#value(childOf(cell, item));
    if (twin) {
      const isPaired = (item: number): number =>
        Number(this.#flag('item', childOf(twin, item)) === true);
      return items.sort((a, b) => isPaired(b) - isPaired(a)).map(valueOf);
    }
    // An older check stops at the first item through which its path cannot go.
    const values = items.map(valueOf).sort((a, b) => Number(isObject(b)) - Number(isObject(a)));
    if (this.#hidesMatch) values.reverse();
    return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
  }

  #object(cell: Cell): JsonObject {
    const names = [...(this.#steps.get(cell) ?? [])].filter(
      (step): step is string =>
        typeof step === 'string' && this.#flag('missing', childOf(cell, step)) === false,
    );
    // Two objects that must differ do so in a property that no rule names.
    const others = this.#twins.has(cell) ? this.#itemsOf(cell) : [];
    return Object.fromEntries([
      ...names.map((name): [string, Json] => [name, this.#value(childOf(cell, name))]),
      ...others.map((item): [string, Json] => [
        `other_${item + 1}`,
        this.#value(childOf(cell, item)),
      ]),
    ]);
  }

  #itemsOf(cell: Cell): number[] {
    return [...(this.#steps.get(cell) ?? [])]
      .filter(
        (step): step is number =>
          typeof step === 'number' && this.#flag('item', childOf(cell, step)) === true,
      )
      .sort((a, b) => a - b);
  }

  #flag(kind: Fact['atom']['kind'], cell: Cell): boolean | undefined {
    return this.#flags.get(`${kind} ${cell}`);
  }
}

function isObject(value: Json): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
