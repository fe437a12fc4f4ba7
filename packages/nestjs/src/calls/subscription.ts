import type { ExecutionContext } from '@nestjs/common';
import { rethrow } from '../request/exceptions.js';
import { admissionOf, type Visit } from '../request/visit.js';
import { isObject } from '../response/shape.js';
import { DROPPED } from '../response/streams.js';
import type { Call } from './call.js';
import { resolvesPayloads } from './kind.js';

/**
 * Filters each event of a subscription. It outlives versions of the policy, so it is decided again
 * at the first event after a reload. No generator, whose `return` would wait for the next event.
 */
export function filterEvents(
  first: Visit,
  context: ExecutionContext,
  events: unknown,
  filterData: (visit: Visit, value: unknown) => unknown,
): unknown {
  if (!isObject(events) || !(Symbol.asyncIterator in events)) return events;
  const source = (events as unknown as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  const { route } = first;
  const field = resolvesPayloads(context.getHandler())
    ? undefined
    : (first.request as Call).info?.fieldName;
  let visit = first;

  async function filterValue(value: unknown): Promise<unknown> {
    const { list } = route.options;
    const isItem = list && (list === true || !list.at) && isObject(value) && !Array.isArray(value);
    if (!isItem) return filterData(visit, value);
    const [kept = DROPPED] = (await filterData(visit, [value])) as unknown[];
    return kept;
  }

  async function filterEvent(payload: unknown): Promise<unknown> {
    const version = route.call?.enforcer.version;
    if (visit.version !== version) {
      // Core keeps its version of the policy on the request, under a symbol.
      const request = Object.fromEntries(Object.entries(visit.request)) as Call;
      visit = { route, request, version, depth: 0, admission: await route.pipeline.admit(request) };
    }
    if (!admissionOf(visit).filter) return payload;
    if (field === undefined || !isObject(payload)) return filterValue(await payload);
    const value = await filterValue(await payload[field]);
    return value === DROPPED ? value : { ...payload, [field]: value };
  }

  const stop = async (): Promise<IteratorResult<unknown>> =>
    (await source.return?.()) ?? { done: true, value: undefined };
  const filtered: AsyncIterableIterator<unknown> = {
    [Symbol.asyncIterator]: () => filtered,
    return: stop,
    async next() {
      try {
        for (;;) {
          const step = await source.next();
          if (step.done) return step;
          const value = await filterEvent(step.value);
          if (value !== DROPPED) return { done: false, value };
        }
      } catch (error) {
        await stop();
        rethrow(error, context);
      }
    },
  };
  return filtered;
}
