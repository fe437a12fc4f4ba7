import { isCollection, ormOf } from './orms.js';

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

// Tags rather than `instanceof`: under Jest, and in any `vm` context, built-ins have other classes.
function tagOf(value: object): unknown {
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
}

export function isMap(value: object): value is ReadonlyMap<unknown, unknown> {
  return value instanceof Map || tagOf(value) === 'Map';
}

/** The items of an array, a Set or an ORM's loaded collection; `undefined` for anything else. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (!isObject(value)) return undefined;
  if (tagOf(value) === 'Set') return [...(value as Set<unknown>)];
  return isCollection(value) && value.isInitialized() ? value.getItems() : undefined;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as { then?: unknown }).then === 'function';
}

/** Whether a value can be credentials or a target. A promise would pass as an empty object. */
export function isCredentialsOrTarget(value: unknown): value is object {
  return isObject(value) && !Array.isArray(value) && !isThenable(value);
}

/**
 * Reads a name from an object, a class instance, an ORM's document or a Map. It never reads
 * `Object.prototype`, so neither a name like `constructor` nor a polluted prototype can satisfy a
 * rule.
 */
export function lookup(holder: object, name: string): unknown {
  if (Object.hasOwn(holder, name)) return (holder as Record<string, unknown>)[name];
  if (isMap(holder)) return holder.get(name);
  let prototype = Object.getPrototypeOf(holder) as object | null;
  while (prototype !== null) {
    const next = Object.getPrototypeOf(prototype) as object | null;
    // The end of the chain is `Object.prototype`, of whichever realm.
    if (next === null) break;
    if (Object.hasOwn(prototype, name)) {
      const value = (holder as Record<string, unknown>)[name];
      return typeof value === 'function' ? undefined : value;
    }
    prototype = next;
  }
  // A Proxy may give a value for a name that it does not own. Generated code reads it so too.
  if (holder.constructor === Object) {
    return name in Object.prototype ? undefined : (holder as Record<string, unknown>)[name];
  }
  const store = ormOf(holder)?.store(holder);
  return store && lookup(store, name);
}

/** Follows names down through nested objects. */
export function lookupPath(holder: unknown, path: readonly string[]): unknown {
  let value = holder;
  for (const name of path) {
    if (!isObject(value) || Array.isArray(value)) return undefined;
    value = lookup(value, name);
  }
  return value;
}
