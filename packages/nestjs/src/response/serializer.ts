import { isDeferred, originOf, reportSuccessor } from '@bylaw/core/internal/http';
import type { Origin, Trace } from '@bylaw/core/internal/http';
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
  trace: Trace | undefined,
  redact?: Redact,
): Promise<unknown> {
  if (isDeferred(input)) return refilter(await input, await output, trace, redact);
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
      list.push(await refilter(items?.[at], item, trace, redact));
  } else {
    const fields = (input instanceof Map ? Object.fromEntries(input) : input) as Fields;
    const entries: [string, unknown][] = [];
    for (const name of await readableNames(fields, output, origin)) {
      const value = output[name];
      const inner = origin?.resource ? (found: unknown) => origin.redact(name, found) : redact;
      entries.push([
        name,
        isObject(value) ? await refilter(fields[name], value, trace, inner) : value,
      ]);
    }
    result = Object.fromEntries(entries);
  }
  if (origin) serialized.set(result, origin);
  if (trace) reportSuccessor(trace, input as object, result);
  return result;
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
