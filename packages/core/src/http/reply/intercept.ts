import { isObject } from '../../condition/lookup.js';
import { declaresJson } from '../intercept-body.js';
import { dropMeasures, dropStaleMeasures, headOf, refuseEncoded } from '../intercept-head.js';
import { fail, type Guard, type Output } from '../intercept-output.js';
import { addGuard, watchNodeResponse } from '../intercept.js';
import type { ResponseHead } from '../types.js';
import { filterFetchResponse, isFetchResponse } from './fetch-response.js';
import { fastifyInternal } from './internal.js';
import { guardSchema, removeSerializer, type Filtering } from './schema.js';
import type { Reply } from './types.js';

const SENDING = Symbol.for('@bylaw/core/sending');

interface Watched extends Reply {
  [SENDING]: {
    readonly output: Output;
    /** Fastify's own. */
    readonly send: (body: unknown) => unknown;
    serializer: object | undefined;
    /** What an adapter has filtered by other means, which a response schema must still respect. */
    earlier: Filtering | undefined;
  };
}

/** True while Fastify hands `send` something that was thrown, which need not be an Error. */
const isThrown = fastifyInternal('fastify.reply.isError');

/**
 * `interceptResponse` for Fastify: filters what a handler returns, gives to `reply.send` or writes
 * to `reply.raw`, before any `preSerialization` or `onSend` hook sees it.
 *
 * @returns A function that takes the filter off again. An adapter that has filtered the body by
 * other means tells it how, so that a response schema brings nothing back.
 */
export function interceptReply(
  reply: Reply,
  filter: Guard['filter'],
  onError: Guard['onError'],
): (earlier?: Filtering) => void {
  const watched = reply as Watched;
  if (!(SENDING in reply)) {
    const output = watchNodeResponse(reply.raw);
    watched[SENDING] = {
      output,
      send: reply.send as typeof send,
      serializer: undefined,
      earlier: undefined,
    };
    reply.send = send;
  }
  const release = addGuard(watched[SENDING].output, {
    filter,
    onError(error) {
      makeWayForError(watched);
      onError(error);
    },
  });
  return (earlier) => {
    release();
    watched[SENDING].earlier = earlier;
  };
}

function send(this: Watched, body?: unknown): unknown {
  const { output, serializer, earlier, send: proceed } = this[SENDING];
  const isWatched = output.guards.length > 0;
  if (this.sent) return proceed.call(this, body);
  if (isWatched && output.phase === 'busy') return this;
  // It is still there if a `preSerialization` hook has failed, and this is the answer to that.
  if (serializer) removeSerializer(this, serializer);
  // The filters stay on, since an error handler may answer with the resource.
  if (body instanceof Error || isThrown(this)) {
    if (output.isWritten) makeWayForError(this);
    return proceed.call(this, body);
  }
  if (!isWatched) {
    if (earlier) watchSchema(this, body, { ...earlier, head: headOf(this) });
    return proceed.call(this, body);
  }
  // Fastify ends a response whose head has not left when its handler returns. It is only held back.
  if (body === undefined && output.isWritten && output.phase === 'watching') return this;

  const head = headOf(this);
  output.phase = 'busy';
  output.held = undefined;
  try {
    if (body != null && declaresJson(head)) refuseEncoded(this);
    const filtered = applyFilters(output, body, head);
    if (filtered instanceof Promise) finishLater(this, body, filtered, head);
    else finish(this, body, filtered, head);
  } catch (error) {
    refuse(this, body, error);
  }
  return this;
}

function applyFilters({ guards }: Output, body: unknown, head: ResponseHead): unknown {
  let result = body;
  for (const { filter } of guards) {
    result =
      result instanceof Promise && result !== body
        ? result.then((value) => applyFilter(filter, value, head))
        : applyFilter(filter, result, head);
  }
  return result;
}

function applyFilter(filter: Guard['filter'], body: unknown, head: ResponseHead): unknown {
  return isFetchResponse(body) ? filterFetchResponse(body, filter, head) : filter(body, head);
}

function finishLater(
  reply: Watched,
  body: unknown,
  pending: Promise<unknown>,
  head: ResponseHead,
): void {
  markSent(reply);
  pending
    .then((filtered) => {
      Reflect.deleteProperty(reply, 'sent');
      finish(reply, body, filtered, head);
    })
    .catch((error: unknown) => refuse(reply, body, error));
}

function finish(reply: Watched, body: unknown, filtered: unknown, head: ResponseHead): void {
  const sending = reply[SENDING];
  const { output } = sending;
  dropStaleMeasures(reply, body, filtered);
  // The answer to a HEAD, measured on a body that is not here to be filtered.
  if (body == null && reply.raw.req?.method === 'HEAD' && declaresJson(head)) dropMeasures(reply);
  const filter = (again: unknown): unknown => applyFilters(output, again, head);
  watchSchema(reply, filtered, { body, filtered, head, filter });
  output.phase = 'open';
  sending.send.call(reply, filtered);
}

function watchSchema(reply: Watched, sent: unknown, filtering: Filtering): void {
  const schemas = reply.request.routeOptions.schema?.response;
  if (isObject(schemas)) reply[SENDING].serializer = guardSchema(reply, schemas, sent, filtering);
}

function refuse(reply: Watched, body: unknown, error: unknown): void {
  markSent(reply);
  fail(reply[SENDING].output, error);
  // Nothing will read the stream now, and it may hold a file or a connection.
  const { pipe, destroy } = (body ?? {}) as Record<string, unknown>;
  if (typeof pipe === 'function' && typeof destroy === 'function') destroy.call(body);
}

/** After a hook has answered, only `sent` keeps Fastify from running the handler. */
function markSent(reply: Reply): void {
  Object.defineProperty(reply, 'sent', { configurable: true, value: true });
}

function makeWayForError(reply: Watched): void {
  Reflect.deleteProperty(reply, 'sent');
  reply[SENDING].output.isWritten = false;
  if (reply.raw.headersSent) return;
  dropMeasures(reply);
  reply.removeHeader('content-encoding');
}
