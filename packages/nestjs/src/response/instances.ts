import { isThenable } from '@bylaw/core/internal/http';
import { admissionOf, type Visit } from '../request/visit.js';
import { after } from './after.js';
import { dress } from './dress.js';
import { filterWhenRead } from './related.js';
import { isObject, isPlain, type Fields } from './shape.js';

/** Gives what the caller may read of some properties, were they those of one stored object. */
type Read = (fields: Fields) => Promise<Fields>;

export interface Reader {
  readonly read: Read;
  /** The keys that hold meta properties and a parent resource, in that order. */
  readonly nested: readonly (string | undefined)[];
  readonly core: readonly string[];
  readonly stored: Fields;
}

/** By the filtered copy of each resource, and by every form that a serializer gives it. */
const readers = new WeakMap<object, Reader>();

export function readerOf(copy: unknown): Reader | undefined {
  return isObject(copy) ? readers.get(copy) : undefined;
}

/**
 * Gives filtered data the classes of the original, so that `@Exclude` holds and `@Expose` works from
 * what the caller may read. It returns a promise if a class has getters, whose names need deciding.
 */
export function keepClasses(visit: Visit, original: unknown, filtered: unknown): unknown {
  const admission = admissionOf(visit);
  const resource = visit.route.resource ?? admission.resource;
  const { access, grant } = admission.state;
  const origins = new Map<Fields, Fields>();
  const dressed = dress(original, filtered, origins);
  if (!resource && !grant) return dressed;

  const nested = [resource?.meta, resource?.parent?.at];
  const core = resource?.core.filter((name) => !nested.includes(name)) ?? [];
  const declared = new Set([valueAt(dressed, placeOf(visit))].flat());
  const isGraphql = visit.route.call?.transport === 'graphql';
  const pending: (() => Promise<void>)[] = [];
  for (const [copy, stored] of origins) {
    // A property list can take the core properties off the copy.
    const isResource =
      declared.has(copy) || core.some((name) => Object.hasOwn(grant ? stored : copy, name));
    if (resource && !isResource) continue;
    const shown = { ...copy };
    // A protection's rule can read a property that the serializer has excluded.
    const facts = (): Fields => Object.fromEntries(core.map((name) => [name, stored[name]]));
    const read: Read = async (fields) => {
      const whole = { ...shown, ...fields, ...facts() };
      const readable = resource ? await access.readAsync(resource, whole) : whole;
      return grant ? grant.read(readable) : readable;
    };
    readers.set(copy, { read, nested, core, stored });
    const getters = isPlain(copy) ? [] : gettersOf(copy);
    if (getters.length > 0) pending.push(() => hideGetters(copy, getters, read));
    if (!visit.route.resource) continue;
    // Only GraphQL waits for a promise inside a result.
    const promised = isGraphql ? Object.keys(shown).filter((name) => isThenable(shown[name])) : [];
    const lazy = [...getters, ...promised].filter((name) => !core.includes(name));
    filterWhenRead(copy, lazy, (name, value) =>
      filterRelated(visit, { ...shown, ...facts(), [name]: value }, name),
    );
  }
  return pending.length === 0 ? dressed : inTurn(pending).then(() => dressed);
}

/** Filters one property of a resource, by giving the filter a response that holds the resource. */
function filterRelated(visit: Visit, holder: Fields, name: string): unknown {
  const value = holder[name];
  const isFiltered = (one: unknown): boolean =>
    !isObject(one) || one instanceof Date || readers.has(one);
  if ([value].flat().every(isFiltered)) return value;
  const at = placeOf(visit);
  const body = (at?.split('.') ?? []).reduceRight<unknown>(
    (inner, key) => ({ [key]: inner }),
    visit.route.options.list ? [holder] : holder,
  );
  const pick = (result: unknown): unknown =>
    ([valueAt(result, at)].flat()[0] as Fields | undefined)?.[name];
  return after(admissionOf(visit).filter?.(body, { status: 200 }), (filtered) =>
    pick(filtered) === value ? value : after(keepClasses(visit, body, filtered), pick),
  );
}

/** Where the route says that its resource, or its list, stands in a response. */
function placeOf({ route: { options } }: Visit): string | undefined {
  return (typeof options.list === 'object' ? options.list.at : undefined) ?? options.at;
}

/** Filters a serializer's output again, for the names that `@Expose` has added. */
export async function refilter(input: unknown, output: unknown): Promise<unknown> {
  if (!isObject(input) || input === output) return output;
  if (Array.isArray(output)) {
    return inTurn(output.map((item, index) => () => refilter(input[index], item)));
  }
  if (!isPlain(output)) return output;
  const reader = readers.get(input);
  const readable = reader && (await reader.read(output));
  const entries: [string, unknown][] = [];
  for (const [name, value] of Object.entries(output)) {
    const isHidden = readable && !Object.hasOwn(readable, name);
    if (readable && reader.nested.includes(name)) {
      entries.push([name, readable[name]]);
    } else if (!isHidden || Object.prototype.propertyIsEnumerable.call(input, name)) {
      entries.push([name, isObject(value) ? await refilter(input[name], value) : value]);
    }
  }
  const result = Object.fromEntries(entries);
  if (reader) readers.set(result, reader);
  return result;
}

/** One after another, or a long list would send a remote check's server all its requests at once. */
async function inTurn<T>(steps: readonly (() => Promise<T>)[]): Promise<T[]> {
  const results: T[] = [];
  for (const step of steps) results.push(await step());
  return results;
}

/** The getters that `dress` carried over are its only own accessors. */
function gettersOf(copy: Fields): string[] {
  return Object.entries(Object.getOwnPropertyDescriptors(copy)).flatMap(([name, descriptor]) =>
    descriptor.get === undefined ? [] : [name],
  );
}

async function hideGetters(copy: Fields, getters: readonly string[], read: Read): Promise<void> {
  const readable = await read(Object.fromEntries(getters.map((name) => [name, true])));
  for (const name of getters) {
    if (!Object.hasOwn(readable, name)) Object.defineProperty(copy, name, { value: undefined });
  }
}

function valueAt(value: unknown, at: string | undefined): unknown {
  if (at === undefined || !isObject(value)) return value;
  return at.split('.').reduce<unknown>((one, key) => (isObject(one) ? one[key] : undefined), value);
}
