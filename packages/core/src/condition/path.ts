import { isMap, isObject, isThenable, itemsOf, lookup } from '../base/lookup.js';
import { ormOf } from '../base/orms.js';
import { textOf } from './text.js';

/** What a path gives if it runs into a value it cannot enter, such as a list. It equals nothing. */
export class Blocked {
  // Private, so that as a credential this is empty, and gives no scope.
  readonly #by: unknown;

  constructor(by: unknown) {
    this.#by = by;
  }

  get by(): unknown {
    return this.#by;
  }
}

/**
 * Whether a name that is not found on a value may still exist behind it: in a list's items, in
 * what a promise will give, in the object that an id refers to, or in what an ORM did not load.
 */
export function hidesName(value: unknown, name: string): boolean {
  if (!isObject(value)) return value != null;
  if (isMap(value)) return false;
  return (
    Symbol.iterator in value ||
    isThenable(value) ||
    itemsOf(value) !== undefined ||
    textOf(value) !== undefined ||
    ormOf(value)?.isUnloaded(value, name) === true
  );
}

/** The value at the end of a path, `undefined` if it is missing, or `Blocked`. */
export function followPath(start: unknown, path: readonly string[]): unknown {
  let value = start;
  for (const name of path) {
    const next = isObject(value) && !Array.isArray(value) ? lookup(value, name) : undefined;
    if (next === undefined) return hidesName(value, name) ? new Blocked(value) : undefined;
    value = next;
  }
  return value;
}
