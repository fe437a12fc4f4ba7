// A redaction that keeps classes keeps a cycle of relations too, since a serializer may cut it.
// If nothing does, the transport fails without naming the cause, or sends no reply at all.
import { originOf } from '@bylaw/core/internal/http';
import { isObject, type Fields } from '../base/objects.js';
import type { Invocation } from './invocation.js';

const LEAVE_OUT = 'Leave one of these relations out';

/** Throws if relations form a cycle in a value that is about to be sent as JSON. */
export function refuseCycle(invocation: Invocation, value: unknown): void {
  const cycle = cycleIn(invocation, value, jsonOf);
  if (cycle) throw new Error(`${cycle} ${LEAVE_OUT}.`);
}

/** Throws what a serializer threw, or the cycle of relations that made it run out of stack. */
export function explainOverflow(invocation: Invocation, error: unknown): never {
  const given = invocation.result?.value;
  const cycle = error instanceof RangeError && cycleIn(invocation, given, (one) => one);
  if (!cycle) throw error;
  const advice = `${LEAVE_OUT}, or give the serializer "enableCircularCheck".`;
  throw new Error(`${cycle} ${advice}`, { cause: error });
}

function jsonOf(value: Fields, key: string): unknown {
  return typeof value.toJSON === 'function'
    ? (value.toJSON as (key: string) => unknown)(key)
    : value;
}

/** Describes the first cycle. `shownOf` gives what the reader of an object goes on with. */
function cycleIn(
  { plan, trace }: Invocation,
  root: unknown,
  shownOf: (value: Fields, key: string) => unknown,
): string | undefined {
  const served = plan.declared.served?.resource;
  if (!trace || !served || !(served.parent ?? Object.keys(served.relations).length > 0))
    return undefined;
  const done = new Set<object>();
  /** The objects that lead to the present one, each with the relation that it was left by. */
  const way = new Map<object, string | undefined>();

  function visit(value: unknown, key: string): string | undefined {
    if (!isObject(value) || ArrayBuffer.isView(value) || done.has(value)) return undefined;
    const resource = originOf(value)?.resource;
    if (way.has(value)) {
      const steps = [...way.values()].slice([...way.keys()].indexOf(value)).filter(Boolean);
      if (steps.length === 0) return undefined;
      return `${plan.label}: the ${resource?.name ?? 'result'} holds itself, through ${steps.join(', ')}, so it cannot be sent.`;
    }
    const shown = shownOf(value, key);
    for (const [name, inner] of isObject(shown) ? Object.entries(shown) : []) {
      const isRelation = resource && Object.hasOwn(resource.relations, name);
      way.set(value, isRelation ? `${resource.name}.${name}` : undefined);
      const cycle = visit(inner, name);
      if (cycle) return cycle;
    }
    way.delete(value);
    done.add(value);
    return undefined;
  }
  return visit(root, '');
}
