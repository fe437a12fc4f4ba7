import { isMap, isObject, isThenable, itemsOf } from '../base/lookup.js';
import { textOf } from './text.js';

/** What a value is, in words that do not give it away. */
export function describeType(value: unknown): string {
  if (value == null) return String(value);
  if (typeof value === 'string') return 'text';
  if (typeof value === 'number' && !Number.isFinite(value)) return 'NaN or an infinity';
  if (typeof value === 'symbol') return value.description ?? 'a symbol';
  if (!isObject(value)) return `a ${typeof value}`;
  if (isThenable(value)) return 'a promise';
  if (ArrayBuffer.isView(value)) return 'bytes';
  if (itemsOf(value)) return 'a list';
  if (Symbol.iterator in value && !isMap(value))
    return 'a collection that is no array, or is not loaded';
  const hasText = textOf(value) !== undefined;
  if (Object.prototype.toString.call(value) === '[object Date]')
    return hasText ? 'a date' : 'an invalid date';
  return hasText ? 'an id' : 'an object';
}
