import type { Enforcer } from '@bylaw/core';
import type { Caller } from '@bylaw/core/internal';
import { resolvesPayloads } from '../base/nest-private.js';
import { isObject } from '../base/objects.js';
import { rethrow } from '../runtime/exceptions.js';
import { admissionOf, type GuardedInvocation } from '../runtime/invocation.js';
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
  let current = first;

  async function redactValue(value: unknown): Promise<unknown> {
    const isItem = list && (list === true || !list.at) && isObject(value) && !Array.isArray(value);
    if (!isItem) return redactData(current, value);
    const [kept = DROPPED] = (await redactData(current, [value])) as unknown[];
    return kept;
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
