import { isMap, isObject, isThenable, itemsOf } from '../../base/lookup.js';
import { Blocked } from '../path.js';
import { textOf } from '../text.js';

/** A value that a test can compare with another. */
export type Scalar = string | number | bigint | boolean | Date;

/** A value as expressions see it: an id object is its text, and every list is an array. */
export type Value = Scalar | null | readonly unknown[] | object;

/** `undefined` stands for a value that is missing or has the wrong shape. */
export function valueOf(given: unknown): Value | undefined {
  if (typeof given === 'string' || typeof given === 'boolean' || typeof given === 'bigint')
    return given;
  if (typeof given === 'number') return Number.isFinite(given) ? given : undefined;
  if (!isObject(given)) return given === null ? null : undefined;
  if (isDate(given)) return Number.isNaN(given.getTime()) ? undefined : given;
  const known = itemsOf(given) ?? textOf(given);
  if (known !== undefined) return known;
  return hasNames(given) ? given : undefined;
}

/** Whether a path can step into a value: an object that is no list, time or id. */
export function isOpen(value: unknown): value is object {
  if (!hasNames(value)) return false;
  return value.toString === Object.prototype.toString || textOf(value) === undefined;
}

/** The same, or an id object. A root is read even if it prints as one. */
export function hasNames(value: unknown): value is object {
  if (!isObject(value) || isThenable(value)) return false;
  if (value.constructor === Object) return true;
  if ('_bsontype' in value && value._bsontype === 'Binary') return false;
  if (Symbol.iterator in value) return isMap(value);
  const tag = Object.prototype.toString.call(value);
  return tag !== '[object Date]' && tag !== '[object ArrayBuffer]' && !(value instanceof Blocked);
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && Object.prototype.toString.call(value) === '[object Date]';
}

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Whether a value is neither a list nor an object. */
export function isSingle(value: Value): value is Scalar | null {
  return !isObject(value) || isDate(value);
}
