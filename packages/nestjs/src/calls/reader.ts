import { originBehind } from '../response/serializer.js';
import type { Fields } from '../response/shape.js';

/** What a field resolver needs to know of its parent. */
export interface Reader {
  /** Gives what the caller may read of some properties, were they those of the parent. */
  readonly read: (fields: Fields) => Promise<Fields>;
  /** The keys that hold meta properties and a parent resource, in that order. */
  readonly nested: readonly (string | undefined)[];
  readonly core: readonly string[];
  readonly stored: Fields;
}

/** Present for the filtered copy of a resource, and for every form that a serializer gives it. */
export function readerOf(copy: unknown): Reader | undefined {
  const origin = originBehind(copy);
  const resource = origin?.resource;
  if (!origin || !resource) return undefined;
  const nested = [resource.meta, resource.parent?.at];
  return {
    nested,
    core: resource.core.filter((name) => !nested.includes(name)),
    stored: origin.source as Fields,
    async read(fields) {
      const entries: [string, unknown][] = [];
      for (const name of await origin.readable(Object.keys(fields)))
        entries.push([name, await origin.redact(name, fields[name])]);
      return Object.fromEntries(entries);
    },
  };
}
