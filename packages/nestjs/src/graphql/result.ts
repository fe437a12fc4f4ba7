import { after, fromApp, isThenable, mapAtOnce } from '@bylaw/core/internal/http';
import { isObject, type Fields } from '../base/objects.js';
import { ownRedactionOf, type Invocation } from '../runtime/invocation.js';
import { redactKeepingClasses } from '../runtime/serializer.js';
import { redactObjectStream } from '../runtime/streams.js';

/** As deep as the `node` of a connection's edges. It also ends the walk of a cycle. */
const ENVELOPE_DEPTH = 3;

/** Redacts what a query, a mutation or a field returned. The answer may be a promise. */
export function redactResolved(invocation: Invocation, value: unknown): unknown {
  const redact = ownRedactionOf(invocation);
  return redact ? (redactObjectStream(value, redact) ?? redactData(invocation, value)) : value;
}

export function redactData(invocation: Invocation, value: unknown): unknown {
  return after(awaitNested(value), (data) =>
    redactKeepingClasses(invocation, data, undefined, true),
  );
}

/** GraphQL waits for promises inside a result, and would send what they give unredacted. */
export function awaitNested(result: unknown): unknown {
  // Relations lead to one object in many ways.
  const settled = Array.from({ length: ENVELOPE_DEPTH + 1 }, () => new Map<object, unknown>());
  function settle(value: unknown, depth: number): unknown {
    if (isThenable(value)) return after(fromApp(value), (inner) => settle(inner, depth));
    const known = settled[depth];
    if (!known || !isObject(value) || ArrayBuffer.isView(value)) return value;
    if (!known.has(value))
      known.set(
        value,
        withSettled(value, (inner) => settle(inner, depth + 1)),
      );
    return known.get(value);
  }
  return settle(result, 0);
}

function withSettled(value: Fields, settle: (inner: unknown) => unknown): unknown {
  const names = Object.keys(value);
  const inner = mapAtOnce(names, (name) => settle(value[name]));
  if (!(inner instanceof Promise)) return value;
  return inner.then((values) => {
    if (Array.isArray(value)) return values;
    const fields = Object.fromEntries(names.map((name, index) => [name, values[index]]));
    return Object.setPrototypeOf(fields, Object.getPrototypeOf(value) as object | null) as object;
  });
}
