import { after, fromApp, isDeferred, isThenable, mapInTurn } from '@bylaw/core/internal/http';
import { originOf, redactWithOrigins } from '@bylaw/core/internal/http';
import { reportSuccessor, withClasses } from '@bylaw/core/internal/http';
import type { BodyHead, MaybePromise, Origin } from '@bylaw/core/internal/http';
import { isObject, isObjectLiteral, type Fields } from '../base/objects.js';
import { admissionOf, warnOnce, type Invocation } from './invocation.js';

/** Redacts a part of a serializer's output that matches no part of its input. */
type RedactNew = (value: unknown) => unknown;

/**
 * Redacts a result for a reader that can tell a class from its JSON, as a serializer can.
 *
 * @param isForGraphql Whether methods and promises are read as properties, as GraphQL reads them.
 */
export function redactKeepingClasses(
  invocation: Invocation,
  value: unknown,
  head: BodyHead = { status: 200 },
  isForGraphql = false,
): unknown {
  const { filter: redact } = admissionOf(invocation);
  if (!redact) return value;
  return after(redactWithOrigins(redact, value, head), (redaction) => {
    invocation.trace = redaction;
    invocation.stopIntercepting?.(redaction);
    return withClasses(redaction, isForGraphql);
  });
}

/** Redacts a serializer's output, for what `@Expose` has added to its redacted input. */
export function redactSerialized(
  input: unknown,
  output: unknown,
  invocation: Invocation,
  redactNew?: RedactNew,
): unknown {
  if (input instanceof Promise || output instanceof Promise) {
    return after(input instanceof Promise ? input : undefined, (from: unknown) =>
      after(fromApp(output), (made) => redactSerialized(from, made, invocation, redactNew)),
    );
  }
  const isList = Array.isArray(output);
  if (input === output || !(isList || isObjectLiteral(output))) return output;
  const origin = originOf(input);
  const parts = partsOf(input, isList);
  if (!parts) return redactNew ? redactNew(output) : output;

  // An entry keeps a promise of the app's from being awaited: JSON must not show what it gives.
  const redactEntry = (name: string): MaybePromise<[string, unknown]> => {
    const made = (output as Fields)[name];
    if (!isObject(made)) return [name, made];
    const from: unknown = Reflect.get(parts, name);
    const inner =
      origin && (origin.resource ?? origin.isPart) && !isList
        ? (one: unknown) => origin.redact(name, one)
        : redactNew;
    const redact = (): unknown => fromApp(redactSerialized(from, made, invocation, inner));
    if (!isThenable(from) || isDeferred(from)) return after(redact(), (part) => [name, part]);
    const pending = new Promise((resolve) => resolve(redact()));
    // Only GraphQL waits for it, so a rejection could go unhandled.
    pending.catch(() => undefined);
    return [name, pending];
  };
  const names = isList ? Array.from(output.keys(), String) : readableNames(parts, output, origin);
  // In turn, or a long list would send a remote check's server all its requests at once.
  const entries = after(names, (all) => mapInTurn(all, redactEntry));
  return after(entries, (done) => {
    const result = isList ? done.map(([, part]) => part) : Object.fromEntries(done);
    if (origin?.resource) warnOfSkippedToJson(invocation, origin, result);
    // GraphQL resolves a union by it, and a serializer leaves out what is not enumerable.
    const { __typename: value } = parts as Fields;
    if (origin && invocation.plan.transport === 'graphql' && value && !('__typename' in result))
      Object.defineProperty(result, '__typename', { value });
    reportSuccessor(invocation.trace, input as object, result, origin);
    return result;
  });
}

/** The items or the properties of the input, if it can be what the output was made of. */
function partsOf(input: unknown, isList: boolean): object | undefined {
  if (isList) return Array.isArray(input) || input instanceof Set ? [...(input as [])] : undefined;
  if (input instanceof Map) return Object.fromEntries(input) as object;
  return originOf(input) || isObjectLiteral(input) ? (input as object) : undefined;
}

/** Asks only about the names that the serializer has added. The others are decided already. */
function readableNames(input: object, output: Fields, origin?: Origin): MaybePromise<string[]> {
  const names = Object.keys(output);
  const added = names.filter((name) => !Object.prototype.propertyIsEnumerable.call(input, name));
  if (!origin || added.length === 0) return names;
  return after(origin.readable(added), (readable) =>
    names.filter((name) => !added.includes(name) || readable.includes(name)),
  );
}

/** The serializer never calls `toJSON`, which is a common way to hide a password. */
function warnOfSkippedToJson({ executor }: Invocation, origin: Origin, sent: object): void {
  const { source, json } = origin;
  if (source === json || !isObject(json)) return;
  const names = Object.keys(sent).filter(
    (name) => Object.hasOwn(source, name) && Reflect.get(sent, name) != null && !(name in json),
  );
  if (names.length === 0) return;
  warnOnce(
    executor,
    'toJSON',
    `ClassSerializerInterceptor sends ${names.map((name) => JSON.stringify(name)).join(', ')}, ` +
      "which the object's toJSON leaves out. If that is not meant, use @Exclude() or a protection.",
  );
}
