import { isMap, isObject, lookup } from '../condition/lookup.js';
import type { Resource } from './types.js';

export type Fields = Record<string, unknown>;

/** Whether a value has named properties: no array, bytes or primitive. */
export function isRecord(value: unknown): value is object {
  return isObject(value) && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || prototype === null || !Object.getPrototypeOf(prototype);
}

/** What `JSON.stringify` would go on with. */
export function jsonOf(value: unknown): unknown {
  const toJSON = isObject(value) ? (value as { toJSON?: unknown }).toJSON : undefined;
  return typeof toJSON === 'function' ? (toJSON.call(value, '') as unknown) : value;
}

/** An own property, so that `constructor` and its like are names as any other. */
export function get(fields: Fields, name: string): unknown {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** Assigns an own property, also one called `__proto__`. */
export function put(fields: Fields, name: string, value: unknown): void {
  if (name !== '__proto__') fields[name] = value;
  else
    Object.defineProperty(fields, name, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

export function drop(fields: Fields, name: string): void {
  Reflect.deleteProperty(fields, name);
}

/** The own properties of an object or the entries of a Map. Not a copy, so not to be changed. */
export function ownFields(value: object): Fields {
  return (isMap(value) ? Object.fromEntries(value) : value) as Fields;
}

/** The properties that a response would show of a value, or `undefined` if it would show none. */
export function shownFields(value: unknown): Fields | undefined {
  const json = jsonOf(value);
  return isRecord(json) ? ownFields(json) : undefined;
}

/**
 * The properties that are stored. An ORM's document keeps them out of sight and gives them up to
 * `toJSON`, whereas an entity holds them itself, and its `toJSON` may leave some out.
 */
export function storedFields(resource: Resource, stored: object): Fields {
  if (isPlain(stored) && !Object.hasOwn(stored, 'toJSON')) return stored as Fields;
  const holdsThem = resource.core.some((name) =>
    Object.prototype.propertyIsEnumerable.call(stored, name),
  );
  const fields = { ...((holdsThem ? undefined : shownFields(stored)) ?? ownFields(stored)) };
  if (typeof fields.toJSON === 'function') drop(fields, 'toJSON');
  for (const name of [...resource.core, resource.meta ?? [], resource.parent?.at ?? []].flat()) {
    const value = lookup(stored, name);
    if (value !== undefined) put(fields, name, value);
  }
  return fields;
}

/** The meta properties of a resource that keeps them under one key. */
export function nestedMeta(resource: Resource, container: unknown): Fields {
  if (container == null) return {};
  const fields = shownFields(container);
  if (fields) return fields;
  throw new TypeError(
    `"${resource.meta}" of a ${resource.name} must be an object of meta properties. ` +
      'If it is stored as JSON text or as rows, convert it first.',
  );
}

/** Whether two values are the same once written as JSON, where a Date is its text. */
export function isSameJson(stored: unknown, sent: unknown): boolean {
  if (stored === sent) return true;
  const [a, b] = [jsonOf(stored), jsonOf(sent)];
  if (typeof a === 'bigint' && (typeof b === 'string' || Number.isSafeInteger(b)))
    return String(a) === String(b);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isSameJson(item, b[index]));
  }
  if (!isRecord(a) || !isRecord(b)) return a === b;
  const [left, right] = [ownFields(a), ownFields(b)];
  const names = new Set([...Object.keys(left), ...Object.keys(right)]);
  return [...names].every((name) => isSameJson(get(left, name), get(right, name)));
}
