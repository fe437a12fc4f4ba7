import type { Language } from './text/language.js';

/**
 * A place that holds one text: a property of the target, a credential that can be no list, a part
 * of a request, or which empty value a credential has. Expressions add the value at a place, what an
 * older check reads under `on`, a constant, and a filled template.
 */
export type Cell =
  `${'target' | 'caller' | 'request' | 'empty' | 'value' | 'slot' | 'constant' | 'template'}:${string}`;

/** A piece of a template: text, or the text of a cell, whole or without its fraction. */
export type TemplatePart = string | { readonly cell: Cell; readonly integer: boolean };

/** The smallest facts about a caller and a target. A check is a formula over these. */
export type Atom = CheckAtom | ExpressionAtom;

type CheckAtom =
  /** Depends on no other atom, as the answer of a custom check does. */
  | { readonly kind: 'free'; readonly name: string }
  /**
   * Of a property of the target:
   * - `given`: it is not missing
   * - `opaque`: it is a list or an object, or its path runs through a list or a single value
   * - `typed`: it is `null`, a boolean or a number, and not a string
   * - `nested`: a dotted name is found by following its path, and not as one key
   */
  | { readonly kind: 'given' | 'opaque' | 'typed' | 'nested'; readonly cell: Cell }
  /** The cell has this text, whole or without its fraction. */
  | { readonly kind: 'is' | 'integer'; readonly cell: Cell; readonly text: string }
  | { readonly kind: 'same'; readonly cell: Cell; readonly other: Cell }
  | { readonly kind: 'matches'; readonly cell: Cell; readonly language: Language }
  /**
   * Of a credential:
   * - `set`: it is not missing
   * - `empty`: Python counts it as false
   * - `null`: it holds a `null`
   * - `broken`: it holds a value of the wrong shape
   * - `object`: it holds an object, which cannot be compared
   */
  | {
      readonly kind: 'set' | 'empty' | 'null' | 'broken' | 'object';
      readonly path: readonly string[];
    }
  /** A credential, which may be a list, holds a text: exactly, or as a role in any letter case. */
  | {
      readonly kind: 'holds' | 'role';
      readonly path: readonly string[];
      readonly parts: readonly TemplatePart[];
    };

/**
 * Of a value that an expression reads, beside `opaque` and `typed`:
 * - `missing`: it is not there
 * - `unreadable`: it has the wrong shape, as a promise has, or was not loaded
 * - `list`: if it is opaque, it is a list
 * - `date`, `idObject`: if it has a text, it is a `Date`, or an object that prints that text
 * - `item`: its list has it
 * - `numeral`, `instant`: its text is a decimal numeral, or a time in ISO form
 */
export type ValueFlag =
  'missing' | 'unreadable' | 'list' | 'date' | 'idObject' | 'item' | 'numeral' | 'instant';

type ExpressionAtom =
  | { readonly kind: ValueFlag; readonly cell: Cell }
  /** The cell is less than the other plus some milliseconds. */
  | {
      readonly kind: 'below';
      readonly scale: 'numeral' | 'instant';
      readonly cell: Cell;
      readonly other: Cell;
      readonly offset: number;
    }
  /**
   * - `alike`: a database could store the two texts as one
   * - `folded`: they differ at most in letter case
   * - `fits`: the other is a pattern that the cell fits
   */
  | {
      readonly kind: 'alike' | 'folded' | 'fits';
      readonly cell: Cell;
      readonly other: Cell;
    }
  /** A part of two lists or two objects is not the same, or is not known to be. */
  | { readonly kind: 'changed' | 'doubtful'; readonly cell: Cell; readonly other: Cell }
  /** The formula `body` is true of an item of the list, or with the object as its target. */
  | { readonly kind: 'exists'; readonly cell: Cell; readonly body: number; readonly height: number }
  | { readonly kind: 'on'; readonly cell: Cell; readonly body: number }
  /** As `free`, but there is one for each choice of the cells. */
  | { readonly kind: 'unmodelled'; readonly name: string; readonly cells: readonly Cell[] };

/** The oddness of the atoms that only expressions have. */
const EXPRESSION_ODDNESS: Record<ExpressionAtom['kind'], number> = {
  unreadable: 10,
  date: 10,
  idObject: 10,
  unmodelled: 8,
  missing: 7,
  list: 5,
  doubtful: 5,
  alike: 3,
  exists: 1,
  item: 1,
  instant: 1,
  numeral: 0,
  below: 0,
  folded: 0,
  fits: 0,
  changed: 0,
  on: 0,
};

/** Lets a witness be denied for a value that is missing or cannot be read, if no other will do. */
export const DENIED_AS_UNKNOWN: Atom = { kind: 'unmodelled', name: 'unknown', cells: [] };

export function isExpressionAtom(atom: Atom): atom is ExpressionAtom {
  return atom.kind in EXPRESSION_ODDNESS;
}

/** The cells that an atom is about. */
export function cellsOf(atom: Atom): readonly Cell[] {
  if ('cell' in atom) return 'other' in atom ? [atom.cell, atom.other] : [atom.cell];
  if ('cells' in atom) return atom.cells;
  if (!('parts' in atom)) return [];
  return atom.parts.flatMap((part) => (typeof part === 'string' ? [] : part.cell));
}

export function mapCells(atom: Atom, replace: (cell: Cell) => Cell): Atom {
  if ('other' in atom) return { ...atom, cell: replace(atom.cell), other: replace(atom.other) };
  if ('cell' in atom) return { ...atom, cell: replace(atom.cell) };
  if ('cells' in atom) return { ...atom, cells: atom.cells.map(replace) };
  if (!('parts' in atom)) return atom;
  const parts = atom.parts.map((part) =>
    typeof part === 'string' ? part : { ...part, cell: replace(part.cell) },
  );
  return { ...atom, parts };
}

export interface Fact {
  readonly atom: Atom;
  readonly value: boolean;
}

/** The property at which the path of a dotted name starts. */
export function rootCellOf(cell: Cell): Cell | undefined {
  const dot = cell.indexOf('.');
  return dot < 0 ? undefined : (cell.slice(0, dot) as Cell);
}

export function atomKey(atom: Atom): string {
  return JSON.stringify(atom.kind === 'matches' ? [atom.cell, atom.language.key] : atom);
}

const RARE_CREDENTIALS = ['owner', 'tenant', 'tenant_id', 'system', 'service_roles', 'role'];

/** How odd a witness looks for having this atom true. The oddest are the first to be left out. */
export function oddnessOf(atom: Atom): number {
  if (isExpressionAtom(atom)) return EXPRESSION_ODDNESS[atom.kind];
  switch (atom.kind) {
    case 'broken':
    case 'object':
    case 'opaque':
    case 'nested':
      return 5;
    case 'holds':
      return atom.parts[0] === 'None' ? 4 : 0;
    case 'empty':
    case 'free':
      return 3;
    case 'null':
      return 2;
    case 'set':
      return RARE_CREDENTIALS.includes(atom.path[0] ?? '') ? 2 : 0;
    case 'is':
      // To an expression, `null` is often false, and 0 and 1 are booleans.
      if (atom.cell.startsWith('value:') && atom.text === 'None') return 6;
      if (atom.cell.startsWith('value:') && ['0', '1', ''].includes(atom.text)) return 4;
      return atom.text === '' || atom.text === 'None' ? 1 : 0;
    case 'typed':
      return 1;
    case 'given':
    case 'integer':
    case 'same':
    case 'matches':
    case 'role':
      return 0;
  }
}
