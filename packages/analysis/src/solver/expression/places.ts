import type { Cell } from '../atoms.js';

/**
 * Where a value lies in a request: a root, then names, and numbers for the items of lists. A number
 * is no index. It only tells one item from another.
 *
 * The root may be a variable: `$` for the target under `on`, `@m` for the item that a rule calls `m`,
 * and `#1` for the item of a finished quantifier.
 */
export type Place = readonly [string, ...(string | number)[]];

export const NESTED_TARGET = '$';
export const NOW: Cell = 'request:now';

/** A `value` cell is the value at a place. A `slot` cell is what an older check reads under `on`. */
export function cellAt(place: Place, kind: 'value' | 'slot' = 'value'): Cell {
  return `${kind}:${JSON.stringify(place)}`;
}

export function placeOf(cell: Cell): Place | undefined {
  if (!cell.startsWith('value:') && !cell.startsWith('slot:')) return undefined;
  return JSON.parse(cell.slice(cell.indexOf(':') + 1)) as Place;
}

export function childOf(cell: Cell, step: string | number): Cell {
  return `${cell.slice(0, -1)},${JSON.stringify(step)}]` as Cell;
}

/** The cell of what holds a value. */
export function parentOf([root, ...steps]: Place): Cell {
  return cellAt([root, ...steps.slice(0, -1)]);
}

export function isVariable(root: string): boolean {
  return /^[$@#]/.test(root);
}

/** A cell that always has this text, so that a constant can stand wherever a value can. */
export function constantCell(text: string): Cell {
  return `constant:${text}`;
}

export function constantOf(cell: Cell): string | undefined {
  return cell.startsWith('constant:') ? cell.slice('constant:'.length) : undefined;
}
