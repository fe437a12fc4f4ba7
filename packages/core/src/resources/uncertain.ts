// Where an ORM may store something other than what a body says, an expression must not go by it.
import { get, heldFields, isScalar, put, type Fields } from '../base/fields.js';
import { isObject } from '../base/lookup.js';
import { ormOf } from '../base/orms.js';
import { isDate } from '../condition/expression/values.js';
import { orderOf } from '../condition/operators.js';
import { hasFields } from './edit.js';
import { Spellings, withAmbiguousColumnsUnknown } from './spellings.js';
import type { Resource } from './types.js';

/** Prisma carries out `{ set: null }` in place of a value, and does not store it. */
const OPERATIONS = new Set('set unset push increment decrement multiply divide'.split(' '));

// No check can read a symbol, and its description is what the log calls it.
const OPERATION = Symbol('an operation that an ORM may carry out');
const PATH = Symbol('a value that an ORM may change through a name with a dot');
const CONVERTED = Symbol(
  'sent in another form than is stored, which a database may convert wrongly',
);

/**
 * A copy of `result` in which no check can read what the `written` properties leave in doubt.
 * Unlike an older check, an expression also doubts two names of one body that differ only in case.
 */
export function withUncertainValuesUnknown(
  resource: Resource,
  result: Fields,
  written: Fields,
  stored: Fields,
): Fields {
  const plain = { ...result };
  for (const name of Object.keys(written)) {
    const value = get(result, name);
    if (value !== undefined && name !== resource.meta)
      put(plain, name, readableForm(value, get(stored, name)));
  }
  // A name that the body brings has no value yet, so it could be any column that is spelled alike.
  const names = Object.fromEntries(Object.keys(written).map((name) => [name, undefined]));
  return withAmbiguousColumnsUnknown(resource, plain, written, { ...names, ...stored });
}

/** Tells whether a property that the result lacks could be filled from another name in the body. */
export function reachedBy(resource: Resource, written: Fields): (name: string) => boolean {
  const known = new Map<string, boolean>();
  return (name) => {
    let isReached = known.get(name);
    if (isReached === undefined) {
      const spellings = new Spellings({ ...resource, core: [...resource.core, name] }, {}, false);
      isReached = Object.entries(written).some(
        ([one, value]) =>
          value !== undefined && spellings.othersOf(one, value).some((to) => to.name === name),
      );
      known.set(name, isReached);
    }
    return isReached;
  };
}

function readableForm(value: unknown, before: unknown): unknown {
  if (isOperation(value, before)) return OPERATION;
  return isConverted(value, before) ? CONVERTED : withoutPaths(value);
}

/** Whether an expression would take a value for one that the database may not store. */
function isConverted(value: unknown, before: unknown): boolean {
  // TypeORM stores 1 as false.
  if (typeof before === 'boolean') return value === 1;
  // A text column of SQLite stores 7 as "7.0".
  if (typeof before === 'string') return typeof value === 'number' && String(value) === before;
  // A column without a zone drops the offset, so the same instant becomes another.
  const hasOffset = typeof value === 'string' && /[+-](?!00:00)\d\d:\d\d$/.test(value.slice(-6));
  return hasOffset && isDate(before) && orderOf(value, before) === 0;
}

function isOperation(value: unknown, before: unknown): boolean {
  if (!hasFields(value)) return false;
  const names = Object.keys(heldFields(value));
  // A merge makes `{}` of `{ set: null }`.
  if (names.length === 0) return before !== undefined && isScalar(before);
  return names.every((name) => OPERATIONS.has(name));
}

/** Mongoose reads a name with a dot as a path at any depth, so `{ 'a.b': 1 }` may change `a`. */
function withoutPaths(value: unknown, seen = new Set<unknown>()): unknown {
  // What a write keeps of the stored value may be cyclic.
  if (!isObject(value) || ormOf(value) || seen.has(value)) return value;
  seen.add(value);
  const result = Array.isArray(value)
    ? itemsWithoutPaths(value, seen)
    : hasFields(value)
      ? fieldsWithoutPaths(value, seen)
      : value;
  seen.delete(value);
  return result;
}

function itemsWithoutPaths(items: readonly unknown[], seen: Set<unknown>): readonly unknown[] {
  const copy = Array.from(items, (item) => withoutPaths(item, seen));
  return copy.every((item, index) => item === items[index]) ? items : copy;
}

function fieldsWithoutPaths(value: object, seen: Set<unknown>): object {
  const entries = Object.entries(heldFields(value));
  const copy = Object.fromEntries(entries.map(([name, one]) => [name, withoutPaths(one, seen)]));
  const heads = entries.flatMap(([name]) => (name.includes('.') ? name.split('.', 1) : []));
  for (const head of heads) put(copy, head, PATH);
  return heads.length === 0 && entries.every(([name, one]) => copy[name] === one) ? value : copy;
}
