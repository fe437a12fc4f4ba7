import { cellsOf, type Atom, type Cell } from '../atoms.js';
import { SETUP, type Budget } from '../budget.js';
import { isNegated, NO, nodeOf, not, YES, type Circuit, type Formula } from '../circuit.js';
import { Binders } from './binders.js';
import { Comparisons } from './comparisons.js';
import type { Links } from './links.js';
import { cellAt, childOf, parentOf, placeOf } from './places.js';
import { partsOf } from './templates.js';

/** If all the premises are true, so is the conclusion. */
export interface Instance {
  readonly premises: readonly Formula[];
  readonly conclusion: Formula;
}

/** An item that stands for one that some atom says there is. */
interface Item {
  readonly list: Cell;
  /** The items for whose sake it was made. */
  readonly causes: ReadonlySet<number>;
}

type Exists = Atom & { kind: 'exists' };
type Pair = Atom & { kind: 'changed' | 'doubtful' };

/** How deep in each other the parts of two compared lists are followed. */
const DEEPEST_PART = 6;

/**
 * Unfolds quantifiers, `on`, comparisons of lists and linked older checks, as far as one candidate
 * model relies on them. An atom that says "there is an item" gets one of its own, and an atom that
 * says "there is none" is applied to each item that the model has.
 */
export class Instances {
  /** The atoms that got no item of their own, since quantifiers that alternate could go on for ever. */
  readonly cutOff = new Set<Formula>();
  readonly #items: Item[] = [];
  readonly #known = new Map<string, Instance | undefined>();
  readonly #places = new Map<number, readonly (readonly [Cell, string | number])[]>();
  readonly #binders: Binders;
  readonly #values: Comparisons;

  constructor(
    readonly circuit: Circuit,
    readonly links: Links,
    /** How long a chain of items in one list may get, of which each is made for the one before. */
    readonly longestChain: number,
    /** Whether an item that is there must do past that. It loses models, and so proves nothing. */
    readonly reusesItems: boolean,
    readonly budget: Budget,
  ) {
    this.#binders = Binders.of(circuit);
    this.#values = new Comparisons(circuit);
  }

  /** What follows from some atoms, each true or negated. */
  of(literals: readonly Formula[]): Instance[] {
    this.budget.spend(literals.length);
    const found: (Instance | undefined)[] = [];
    const once = (key: string, premises: Formula[], conclude: () => Formula | undefined): void => {
      if (!this.#known.has(key)) {
        this.budget.spend(SETUP);
        const conclusion = conclude();
        this.#known.set(key, conclusion === undefined ? undefined : { premises, conclusion });
      }
      found.push(this.#known.get(key));
    };
    const items = new Map<Cell, Set<string | number>>();
    const names = new Map<Cell, Set<string | number>>();
    const universal: [Formula, Exists | Pair][] = [];
    for (const literal of literals) {
      const { atom } = this.circuit.gate(nodeOf(literal));
      if (!atom) continue;
      once(`${literal}`, [literal], () => this.#meaningOf(literal, atom));
      const steps = this.#stepsOf(literal, atom);
      for (const [holder, step] of steps) if (typeof step === 'string') add(names, holder, step);
      const last = atom.kind === 'item' && !isNegated(literal) ? steps.at(-1) : undefined;
      if (last) add(items, ...last);
      if (
        isNegated(literal) &&
        (atom.kind === 'exists' || atom.kind === 'changed' || atom.kind === 'doubtful')
      )
        universal.push([literal, atom]);
    }
    for (const [literal, atom] of universal) {
      for (const holder of cellsOf(atom)) {
        for (const item of items.get(holder) ?? []) {
          const isThere = this.#values.shapes.flag('item', childOf(holder, item));
          once(`${literal} ${isThere}`, [literal, isThere], () => not(this.#holdsAt(atom, item)));
        }
        for (const name of atom.kind === 'exists' ? [] : (names.get(holder) ?? []))
          once(`${literal}.${name}`, [literal], () => not(this.#holdsAt(atom, name)));
      }
    }
    this.budget.spend(found.length);
    return found.filter((one) => one !== undefined);
  }

  #meaningOf(literal: Formula, atom: Atom): Formula | undefined {
    const c = this.circuit;
    const cells = cellsOf(atom).flatMap((cell) => [
      cell,
      ...(partsOf(cell) ?? []).flatMap((part) => (typeof part === 'string' ? [] : part.cell)),
    ]);
    const definition =
      atom.kind === 'on'
        ? this.#binders.instance(atom, atom.cell, this.budget)
        : this.links.definitionOf(atom);
    if (definition !== undefined) return isNegated(literal) ? not(definition) : definition;
    const texts = cells.flatMap((cell) => this.links.textOf(cell) ?? []);
    const meaning = c.and([
      ...texts,
      isNegated(literal) ? YES : this.#consequenceOf(literal, atom),
    ]);
    return meaning === YES ? undefined : meaning;
  }

  #consequenceOf(literal: Formula, atom: Atom): Formula {
    const { circuit: c } = this;
    const { shapes } = this.#values;
    if (atom.kind === 'typed' && placeOf(atom.cell)) {
      const words = ['None', 'True', 'False'].map((text) => shapes.is(atom.cell, text));
      return c.or([...words, shapes.isOn('numeral', atom.cell)]);
    }
    if (atom.kind !== 'exists' && atom.kind !== 'changed' && atom.kind !== 'doubtful') return YES;
    const mentioned = this.#binders.itemsIn(literal);
    const causes = new Set(
      mentioned.flatMap((item) => [item, ...(this.#items[item]?.causes ?? [])]),
    );
    const list = withoutItems(atom.cell);
    const chain = [...causes].filter((item) => withoutItems(this.#items[item]?.list) === list);
    if (
      chain.length < this.longestChain &&
      (atom.kind === 'exists' || mentioned.length < DEEPEST_PART)
    )
      return this.#holdsAt(atom, this.#items.push({ list: atom.cell, causes }) - 1);
    this.cutOff.add(literal);
    if (!this.reusesItems) return YES;
    return c.or(
      this.#items.map((one, item) => (one.list === atom.cell ? this.#holdsAt(atom, item) : NO)),
    );
  }

  /** Whether one item or property is what an atom asks for. */
  #holdsAt(atom: Exists | Pair, step: string | number): Formula {
    if (atom.kind !== 'exists') return this.#differsAt(atom, step);
    const { shapes } = this.#values;
    const item = childOf(atom.cell, step);
    const body = this.#binders.instance(atom, item, this.budget);
    return this.circuit.and([shapes.isList(atom.cell), shapes.flag('item', item), body]);
  }

  /** An item of the same number has the same index in both lists, or the same name in both objects. */
  #differsAt({ kind, cell, other }: Pair, step: string | number): Formula {
    const { circuit: c } = this;
    const values = this.#values;
    const { shapes } = values;
    const [after, before] = [shapes.at(childOf(cell, step)), shapes.at(childOf(other, step))];
    const truth = values.unchanged(
      values.sideOf(after, true, false),
      values.sideOf(before, true, false),
    );
    const isRemoved = c.or([
      c.and([after.isMissing, before.isReached]),
      c.and([before.isMissing, after.isReached]),
    ]);
    const known = kind === 'changed' ? c.or([truth.isFalse, isRemoved]) : not(truth.isTrue);
    // Two values that cannot be read may be one and the same object.
    const open = c.atom({ kind: 'unmodelled', name: kind, cells: [after.cell, before.cell] });
    const isAbsent = c.and([after.isMissing, before.isMissing]);
    const isOpen = c.and([not(after.isReached), not(before.isReached)]);
    const differs = c.choose(isOpen, c.and([not(isAbsent), open]), known);
    if (typeof step === 'string')
      return c.and([shapes.isObject(cell), shapes.isObject(other), differs]);
    const [isThere, wasThere] = [shapes.flag('item', after.cell), shapes.flag('item', before.cell)];
    return c.choose(isThere, c.or([not(wasThere), differs]), wasThere);
  }

  /** Each step on the way to the values that an atom is about, with what it starts from. */
  #stepsOf(literal: Formula, atom: Atom): readonly (readonly [Cell, string | number])[] {
    let steps = this.#places.get(nodeOf(literal));
    if (!steps) {
      steps = cellsOf(atom).flatMap((cell) => {
        const [root, ...rest] = (cell.startsWith('value:') && placeOf(cell)) || [''];
        return rest.map((step, at) => [parentOf([root, ...rest.slice(0, at + 1)]), step] as const);
      });
      this.#places.set(nodeOf(literal), steps);
    }
    return steps;
  }
}

function add<Key, Value>(sets: Map<Key, Set<Value>>, key: Key, value: Value): void {
  sets.set(key, (sets.get(key) ?? new Set<Value>()).add(value));
}

/** One cell for the lists of all items, such as the members of each team. */
function withoutItems(cell: Cell | undefined): Cell {
  const [root, ...steps] = (cell && placeOf(cell)) ?? [''];
  return cellAt([root, ...steps.map((step) => (typeof step === 'number' ? 0 : step))]);
}
