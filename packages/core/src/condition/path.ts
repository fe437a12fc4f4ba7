import { isMap, isObject, isThenable, itemsOf, lookup } from './lookup.js';
import { textOf } from './text.js';

/** Stands for what lies behind a value that a path cannot enter. It has no text. */
export class Blocked {
  constructor(readonly by: unknown) {}
}

/**
 * Whether a name that is not found on a value may still exist behind it: in a list's items, in
 * what a promise will give, or in the object that an id refers to.
 */
export function hidesNames(value: unknown): boolean {
  if (!isObject(value)) return value != null;
  if (isMap(value)) return false;
  return (
    Symbol.iterator in value ||
    isThenable(value) ||
    itemsOf(value) !== undefined ||
    textOf(value) !== undefined
  );
}

/** The value at the end of a path, `undefined` if it is missing, or `Blocked`. */
export function followPath(start: unknown, path: readonly string[]): unknown {
  let value = start;
  for (const name of path) {
    const next = isObject(value) && !Array.isArray(value) ? lookup(value, name) : undefined;
    if (next === undefined) return hidesNames(value) ? new Blocked(value) : undefined;
    value = next;
  }
  return value;
}
