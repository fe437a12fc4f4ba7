import { isObject } from '../base/lookup.js';
import { ormOf } from '../base/orms.js';

/**
 * A value as Python would print it, which is how rules compare values.
 * `undefined` stands for a value that equals nothing.
 */
export function textOf(value: unknown): string | undefined {
  if (!isObject(value)) return printOf(value);
  if (isMoreThanText(value)) return undefined;
  const text = printOf(value);
  return text === undefined || isEntity(value, text) ? undefined : text;
}

/** How a check turns the values that it compares into text. */
export type Printer = typeof textOf;

/**
 * With `onFault: 'abort'`, a value without text makes a check false rather than unknown. So such a
 * check compares whatever an object prints: otherwise two equal objects would count as different,
 * and `not` would allow.
 */
export function printerOf({ onFault }: { readonly onFault: 'abort' | 'unknown' }): Printer {
  return onFault === 'abort' ? printOf : textOf;
}

function printOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number') return numberText(value);
  if (typeof value === 'bigint') return String(value);
  if (value === null) return 'None';
  return isObject(value) ? idText(value) : undefined;
}

/** The text of a value that names something, such as a tenant. */
export function idOf(value: unknown): string | undefined {
  return value === null || value === '' || typeof value === 'boolean' ? undefined : textOf(value);
}

function numberText(value: number): string | undefined {
  // Two ids that both failed to parse are not the same id.
  if (Number.isNaN(value)) return undefined;
  return Number.isInteger(value) && Math.abs(value) < 1e21 ? String(value) : floatText(value);
}

/** Python's `repr` of a float: `1.0`, `1e-07`, `inf`. */
export function floatText(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  if (Object.is(value, -0)) return '-0.0';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e16)) {
    return value.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
  }
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** The text of an id object, such as MongoDB's ObjectId. */
function idText(value: object): string | undefined {
  // These print lossily: ['a', 'b'] like 'a,b', and different bytes like the same broken UTF-8.
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return undefined;
  // A Date prints without its milliseconds, and every invalid one prints alike.
  if (Object.prototype.toString.call(value) === '[object Date]') {
    return (value as { toJSON(): string | null }).toJSON() ?? undefined;
  }
  const { toString } = value as { toString?: unknown };
  if (typeof toString !== 'function') return undefined;
  const text: unknown = toString.call(value);
  return typeof text !== 'string' || text.startsWith('[object ') ? undefined : text;
}

/** Whether an object is a document, a collection, an error or bytes, whatever it prints. */
function isMoreThanText(value: object): boolean {
  // Of BSON's binary values only a UUID prints as hexadecimal. The others print as broken UTF-8.
  if ('_bsontype' in value) return value._bsontype === 'Binary' && !('toHexString' in value);
  const tag = Object.prototype.toString.call(value);
  if (Symbol.iterator in value) return tag !== '[object String]';
  return tag === '[object Error]' || ormOf(value) !== undefined;
}

/** An entity may print itself for people, as a name or a dump. An id object prints its id alone. */
function isEntity(value: object, text: string): boolean {
  const { id, _id } = value as { id?: unknown; _id?: unknown };
  const key = textOf(
    Object.hasOwn(value, 'id') ? id : Object.hasOwn(value, '_id') ? _id : undefined,
  );
  if (key === undefined || key === text || '_bsontype' in value) return false;
  // A key of several parts, such as `user:7`, is still an id.
  return !text.includes(key) || /[\s{(<]/.test(text);
}
