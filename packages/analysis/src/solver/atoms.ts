import type { Language } from './text/language.js';

/**
 * A place that holds one text: a property of the target, a credential that can be no list, a part
 * of a request, or which empty value a credential has.
 */
export type Cell = `${'target' | 'caller' | 'request' | 'empty'}:${string}`;

/** A piece of a template: text, or the text of a cell, whole or without its fraction. */
export type TemplatePart = string | { readonly cell: Cell; readonly integer: boolean };

/** The smallest facts about a caller and a target. A check is a formula over these. */
export type Atom =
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
