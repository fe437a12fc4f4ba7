import { after, fromApp, isThenable, mapAtOnce } from '@bylaw/core/internal/http';
import { isObject } from '../base/objects.js';
import { admissionOf, type Invocation } from '../runtime/invocation.js';
import { redactKeepingClasses } from '../runtime/serializer.js';
import { redactObjectStream } from '../runtime/streams.js';

/** As deep as the `node` of a connection's edges. It also ends the walk of a cycle. */
const ENVELOPE_DEPTH = 3;

/** Redacts what a query, a mutation or a field returned. The answer may be a promise. */
export function redactResolved(invocation: Invocation, value: unknown): unknown {
  const { filter: redact } = admissionOf(invocation);
  return redact ? (redactObjectStream(value, redact) ?? redactData(invocation, value)) : value;
}

export function redactData(invocation: Invocation, value: unknown): unknown {
  return after(awaitNested(value, 0), (data) =>
    redactKeepingClasses(invocation, data, undefined, true),
  );
}

/** GraphQL waits for promises inside a result, and would send what they give unredacted. */
function awaitNested(value: unknown, depth: number): unknown {
  if (isThenable(value)) return after(fromApp(value), (inner) => awaitNested(inner, depth));
  if (!isObject(value) || depth > ENVELOPE_DEPTH || ArrayBuffer.isView(value)) return value;
  const names = Object.keys(value);
  const inner = mapAtOnce(names, (name) => awaitNested(value[name], depth + 1));
  if (!(inner instanceof Promise)) return value;
  return inner.then((values) => {
    if (Array.isArray(value)) return values;
    const fields = Object.fromEntries(names.map((name, index) => [name, values[index]]));
    return Object.setPrototypeOf(fields, Object.getPrototypeOf(value) as object | null) as object;
  });
}
