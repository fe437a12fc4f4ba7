import { isDeferred, isThenable, originOf, reportSuccessor } from '@bylaw/core/internal/http';
import type { Origin } from '@bylaw/core/internal/http';
import type { Visit } from '../request/visit.js';
import { isObject, isPlain, type Fields } from './shape.js';

/** Redacts a part of a serializer's output that comes from nothing that was filtered as a whole. */
type Redact = (value: unknown) => unknown;

/** By what a serializer has made of a filtered copy. */
const serialized = new WeakMap<object, Origin>();

/** Where a filtered object came from, in whichever form it has reached. */
export function originBehind(value: unknown): Origin | undefined {
  return isObject(value) ? (originOf(value) ?? serialized.get(value)) : undefined;
}

/** Filters a serializer's output again, for what `@Expose` has added to its input. */
export async function refilter(
  input: unknown,
  output: unknown,
  visit: Visit,
  redact?: Redact,
): Promise<unknown> {
  if (input instanceof Promise) return refilter(await input, await output, visit, redact);
  if (output instanceof Promise) return refilter(undefined, await output, visit, redact);
  if (input === output || !(Array.isArray(output) || isPlain(output))) return output;
  const origin = originBehind(input);
  const isData = isPlain(input) || input instanceof Map;
  const items =
    Array.isArray(input) || input instanceof Set ? [...(input as unknown[])] : undefined;
  if (Array.isArray(output) ? !items : !origin && !isData) return redact ? redact(output) : output;

  // One after another, or a long list would send a remote check's server all its requests at once.
  let result: object;
  if (Array.isArray(output)) {
    const list: unknown[] = (result = []);
    for (const [at, item] of output.entries())
      list.push(...(await refilterPart(items?.[at], item, visit, redact)));
  } else {
    const fields = (input instanceof Map ? Object.fromEntries(input) : input) as Fields;
    const entries: [string, unknown][] = [];
    for (const name of await readableNames(fields, output, origin)) {
      const value = output[name];
      const inner = origin?.resource ? (found: unknown) => origin.redact(name, found) : redact;
      const [part] = isObject(value)
        ? await refilterPart(fields[name], value, visit, inner)
        : [value];
      entries.push([name, part]);
    }
    result = Object.fromEntries(entries);
  }
  if (origin) serialized.set(result, origin);
  if (origin?.resource) warnPastToJson(visit, origin, result);
  if (visit.trace) reportSuccessor(visit.trace, input as object, result);
  return result;
}

/** In a tuple, so that a promise of the app's stays one. JSON shows nothing of what it gives. */
async function refilterPart(...args: Parameters<typeof refilter>): Promise<[unknown]> {
  const [input] = args;
  const part = refilter(...args);
  if (!isThenable(input) || isDeferred(input)) return [await part];
  // Only GraphQL waits for it.
  part.catch(() => undefined);
  return [part];
}

/** The names that the input had are decided already. */
async function readableNames(
  input: Fields,
  output: Fields,
  origin: Origin | undefined,
): Promise<string[]> {
  const names = Object.keys(output);
  const added = names.filter((name) => !Object.prototype.propertyIsEnumerable.call(input, name));
  if (!origin || added.length === 0) return names;
  const readable = await origin.readable(added);
  return names.filter((name) => !added.includes(name) || readable.includes(name));
}

/** The serializer never calls `toJSON`, which is a common way to hide a password. */
function warnPastToJson({ route }: Visit, { source, json }: Origin, sent: object): void {
  if (source === json || !isObject(json)) return;
  const names = Object.keys(sent).filter(
    (name) => Object.hasOwn(source, name) && Reflect.get(sent, name) != null && !(name in json),
  );
  if (names.length === 0) return;
  route.warn?.(
    'toJSON',
    `ClassSerializerInterceptor sends ${names.map((name) => JSON.stringify(name)).join(', ')}, ` +
      "which the object's toJSON leaves out. If that is not meant, use @Exclude() or a protection.",
  );
}
