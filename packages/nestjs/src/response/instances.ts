import { admissionOf, type Visit } from '../request/visit.js';
import { dress } from './dress.js';
import { isObject, isPlain, type Fields } from './shape.js';

/** Gives what the caller may read of some properties, were they those of one stored object. */
type Reader = (fields: Fields) => Fields;

/** By the filtered copy of each resource, and by every form that a serializer gives it. */
const readers = new WeakMap<object, { read: Reader; nested: readonly unknown[] }>();

/**
 * Gives filtered data the classes of the original, so that `@Exclude` holds and `@Expose` works from
 * what the caller may read.
 */
export function keepClasses(visit: Visit, original: unknown, filtered: unknown): unknown {
  const { resource, options } = visit.route;
  const origins = new Map<Fields, Fields>();
  const dressed = dress(original, filtered, origins);
  if (!resource) return dressed;

  const { access } = admissionOf(visit).state;
  const nested = [resource.meta, resource.parent?.at];
  const core = resource.core.filter((name) => !nested.includes(name));
  const at = (typeof options.list === 'object' ? options.list.at : undefined) ?? options.at;
  const declared = new Set([valueAt(dressed, at)].flat());
  for (const [copy, stored] of origins) {
    if (!declared.has(copy) && !core.some((name) => Object.hasOwn(copy, name))) continue;
    const read: Reader = (fields) => {
      // A protection's rule can read a property that the serializer has excluded.
      const facts = Object.fromEntries(core.map((name) => [name, stored[name]]));
      return access.read(resource, { ...copy, ...fields, ...facts });
    };
    readers.set(copy, { read, nested });
    hideGetters(copy, read);
  }
  return dressed;
}

/** Filters a serializer's output again, for the names that `@Expose` has added. */
export function refilter(input: unknown, output: unknown): unknown {
  if (!isObject(input) || input === output) return output;
  if (Array.isArray(output)) return output.map((item, index) => refilter(input[index], item));
  if (!isPlain(output)) return output;
  const reader = readers.get(input);
  const readable = reader?.read(output);
  const result = Object.fromEntries(
    Object.entries(output).flatMap(([name, value]): [string, unknown][] => {
      if (readable && reader?.nested.includes(name)) return [[name, readable[name]]];
      const isHidden = readable && !Object.hasOwn(readable, name);
      return isHidden && !Object.prototype.propertyIsEnumerable.call(input, name)
        ? []
        : [[name, refilter(input[name], value)]];
    }),
  );
  if (reader) readers.set(result, reader);
  return result;
}

/** The getters that `dress` carried over are its only own accessors. */
function hideGetters(copy: Fields, read: Reader): void {
  const getters = Object.entries(Object.getOwnPropertyDescriptors(copy)).filter(
    ([, descriptor]) => descriptor.get !== undefined,
  );
  if (getters.length === 0) return;
  const readable = read(Object.fromEntries(getters.map(([name]) => [name, true])));
  for (const [name] of getters) {
    if (!Object.hasOwn(readable, name)) Object.defineProperty(copy, name, { value: undefined });
  }
}

function valueAt(value: unknown, at: string | undefined): unknown {
  if (at === undefined || !isObject(value)) return value;
  return at.split('.').reduce<unknown>((one, key) => (isObject(one) ? one[key] : undefined), value);
}
