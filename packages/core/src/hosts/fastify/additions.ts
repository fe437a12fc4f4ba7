import { drop, get, isRecord, jsonOf, put, type Fields } from '../../base/fields.js';
import { isMap, isObject } from '../../base/lookup.js';
import { ifReady } from '../../base/wait.js';
import { arrayOrSetItems, isAtom } from '../../redact/containers.js';
import type { Trace } from '../../redact/trace.js';

/** Whether a body holds no instance of a class, whose getters a schema would read. */
export function isPlainData(value: unknown): boolean {
  if (!isObject(value) || value instanceof Date) return true;
  if (Array.isArray(value)) return value.every(isPlainData);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) return false;
  return !('toJSON' in value) && Object.values(value).every(isPlainData);
}

/** A view of a body in which a schema finds the hidden properties that it requires. */
export function withRemoved(value: unknown, trace: Trace): unknown {
  const json = jsonOf(value);
  if (Array.isArray(json)) return json.map((item) => withRemoved(item, trace));
  if (!isRecord(json) || isAtom(json) || isMap(json) || arrayOrSetItems(json)) return value;
  const removed = trace.removed.get(value as object) ?? {};
  const keys = Object.fromEntries(Object.keys(json).map((name) => [name, undefined]));
  return new Proxy(keys, {
    get(_keys, name) {
      if (typeof name !== 'string' || name === 'toJSON') return undefined;
      return Object.hasOwn(removed, name)
        ? removed[name]
        : withRemoved(readOnce(json, name, trace), trace);
    },
  });
}

/**
 * Takes out of serialised data what a schema has added to `sent` and the caller may not see: a
 * `default`, or a property that `withRemoved` showed it. It tells whether it changed anything.
 *
 * @param isRedacted Whether `sent` lies in the redacted body. What a hook has built round that
 * cannot be checked, so nothing may be added to it.
 */
export function dropAdditions(
  sent: unknown,
  written: unknown,
  trace: Trace,
  isRedacted = false,
): boolean {
  if (!isObject(written)) return false;
  const origin = isObject(sent) ? trace.origins.get(sent) : undefined;
  const isInside = isRedacted || origin !== undefined;
  const json = jsonOf(sent);
  if (Array.isArray(written)) {
    const items = arrayOrSetItems(json) ?? [];
    return written.map((one, at) => dropAdditions(items[at], one, trace, isInside)).includes(true);
  }
  const [shown, fields] = [(isRecord(json) ? json : {}) as Fields, written as Fields];
  let hasChanged = false;
  for (const [name, value] of Object.entries(fields)) {
    const isOwn = Object.prototype.propertyIsEnumerable.call(shown, name);
    const part = isOwn ? get(shown, name) : redactedByGetter(shown, name, trace);
    if (part !== undefined) {
      hasChanged = dropAdditions(part, value, trace, isInside) || hasChanged;
      continue;
    }
    const left = origin
      ? readablePart(sent as object, name, value, trace)
      : isInside
        ? value
        : undefined;
    if (left === value) continue;
    hasChanged = true;
    if (left === undefined) drop(fields, name);
    else put(fields, name, left);
  }
  return hasChanged;
}

/**
 * What the getter of a copy gives, if that is redacted already. To redact what the schema has made
 * of it would ask the rules about objects that lack what they read.
 */
function redactedByGetter(copy: Fields, name: string, trace: Trace): object | undefined {
  const value = trace.finished.has(copy) ? readOnce(copy, name, trace) : undefined;
  return isObject(value) && trace.finished.has(value) ? value : undefined;
}

/** By the copy that they were read of. */
const valuesRead = new WeakMap<object, Map<string, unknown>>();

/** What is checked must be what `withRemoved` showed, and a getter may give another each time. */
function readOnce(object: object, name: string, trace: Trace): unknown {
  if (!trace.finished.has(object) || Object.hasOwn(object, name)) return Reflect.get(object, name);
  const values = valuesRead.get(object) ?? new Map<string, unknown>();
  if (!values.has(name)) valuesRead.set(object, values.set(name, Reflect.get(object, name)));
  return values.get(name);
}

/** A serializer cannot wait for a remote check, so what needs one stays out. */
function readablePart(sent: object, name: string, value: unknown, trace: Trace): unknown {
  const origin = trace.origins.get(sent);
  if (Object.hasOwn(trace.removed.get(sent) ?? {}, name)) return undefined;
  const readable = ifReady(origin?.readable([name]));
  return readable?.length ? ifReady(origin?.redact(name, value)) : undefined;
}
