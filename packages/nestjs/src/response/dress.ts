import { isObject, isPlain, type Fields } from './shape.js';

/**
 * Copies filtered data into instances of the classes that the original had. Values come from
 * `filtered`, so a mistake in pairing the two cannot show a hidden one. `origins` is told which
 * original each copy stands for.
 */
export function dress(original: unknown, filtered: unknown, origins: Map<Fields, Fields>): unknown {
  if (original === filtered || !isObject(original)) return filtered;
  if (original instanceof Date) return original;
  const view = jsonView(original);
  if (Array.isArray(filtered)) {
    return Array.isArray(view) ? dressItems(view, filtered, origins) : filtered;
  }
  if (!isPlain(filtered) || !isObject(view) || isBuiltIn(original)) return filtered;

  const copy = Object.create(Object.getPrototypeOf(original) as object | null) as Fields;
  for (const [name, value] of Object.entries(filtered)) {
    define(copy, name, { value: dress(view[name], value, origins), enumerable: true });
  }
  // The class's own `toJSON` has had its turn, and may need state that the copy lacks.
  if (view !== original && !isPlain(original)) define(copy, 'toJSON', { value: () => filtered });
  carryGetters(original, copy);
  origins.set(copy, original);
  return copy;
}

/** The filter keeps the order of a list, but may leave items out. */
function dressItems(originals: unknown[], items: unknown[], origins: Map<Fields, Fields>): unknown {
  let next = 0;
  return items.map((item, index) => {
    const last = originals.length - (items.length - index);
    while (next < last && !isSourceOf(originals[next], item)) next++;
    return dress(originals[next++], item, origins);
  });
}

function isSourceOf(original: unknown, item: unknown): boolean {
  const view = isObject(original) ? jsonView(original) : original;
  if (!isObject(view) || !isObject(item)) return view === item;
  return Object.entries(item).every(
    ([name, value]) => isObject(view[name]) || Object.is(view[name], value),
  );
}

/** A getter runs on the copy, where a hidden property is missing. */
function carryGetters(original: Fields, copy: Fields): void {
  let prototype = Object.getPrototypeOf(original) as object | null;
  while (prototype !== null && prototype !== Object.prototype) {
    const holder = prototype;
    for (const name of Object.getOwnPropertyNames(holder)) {
      const isGetter = Object.getOwnPropertyDescriptor(holder, name)?.get !== undefined;
      if (!isGetter || Object.hasOwn(copy, name)) continue;
      const get = (): unknown => {
        try {
          return Reflect.get(holder, name, copy);
        } catch (error) {
          // On the original, a getter that is broken throws again. One that only missed a hidden
          // property gives nothing, and one that reads a #field, which no copy has, gives its value.
          const value = original[name];
          return /private (member|field)|Receiver must/.test(String(error)) ? value : undefined;
        }
      };
      Object.defineProperty(copy, name, { get, configurable: true });
    }
    prototype = Object.getPrototypeOf(holder) as object | null;
  }
}

function define(copy: Fields, name: string, descriptor: PropertyDescriptor): void {
  Object.defineProperty(copy, name, { writable: true, configurable: true, ...descriptor });
}

function jsonView(value: Fields): unknown {
  return typeof value.toJSON === 'function' ? (value.toJSON as () => unknown)() : value;
}

function isBuiltIn(value: object): boolean {
  return value instanceof Map || value instanceof Set || ArrayBuffer.isView(value);
}
