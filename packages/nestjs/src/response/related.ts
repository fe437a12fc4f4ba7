import { isThenable } from '@bylaw/core/internal/http';
import { after } from './after.js';
import { isObject, type Fields } from './shape.js';

/** Filters a value as if it stood in the resource under this name. The answer may be a promise. */
type FilterRelated = (name: string, value: unknown) => unknown;

/**
 * Filters what a resource gives only when it is asked: the value of a getter, such as a lazy
 * relation, or of a promise. The filter has seen neither, and either can be another stored object.
 */
export function filterWhenRead(
  copy: Fields,
  names: readonly string[],
  filter: FilterRelated,
): void {
  for (const name of names) {
    const { get, value, enumerable } = Object.getOwnPropertyDescriptor(copy, name) as {
      get?: () => unknown;
      value?: unknown;
      enumerable: boolean;
    };
    const read = (): unknown => {
      const found = get ? get() : value;
      const filtered = after(isThenable(found) ? Promise.resolve(found) : found, (settled) =>
        isObject(settled) ? filter(name, settled) : settled,
      );
      // Whoever reads it need not wait for it.
      if (filtered instanceof Promise) filtered.catch(() => undefined);
      return filtered;
    };
    Object.defineProperty(copy, name, { get: read, enumerable, configurable: true });
  }
}
