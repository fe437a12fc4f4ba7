import { drop, type Fields } from '../base/fields.js';
import { isMap, isObject } from '../base/lookup.js';

// JSON shows nothing of a Set or a Map, and a serializer or a replacer shows all of it. So the copy
// of one is of the same kind, and is sent as the original would have been.

function isSet(value: unknown): value is ReadonlySet<unknown> {
  return Object.prototype.toString.call(value) === '[object Set]';
}

/** The items of an array or a Set. */
export function arrayOrSetItems(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  return isObject(value) && Symbol.iterator in value && isSet(value) ? [...value] : undefined;
}

export function isContainer(value: object): boolean {
  return Array.isArray(value) || isSet(value) || isMap(value);
}

/** Items, in a list of the kind that `original` is. */
export function listLike(original: unknown, items: unknown[]): object {
  return Array.isArray(original) || !isSet(original) ? items : new Set(items);
}

/** Properties, in a Map with the keys of `original` if that is one. */
export function recordLike(original: object, fields: Fields): object {
  if (!isMap(original)) return fields;
  const keys = [...original.keys()].filter((key) => Object.hasOwn(fields, String(key)));
  return new Map(keys.map((key) => [key, fields[String(key)]]));
}

/** A copy to change. A `toJSON` that came along would bring the original back. */
export function copyOf(fields: Fields): Fields {
  const copy = { ...fields };
  if (typeof copy.toJSON === 'function') drop(copy, 'toJSON');
  return copy;
}

/** From Node 21 on. */
const { isRawJSON } = JSON as { isRawJSON?: (value: unknown) => boolean };

/** Whether a value is sent as one piece, and so has no properties to take out. */
export function isAtom(value: unknown): boolean {
  if (!isObject(value) || value instanceof Date || ArrayBuffer.isView(value)) return true;
  return value instanceof String || isRawJSON?.(value) === true;
}

/** Whether a body is read piece by piece, as a stream, a `Blob` or a fetch `Response` is. */
export function isStream(body: object): boolean {
  const { pipe, getReader, arrayBuffer } = body as Record<string, unknown>;
  return (
    typeof pipe === 'function' ||
    typeof getReader === 'function' ||
    typeof arrayBuffer === 'function'
  );
}
