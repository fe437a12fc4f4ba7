import { after, isThenable, redactWithOrigins, withClasses } from '@bylaw/core/internal/http';
import type { BodyHead } from '@bylaw/core/internal/http';
import type { ExecutionContext } from '@nestjs/common';
import { logger } from '../logger.js';
import { admissionOf, type Visit } from '../request/visit.js';
import { isObject, type Fields } from '../response/shape.js';
import { DROPPED, EVENT, filterObjects } from '../response/streams.js';
import { filterEvents } from './subscription.js';

/** Filters what a resolver or a message handler returned. The answer may be a promise. */
export function filterReply(visit: Visit, context: ExecutionContext, value: unknown): unknown {
  const { filter } = admissionOf(visit);
  const { call } = visit.route;
  if (call?.method === 'SUBSCRIPTION') return filterEvents(visit, context, value, filterData);
  // No one receives what an event's handler returns.
  if (!filter || call?.method === 'EVENT') return value;
  const streamed = filterObjects(value, filter);
  if (streamed) return streamed;
  if (call?.transport === 'graphql') return filterData(visit, value);
  // An observable may give the items of a list one by one, and each is a message of its own.
  const message = call?.transport === 'ws' && isWsResponse(value) ? value : undefined;
  const given = message ? message.data : value;
  return after(filterData(visit, given, EVENT), (data) => {
    if (data === undefined && given !== undefined) return DROPPED;
    return message ? { event: message.event, data } : data;
  });
}

function filterData(visit: Visit, value: unknown, head: BodyHead = { status: 200 }): unknown {
  const { filter } = admissionOf(visit);
  if (!filter) return value;
  const isGraphql = visit.route.call?.transport === 'graphql';
  return after(isGraphql ? settle(value, 0) : value, (data) =>
    after(redactWithOrigins(filter, data, head), (redaction) =>
      withClasses((visit.trace = redaction), isGraphql),
    ),
  );
}

/** GraphQL waits for promises inside a result, and would send what they give unfiltered. */
function settle(value: unknown, depth: number): unknown {
  if (isThenable(value)) return Promise.resolve(value).then((inner) => settle(inner, depth));
  if (!isObject(value) || depth > ENVELOPE_DEPTH || ArrayBuffer.isView(value)) return value;
  const entries = Object.entries(value);
  const inner = entries.map(([, one]) => settle(one, depth + 1));
  if (!inner.some((one) => one instanceof Promise)) return value;
  return Promise.all(inner).then((values) => {
    if (Array.isArray(value)) return values;
    const copy = Object.create(Object.getPrototypeOf(value) as object | null) as Fields;
    const fields = Object.fromEntries(entries.map(([name], index) => [name, values[index]]));
    return Object.defineProperties(copy, Object.getOwnPropertyDescriptors(fields));
  });
}

/** As deep as the `node` of a connection's edges. It also ends the walk of a cycle. */
const ENVELOPE_DEPTH = 3;

function isWsResponse(value: unknown): value is Fields {
  if (!isObject(value) || !value.event) return false;
  return Object.keys(value).every((name) => name === 'event' || name === 'data');
}

/** Filters what a gateway's handler answers through `@Ack()`. */
export function filterAcknowledgement(visit: Visit, context: ExecutionContext): void {
  if (context.getType() !== 'ws' || !admissionOf(visit).filter) return;
  const args = context.getArgs<unknown[]>();
  const index = args.findIndex((one) => typeof one === 'function');
  if (index < 0) return;
  const acknowledge = args[index] as (...values: unknown[]) => void;
  const send = async (values: unknown[]): Promise<void> =>
    acknowledge(...(await Promise.all(values.map((value) => filterData(visit, value)))));
  // The handler may have returned long ago, so Nest's exception filters are out of reach.
  args[index] = (...values: unknown[]) => void send(values).catch((error) => logger.error(error));
}
