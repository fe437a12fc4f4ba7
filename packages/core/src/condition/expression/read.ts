import { itemsOf, lookup } from '../../base/lookup.js';
import { isUnloaded } from '../../base/orms.js';
import { isWholeToken } from '../token.js';
import { NOT_GIVEN, type Inputs } from './inputs.js';
import type { Operand, Path } from './syntax.js';
import { hasNames, isSingle, valueOf, type Value } from './values.js';

// Each function here gives `undefined` for a value that leaves its test unknown, and notes why.

const BLOCKED = Symbol('blocked');

export function readOperand(operand: Operand, inputs: Inputs): Value | undefined {
  switch (operand.kind) {
    case 'constant':
      return operand.value;
    case 'now':
      return valueOf(new Date(inputs.now() + operand.offset));
    case 'path':
      return readPath(operand, inputs);
  }
}

/** With `keepsNull`, a null in the credentials or the context does not count as missing. */
export function readPath(path: Path, inputs: Inputs, keepsNull = false): Value | undefined {
  let value = inputs.startOf(path);
  if (value === NOT_GIVEN) return undefined;
  for (const name of path.steps) {
    if (value == null) break;
    value = step(value, name, path, inputs);
    if (value === BLOCKED) return undefined;
  }
  return settle(value, path, inputs, path.isOptional, keepsNull);
}

/** The items that `some` or `every` goes through. */
export function readList(path: Path, inputs: Inputs): readonly unknown[] | undefined {
  const value = readPath(path, inputs);
  if (value === null) return [];
  if (Array.isArray(value)) return value as unknown[];
  if (value !== undefined) inputs.note(path, 'list', value);
  return undefined;
}

/** The object that `on` makes the target. */
export function readObject(path: Path, inputs: Inputs): object | null | undefined {
  const value = readPath(path, inputs);
  if (value == null || !(isSingle(value) || Array.isArray(value))) return value;
  inputs.note(path, 'object', value);
  return undefined;
}

/**
 * Hands `take` each value on the right of `in`, until it returns true. The path may run through
 * lists, and past one it may end in a single value.
 *
 * @returns False if the limit on items was reached first.
 */
export function readMembers(
  path: Path,
  inputs: Inputs,
  keepsNull: boolean,
  take: (member: Value | undefined) => boolean,
): boolean {
  let isWithinLimit = true;
  const someItem = (items: readonly unknown[], ends: (item: unknown) => boolean): boolean => {
    // `some` would skip the holes of a sparse array, which are missing items.
    for (const item of items) if (!(isWithinLimit = inputs.visit()) || ends(item)) return true;
    return false;
  };

  function follow(given: unknown, index: number, isPastList: boolean): boolean {
    const name = path.steps[index];
    if (name !== undefined && given != null) {
      const items = itemsOf(given);
      if (items) return someItem(items, (item) => enter(item, name, index, true));
      return enter(given, name, index, isPastList);
    }
    const value = settle(given, path, inputs, path.isOptional, keepsNull && isPastList);
    if (Array.isArray(value))
      return someItem(value, (item) => take(settle(item, path, inputs, false, keepsNull)));
    if (isPastList || value === undefined) return take(value);
    if (value === null) return false;
    inputs.note(path, 'list', value);
    return take(undefined);
  }

  function enter(holder: unknown, name: string, index: number, isPastList: boolean): boolean {
    const value = holder == null ? holder : step(holder, name, path, inputs);
    return value === BLOCKED ? take(undefined) : follow(value, index + 1, isPastList);
  }

  const start = inputs.startOf(path);
  if (start === NOT_GIVEN) take(undefined);
  else follow(start, 0, false);
  return isWithinLimit;
}

/** The value under a name, `undefined` if it is missing, or `BLOCKED`. */
function step(holder: unknown, name: string, path: Path, inputs: Inputs): unknown {
  const isOpen = hasNames(holder);
  const value = isOpen ? lookup(holder, name) : undefined;
  if (value !== undefined) return value;
  // What follows tells "is not there" from "cannot be seen", which a final `?` must not excuse.
  if (!isOpen || valueOf(holder) !== holder) inputs.note(path, 'path', holder);
  else if (isUnloaded(holder, name) || (path.root === 'caller' && isWholeToken(holder)))
    inputs.note(path, 'unloaded', holder);
  else if (hasMethod(holder, name)) inputs.note(path, 'shape', Reflect.get(holder, name));
  else return undefined;
  return BLOCKED;
}

function hasMethod(holder: object, name: string): boolean {
  return !(name in Object.prototype) && typeof Reflect.get(holder, name) === 'function';
}

function settle(
  given: unknown,
  path: Path,
  inputs: Inputs,
  isOptional: boolean,
  keepsNull: boolean,
): Value | undefined {
  if (given != null) {
    const value = valueOf(given);
    if (value === undefined) inputs.note(path, 'shape', given);
    return value;
  }
  const isStored = path.root === 'target' || path.root === 'next';
  if (isOptional || (given === null && (isStored || keepsNull))) return null;
  inputs.note(path, 'missing', given);
  return undefined;
}
