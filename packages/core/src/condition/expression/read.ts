import { isObject, itemsOf, lookup } from '../../base/lookup.js';
import { isUnloaded } from '../../base/orms.js';
import { isWholeToken } from '../token.js';
import { NOT_GIVEN, type Inputs } from './inputs.js';
import type { Operand, Path } from './syntax.js';
import { hasNames, isOpen, isSingle, valueOf, type Value } from './values.js';

// Each function here gives `undefined` for a value that leaves its test unknown, and notes why.

const BLOCKED = Symbol('blocked');
const GIVEN_CLOCK: Path = {
  kind: 'path',
  text: 'context.now',
  root: 'context',
  steps: ['now'],
  isOptional: false,
};

export function readOperand(operand: Operand, inputs: Inputs): Value | undefined {
  switch (operand.kind) {
    case 'constant':
      return operand.value;
    case 'now':
      return new PathReader(GIVEN_CLOCK, inputs).settle(new Date(inputs.now() + operand.offset));
    case 'path':
      return readPath(operand, inputs);
  }
}

/** With `keepsNull`, a null in the credentials or the context does not count as missing. */
export function readPath(path: Path, inputs: Inputs, keepsNull = false): Value | undefined {
  const reader = new PathReader(path, inputs);
  let value = inputs.startOf(path);
  if (value === NOT_GIVEN) return undefined;
  for (let index = 0; index < path.steps.length && value != null; index += 1) {
    value = reader.step(value, index);
    if (value === BLOCKED) return undefined;
  }
  return reader.end(value, keepsNull);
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
  const reader = new PathReader(path, inputs);
  let isWithinLimit = true;
  const someItem = (items: readonly unknown[], ends: (item: unknown) => boolean): boolean => {
    // `some` would skip the holes of a sparse array, which are missing items.
    for (const item of items) if (!(isWithinLimit = inputs.visit()) || ends(item)) return true;
    return false;
  };

  function follow(given: unknown, index: number, isPastList: boolean): boolean {
    if (index < path.steps.length && given != null) {
      const items = reader.itemsOf(given);
      if (items) return someItem(items, (item) => enter(item, index, true));
      return enter(given, index, isPastList);
    }
    const value = reader.end(given, keepsNull && isPastList);
    if (Array.isArray(value))
      return someItem(value, (item) => take(reader.settle(item, keepsNull)));
    if (isPastList || value === undefined) return take(value);
    if (value === null) return false;
    inputs.note(path, 'list', value);
    return take(undefined);
  }

  function enter(holder: unknown, index: number, isPastList: boolean): boolean {
    const value = holder == null ? holder : reader.step(holder, index);
    return value === BLOCKED ? take(undefined) : follow(value, index + 1, isPastList);
  }

  const start = inputs.startOf(path);
  if (start === NOT_GIVEN) take(undefined);
  else follow(start, 0, false);
  return isWithinLimit;
}

class PathReader {
  /** The object at each step so far. Any of them may know that a query left the rest out. */
  readonly #holders: object[] = [];

  constructor(
    readonly path: Path,
    readonly inputs: Inputs,
  ) {}

  /** The value under the name of a step, `undefined` if it is missing, or `BLOCKED`. */
  step(holder: unknown, index: number): unknown {
    const { path, inputs } = this;
    const name = path.steps[index] ?? '';
    const isRoot = index === 0 && path.item === undefined;
    const canEnter = isOpen(holder) || (isRoot && hasNames(holder));
    const value = canEnter ? lookup((this.#holders[index] = holder), name) : undefined;
    if (value !== undefined) return value;
    // What follows tells "is not there" from "cannot be seen", which a final `?` must not excuse.
    if (!canEnter || valueOf(holder) !== holder) inputs.note(path, 'path', holder);
    else if (this.#wasLeftOut(index) || (path.root === 'caller' && isWholeToken(holder)))
      inputs.note(path, 'unloaded', holder);
    else if (hasMethod(holder, name)) inputs.note(path, 'shape', Reflect.get(holder, name));
    else return undefined;
    return BLOCKED;
  }

  /** As `settle`, for the value at the end of the path, to which a final `?` applies. */
  end(given: unknown, keepsNull: boolean): Value | undefined {
    return given == null && this.path.isOptional ? null : this.settle(given, keepsNull);
  }

  settle(given: unknown, keepsNull = false): Value | undefined {
    const { path, inputs } = this;
    if (given != null) {
      const value = this.itemsOf(given) ?? valueOf(given);
      if (value === undefined) inputs.note(path, 'shape', given);
      return value;
    }
    if (given === null && (keepsNull || path.root === 'target' || path.root === 'next'))
      return null;
    inputs.note(path, 'missing', given);
    return undefined;
  }

  /** A Set or a collection is copied once a decision, however often it is searched. */
  itemsOf(value: unknown): readonly unknown[] | undefined {
    if (!isObject(value) || Array.isArray(value)) return itemsOf(value);
    const { inputs } = this;
    const items = inputs.copies?.get(value) ?? itemsOf(value);
    if (items) (inputs.copies ??= new WeakMap()).set(value, items);
    return items;
  }

  #wasLeftOut(last: number): boolean {
    const steps = this.path.steps.slice(0, last + 1);
    return this.#holders.some(
      (one, index) => index <= last && isUnloaded(one, steps.slice(index).join('.')),
    );
  }
}

function hasMethod(holder: object, name: string): boolean {
  return !(name in Object.prototype) && typeof Reflect.get(holder, name) === 'function';
}
