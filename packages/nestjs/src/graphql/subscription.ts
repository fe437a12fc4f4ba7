import type { Enforcer } from '@bylaw/core';
import type { Caller } from '@bylaw/core/internal';
import { logger } from '../base/logger.js';
import { resolvesPayloads } from '../base/nest-private.js';
import { isObject, propertyOf, type Fields } from '../base/objects.js';
import { declares } from '../plan/properties.js';
import { rethrow } from '../runtime/exceptions.js';
import { admissionOf, warnOnce, type GuardedInvocation } from '../runtime/invocation.js';
import { DROPPED } from '../runtime/streams.js';
import type { ResolverCall } from './call.js';
import { redactData } from './result.js';

/**
 * Redacts each event of a subscription. It outlives versions of the policy, so it is decided again
 * at the first event after a reload. No generator, whose `return` would wait for the next event.
 */
export function redactEvents(
  first: GuardedInvocation,
  events: unknown,
  enforcer: Enforcer,
): unknown {
  if (!isObject(events) || !(Symbol.asyncIterator in events)) return events;
  const source = (events as unknown as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  const { plan, executor, context } = first;
  const { list } = plan.options;
  const { info } = first.request as ResolverCall;
  const field = resolvesPayloads(context.getHandler()) ? undefined : info.fieldName;
  const path = (list === true ? undefined : list?.at?.split('.')) ?? [];
  let current = first;

  async function redactValue(value: unknown): Promise<unknown> {
    const item = path.reduce(propertyOf, value);
    const isItem = isObject(item) && !Array.isArray(item) && !(path.length > 0 && isList(item));
    if (!list || !isItem) return redactData(current, value);
    if (path.length === 0 && field === undefined) checkIsItem(current, item);
    const redacted = await redactData(current, withAt(value, path, [item]));
    const [kept] = path.reduce(propertyOf, redacted) as unknown[];
    return kept === undefined ? DROPPED : withAt(redacted, path, kept);
  }

  async function redactEvent(payload: unknown): Promise<unknown> {
    const { policy } = admissionOf(current).state.access as Caller;
    if (policy.version !== enforcer.version) {
      // Core keeps its version of the policy on the request, under a symbol that this copy lacks.
      const request = Object.fromEntries(Object.entries(current.request)) as ResolverCall;
      current = {
        plan,
        executor,
        context,
        request,
        depth: 0,
        admission: await plan.admit(request),
      };
    }
    if (!admissionOf(current).filter) return payload;
    if (field === undefined || !isObject(payload)) return redactValue(await payload);
    const value = await redactValue(await payload[field]);
    return value === DROPPED ? value : { ...payload, [field]: value };
  }

  const stop = async (): Promise<IteratorResult<unknown>> =>
    (await source.return?.()) ?? { done: true, value: undefined };
  const redacted: AsyncIterableIterator<unknown> = {
    [Symbol.asyncIterator]: () => redacted,
    return: stop,
    async next() {
      try {
        for (;;) {
          const step = await source.next();
          if (step.done) return step;
          const value = await redactEvent(step.value);
          if (value !== DROPPED) return { done: false, value };
        }
      } catch (error) {
        await stop();
        rethrow(error, context);
      }
    },
  };
  return redacted;
}

/** A collection of an ORM or a Set, which a list route takes as it takes an array. */
function isList(value: Fields): boolean {
  const json = typeof value.toJSON === 'function' ? (value.toJSON as () => unknown)() : value;
  return isObject(json) && Symbol.iterator in json;
}

/** A copy of an envelope, with another value at the end of a path. */
function withAt(envelope: unknown, [name, ...rest]: readonly string[], value: unknown): unknown {
  if (name === undefined) return value;
  const inner = withAt(propertyOf(envelope, name), rest, value);
  return Object.assign(Array.isArray(envelope) ? [] : {}, envelope, { [name]: inner });
}

/** `each` would judge an envelope in place of its item, and drop every event without a word. */
function checkIsItem({ plan, executor }: GuardedInvocation, payload: Fields): void {
  const resource = plan.declared.served?.resource;
  const names = Object.keys(payload);
  const key = names.find((name) => isObject(payload[name]));
  if (!resource || key === undefined || names.some((name) => declares(resource, name))) return;
  if (resource.core.some((name) => name in payload)) return;
  const line =
    `a payload has none of the properties of a ${resource.name}. ` +
    `If "resolve" takes the item out of it, name its key in "list.at", as in at: "${key}".`;
  warnOnce(executor, 'payload', line, logger);
  // For an open resource, the rule of `each` may be written for the payload as it is.
  if (resource.closed) throw new Error(`${plan.label}: ${line}`);
}
