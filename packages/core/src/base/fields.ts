import { isMap, isObject, isThenable, itemsOf } from './lookup.js';
import { ormOf } from './orms.js';

export type Fields = Record<string, unknown>;

/** Whether a value has named properties: no array, bytes or primitive. */
export function isRecord(value: unknown): value is object {
  return isObject(value) && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || prototype === null || !Object.getPrototypeOf(prototype);
}

/**
 * Stands in for `toJSON` on the result of a write, which must keep every property when an app
 * stores it as JSON. Registered, so that the other copy of this package honours it.
 */
export const TO_SHOWN = Symbol.for('@bylaw/core/toShown');

/** The method by which an object chooses what a response shows of it. */
export function serializerOf(value: object): ((key: string) => unknown) | undefined {
  const { toJSON, [TO_SHOWN]: toShown } = value as { toJSON?: unknown; [TO_SHOWN]?: unknown };
  const method = toShown ?? toJSON;
  return typeof method === 'function' ? (method as (key: string) => unknown) : undefined;
}

/** What a response would show of a value: as a rule, what `JSON.stringify` would go on with. */
export function jsonOf(value: unknown): unknown {
  const serializer = isObject(value) && serializerOf(value);
  return serializer ? serializer.call(value, '') : value;
}

/** Whether a value has no parts to read or merge: a primitive, a Date, a Decimal, an id, a file. */
export function isScalar(value: unknown): boolean {
  if (!isObject(value)) return true;
  if (itemsOf(value) || isMap(value) || ormOf(value)) return false;
  if (Object.prototype.toString.call(value) !== '[object Object]') return true;
  return (!isPlain(value) && '_bsontype' in value) || !isObject(jsonOf(value));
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
 * The properties that an object holds, whatever its `toJSON` hides. Not always a copy.
 *
 * @param expected Names that it is known to have. If it has none of them as its own, it keeps its
 * properties out of sight, and only `toJSON` and accessors give them.
 */
export function heldFields(value: object, expected?: readonly string[]): Fields {
  if (isMap(value)) return ownFields(value);
  const hasSerializer = serializerOf(value) !== undefined;
  if (!hasSerializer && isPlain(value)) return value as Fields;
  const orm = ormOf(value);
  if (orm) return orm.fields(value);

  const shown = hasSerializer ? shownFields(value) : undefined;
  const isOwn = (name: string): boolean => Object.prototype.propertyIsEnumerable.call(value, name);
  const names = expected ?? Object.keys(shown ?? value);
  // A `toJSON` that shows nothing may be hiding all that the object has.
  const holdsThem = names.some(isOwn) || (!expected && shown !== undefined && names.length === 0);
  const fields: Fields = { ...(holdsThem ? value : (shown ?? value)) };
  if (typeof fields.toJSON === 'function') drop(fields, 'toJSON');
  for (const [name, { set }] of gettersOf(value)) {
    // No other getter runs, since an entity's may query.
    const isShown = shown && get(shown, name) !== undefined;
    const isHeld = expected
      ? set && (isShown || (shown && !holdsThem))
      : isShown || (set && !shown) || (!holdsThem && (set ?? !shown));
    const held = isHeld ? (value as Fields)[name] : undefined;
    if (held !== undefined && !isThenable(held)) put(fields, name, held);
  }
  return fields;
}

/** The accessors that an object has from its classes, the nearest first. */
export function gettersOf(value: object): [name: string, { readonly set?: unknown }][] {
  const found: [string, PropertyDescriptor][] = [];
  for (let holder = value; !isPlain(holder);) {
    holder = Object.getPrototypeOf(holder) as object;
    if (holder === Map.prototype) break;
    const descriptors = Object.entries(Object.getOwnPropertyDescriptors(holder));
    found.push(...descriptors.filter(([, descriptor]) => descriptor.get !== undefined));
  }
  return found;
}
