import { cellsOf, type Atom, type Cell, type TemplatePart } from '../atoms.js';
import type { Budget } from '../budget.js';
import { NO, not, YES, type Circuit, type Formula } from '../circuit.js';
import { isRoleList } from '../theory.js';
import { Binders } from './binders.js';
import { MOST_LIST_STEPS } from './expressions.js';
import { wildcardLanguage } from './languages.js';
import { cellAt, childOf, constantCell, NOW, parentOf, placeOf } from './places.js';
import { Shapes, type Reading } from './shapes.js';
import { templateCell } from './templates.js';

type CredentialAtom = Extract<Atom, { path: unknown }>;

/** Starts the name of the atom that says that a match stands behind an item that ends the search. */
export const HIDDEN = 'hidden ';

/** The two places where an older check looks for a property: one key, and then down its dots. */
interface Slot {
  readonly flat: Reading;
  readonly nested: Reading | undefined;
}

/**
 * Says what the atoms of older checks mean in terms of values, for the credentials and properties
 * that an expression of the same search reads too. The others keep their own, quicker theory.
 */
export class Links {
  /** Whether the search reads the clock. */
  readonly readsClock: boolean;
  /** `caller`, `caller.id` or `target.owner`, for a whole root or one of its names. */
  readonly #read = new Set<string>();
  readonly #shapes: Shapes;

  constructor(
    readonly circuit: Circuit,
    formula: Formula,
    budget: Budget,
  ) {
    this.#shapes = new Shapes(circuit);
    const formulas = new Set([formula]);
    const seen = new Set<number>();
    let readsClock = false;
    for (const one of formulas) {
      for (const node of circuit.cone(one, { known: seen, budget })) {
        seen.add(node);
        const { atom } = circuit.gate(node);
        if (atom && 'body' in atom) formulas.add(atom.body);
        for (const cell of atom ? cellsOf(atom) : []) {
          const [root, name] = placeOf(cell) ?? [];
          if (root) this.#read.add(name === undefined ? root : keyOf(root, String(name)));
          readsClock ||= cell === NOW;
        }
      }
    }
    this.readsClock = readsClock;
  }

  isRead(root: string, name: string): boolean {
    return this.#read.has(root) || this.#read.has(keyOf(root, name));
  }

  /** What an atom of an older check means, unless no expression reads its value. */
  definitionOf(atom: Atom): Formula | undefined {
    if ('path' in atom)
      return this.isRead('caller', atom.path[0] ?? '') ? this.#credential(atom) : undefined;
    if (atom.kind === 'is' && atom.cell.startsWith('empty:')) {
      const name = atom.cell.slice('empty:'.length);
      if (!this.isRead('caller', name)) return undefined;
      return this.#hasText(this.#shapes.at(cellAt(['caller', name])), constantCell(atom.text));
    }
    const { kind } = atom;
    if (kind !== 'given' && kind !== 'opaque' && kind !== 'typed' && kind !== 'nested')
      return undefined;
    const slot = this.#slotOf(atom.cell);
    if (!slot) return undefined;
    if (kind === 'nested') return slot.nested ? slot.flat.isMissing : NO;
    return this.#ask(slot, (reading) => {
      if (kind === 'given') return not(this.circuit.or([reading.isMissing, reading.isPastNull]));
      return kind === 'typed'
        ? this.#shapes.flag(kind, reading.cell)
        : not(this.#isPrinted(reading));
    });
  }

  /** That the cell of an older check has the text of the value that it reads. */
  textOf(cell: Cell): Formula | undefined {
    const slot = this.#slotOf(cell);
    return slot && this.#ask(slot, (reading) => this.#shapes.same(cell, reading.cell));
  }

  #slotOf(cell: Cell): Slot | undefined {
    const own = cell.startsWith('target:') ? cell.slice('target:'.length) : undefined;
    if (own === undefined ? !cell.startsWith('slot:') : !this.isRead('target', own))
      return undefined;
    const place = placeOf(cell) ?? ['target', own ?? ''];
    const [holder, name] = [parentOf(place), String(place.at(-1))];
    const [first = '', ...rest] = name.split('.');
    const shapes = this.#shapes;
    const step = (reading: Reading, one: string): Reading => shapes.step(reading, one);
    return {
      flat: shapes.at(childOf(holder, name)),
      nested: rest.length > 0 ? rest.reduce(step, shapes.at(childOf(holder, first))) : undefined,
    };
  }

  #ask({ flat, nested }: Slot, ask: (reading: Reading) => Formula): Formula {
    return nested ? this.circuit.choose(flat.isMissing, ask(nested), ask(flat)) : ask(flat);
  }

  #credential(atom: CredentialAtom): Formula {
    const { circuit: c } = this;
    const shapes = this.#shapes;
    const { path } = atom;
    if (path.length > MOST_LIST_STEPS) return this.#open(atom);
    const root = shapes.at(cellAt(['caller', path[0] ?? '']));
    const isNull = ({ cell, isReached }: Reading): Formula =>
      c.and([isReached, shapes.isNull(cell)]);
    switch (atom.kind) {
      case 'set':
        return not(root.isMissing);
      case 'empty':
        return this.#isEmpty(root, this.#open(atom));
      case 'null':
        return this.#isFound(atom, isNull);
      case 'holds':
        return this.#isFound(atom, (value) =>
          c.and([not(shapes.isNull(value.cell)), this.#hasText(value, cellOfParts(atom.parts))]),
        );
      case 'role':
        return this.#role(atom, root);
      case 'broken':
        return isRoleList(path)
          ? this.#hasOddRole(path, root)
          : this.#isBroken(path, this.#open(atom));
      case 'object':
        if (path.join() === 'role') return this.#hasOddRole(path, root);
        return this.#some(path, (value) => not(c.or([value.isMissing, this.#isPrinted(value)])));
    }
  }

  #role(
    atom: CredentialAtom & { readonly parts: readonly TemplatePart[] },
    root: Reading,
  ): Formula {
    const { circuit: c } = this;
    const shapes = this.#shapes;
    const isNamed = this.#some(atom.path, ({ cell }) => {
      const isRole = shapes.related('folded', cell, cellOfParts(atom.parts));
      if (isRoleList(atom.path)) return isRole;
      // The one text of `role` may name several, with commas between them.
      const names = [
        ['', ',', ''],
        [' ', ''],
        ['', ' '],
      ].map((runs) => c.atom({ kind: 'matches', cell, language: wildcardLanguage(runs) }));
      return c.or([isRole, c.and([c.or(names), this.#open(atom)])]);
    });
    return c.and([isNamed, not(isNullOf(shapes, root)), not(this.#hasOddRole(atom.path, root))]);
  }

  /** Whether a credential of roles holds anything but strings. Only `roles` may not be null. */
  #hasOddRole(path: readonly string[], root: Reading): Formula {
    const { circuit: c } = this;
    const shapes = this.#shapes;
    const isOdd = this.#some(path, ({ cell, isReached }) =>
      not(c.and([isReached, shapes.isString(cell)])),
    );
    return path[0] === 'roles' ? isOdd : c.and([isOdd, not(isNullOf(shapes, root))]);
  }

  /** Whether a path cannot go on. For what JSON lacks that depends on the check, so it stays `open`. */
  #isBroken(path: readonly string[], open: Formula): Formula {
    const { circuit: c } = this;
    const shapes = this.#shapes;
    return this.#some(path, ({ cell, isReached, isMissing }) => {
      const isJson = c.or([
        shapes.flag('opaque', cell),
        shapes.flag('typed', cell),
        shapes.isString(cell),
      ]);
      return c.and([
        not(isMissing),
        c.choose(c.and([isReached, isJson]), not(shapes.isObject(cell)), open),
      ]);
    });
  }

  /** A list is searched in order, so an item through which the path cannot go may hide a match. */
  #isFound(atom: CredentialAtom, ask: (value: Reading) => Formula): Formula {
    const { circuit: c } = this;
    const faults = atom.path
      .slice(1)
      .map((_, at) => this.#isBroken(atom.path.slice(0, at + 1), NO));
    return c.and([
      this.#some(atom.path, ask),
      c.or([not(c.or(faults)), not(this.#open(atom, HIDDEN))]),
    ]);
  }

  /** Whether Python counts a value as false. What an object holds is `open`. */
  #isEmpty({ cell, isReached }: Reading, open: Formula): Formula {
    const { circuit: c } = this;
    const shapes = this.#shapes;
    const isZero = c.or(['None', 'False', '0'].map((text) => shapes.is(cell, text)));
    const isBlank = c.and([shapes.isString(cell), shapes.is(cell, '')]);
    const hasItems = Binders.of(c).exists(cell, '@0', YES);
    const asContainer = c.choose(shapes.flag('list', cell), not(hasItems), open);
    const asSingle = c.choose(shapes.flag('typed', cell), isZero, isBlank);
    return c.choose(isReached, c.choose(shapes.flag('opaque', cell), asContainer, asSingle), open);
  }

  /** Whether `ask` holds for a value at the end of a path. At each step a list stands for its items. */
  #some(path: readonly string[], ask: (value: Reading) => Formula): Formula {
    const { circuit: c } = this;
    const shapes = this.#shapes;
    const spread = (holder: Cell, index: number): Formula => {
      const onward = (value: Reading): Formula => {
        if (index === path.length - 1) return ask(value);
        const isIdObject = c.and([shapes.isText(value.cell), shapes.flag('idObject', value.cell)]);
        const isOpen = c.or([shapes.isObject(value.cell), isIdObject]);
        return c.and([value.isReached, isOpen, spread(value.cell, index + 1)]);
      };
      const value = shapes.at(childOf(holder, path[index] ?? ''));
      const item = shapes.at(cellAt([`@${index}`]));
      const inItems = Binders.of(c).exists(value.cell, `@${index}`, onward(item));
      return c.choose(c.and([value.isReached, shapes.isList(value.cell)]), inItems, onward(value));
    };
    return spread(cellAt(['caller']), 0);
  }

  #isPrinted({ cell, isReached }: Reading): Formula {
    return this.circuit.and([isReached, not(this.#shapes.flag('opaque', cell))]);
  }

  #hasText(value: Reading, text: Cell): Formula {
    return this.circuit.and([this.#isPrinted(value), this.#shapes.same(value.cell, text)]);
  }

  /** A part of an atom's meaning that the model leaves open. */
  #open(atom: CredentialAtom, label = ''): Formula {
    return this.circuit.atom({ kind: 'unmodelled', name: label + JSON.stringify(atom), cells: [] });
  }
}

/** A dotted name belongs with the property at which its path starts. */
function keyOf(root: string, name: string): string {
  return `${root}.${name.split('.', 1).join()}`;
}

function isNullOf(shapes: Shapes, { cell, isReached }: Reading): Formula {
  return shapes.circuit.and([isReached, shapes.isNull(cell)]);
}

function cellOfParts(parts: readonly TemplatePart[]): Cell {
  const [only = '', second] = parts;
  if (parts.every((part) => typeof part === 'string')) return constantCell(parts.join(''));
  return typeof only === 'string' || only.integer || second ? templateCell(parts) : only.cell;
}
