import { isObject } from '../../base/lookup.js';
import { after } from '../../base/wait.js';
import { withClasses } from '../../redact/classes/restore.js';
import type { Trace } from '../../redact/trace.js';
import { chainRedactions, redactWithOrigins, type RedactBody } from '../../redact/body.js';
import { declaresJson, showsResource } from '../node/chunks.js';
import { dropMeasures, dropStaleMeasures, headOf, refuseEncoded } from '../node/head.js';
import { fail, type Guard, type Output } from '../node/interception.js';
import { addGuard, watchNodeResponse } from '../node/intercept.js';
import type { ResponseHead } from '../../pipeline/types.js';
import { fastifyInternal } from './private.js';
import { guardSchema, removeSerializer } from './schema.js';
import type { Reply } from './types.js';

const SENDING = Symbol.for('@bylaw/core/sending');

interface Watched extends Reply {
  [SENDING]: {
    readonly output: Output;
    /** Fastify's own. */
    readonly send: Method;
    serializer: object | undefined;
    /** What an adapter has filtered by other means, which a response schema must still respect. */
    earlier: Trace | undefined;
    /** True while a filtered body is on its way through a method that ends in `send`. */
    isPassing: boolean;
  };
  /** From `@fastify/compress`. */
  compress?: Method | null;
}

type Method = (this: Watched, body?: unknown) => unknown;

/** True while Fastify hands `send` something that was thrown, which need not be an Error. */
const isThrown = fastifyInternal('fastify.reply.isError');

/**
 * `interceptResponse` for Fastify: filters what a handler returns, gives to `reply.send` or
 * `reply.compress`, or writes to `reply.raw`, before any `preSerialization` or `onSend` hook sees it.
 *
 * @returns A function that takes the filter off again. An adapter that has filtered the body by
 * other means tells it how, so that a response schema brings nothing back.
 */
export function interceptReply(
  reply: Reply,
  filter: Guard['filter'],
  onError: Guard['onError'],
): (earlier?: Trace) => void {
  const watched = reply as Watched;
  if (!(SENDING in reply)) {
    const output = watchNodeResponse(reply.raw);
    watched[SENDING] = {
      output,
      send: reply.send as Method,
      serializer: undefined,
      earlier: undefined,
      isPassing: false,
    };
    reply.send = send;
    // It serialises and encodes by itself, so `send` gets nothing that could be read.
    const { compress } = watched;
    if (compress) watched.compress = (body) => filterBefore(compress, watched, body);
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
  const { send: proceed, isPassing } = this[SENDING];
  if (!isPassing) return filterBefore(proceed, this, body);
  this[SENDING].isPassing = false;
  return proceed.call(this, body);
}

function filterBefore(proceed: Method, reply: Watched, body: unknown): unknown {
  const { output, serializer, earlier } = reply[SENDING];
  const isWatched = output.guards.length > 0;
  if (reply.sent) return pass(proceed, reply, body);
  if (isWatched && output.phase === 'busy') return reply;
  // It is still there if a `preSerialization` hook has failed, and this is the answer to that.
  if (serializer) removeSerializer(reply, serializer);
  // The filters stay on, since an error handler may answer with the resource.
  if (body instanceof Error || isThrown(reply)) {
    if (output.isWritten) makeWayForError(reply);
    return reply[SENDING].send.call(reply, body);
  }
  if (!isWatched) {
    if (earlier) watchSchema(reply, body, headOf(reply), earlier);
    return pass(proceed, reply, body);
  }
  // Fastify ends a response whose head has not left when its handler returns. It is only held back.
  if (body === undefined && output.isWritten && output.phase === 'watching') return reply;

  const head = headOf(reply);
  output.phase = 'busy';
  output.held = undefined;
  try {
    // Fastify gives no type to what a plugin has serialised and encoded.
    const mayHoldJson = head.contentType === undefined ? showsResource(head) : declaresJson(head);
    if (body != null && mayHoldJson) refuseEncoded(reply);
    const result = applyFilters(reply, body, head);
    if (result instanceof Promise) finishLater(proceed, reply, body, result, head);
    else finish(proceed, reply, body, result, head);
  } catch (error) {
    refuse(reply, body, error);
  }
  return reply;
}

interface Filtered {
  readonly value: unknown;
  /** Present if the route has a response schema. */
  readonly trace?: Trace;
}

function applyFilters(
  reply: Watched,
  body: unknown,
  head: ResponseHead,
): Filtered | Promise<Filtered> {
  const { guards } = reply[SENDING].output;
  const filter = guards.map((one): RedactBody | undefined => one.filter).reduce(chainRedactions);
  if (!filter) return { value: body };
  if (!schemasOf(reply)) return after(filter(body, head), (value) => ({ value }));
  // A schema reads the getters of a class, which JSON does not show.
  return after(redactWithOrigins(filter, body, head), (trace) =>
    after(withClasses(trace), (value) => ({ value, trace })),
  );
}

function finishLater(
  proceed: Method,
  reply: Watched,
  body: unknown,
  pending: Promise<Filtered>,
  head: ResponseHead,
): void {
  markSent(reply);
  pending
    .then((filtered) => {
      Reflect.deleteProperty(reply, 'sent');
      finish(proceed, reply, body, filtered, head);
    })
    .catch((error: unknown) => refuse(reply, body, error));
}

function finish(
  proceed: Method,
  reply: Watched,
  body: unknown,
  { value, trace }: Filtered,
  head: ResponseHead,
): void {
  dropStaleMeasures(reply, body, value);
  // The answer to a HEAD, measured on a body that is not here to be filtered.
  if (body == null && reply.raw.req?.method === 'HEAD' && declaresJson(head)) dropMeasures(reply);
  if (trace) watchSchema(reply, value, head, trace);
  reply[SENDING].output.phase = 'open';
  pass(proceed, reply, value);
}

/** Hands a body to Fastify's `send`, or to a method that will call Bylaw's with what it makes of it. */
function pass(proceed: Method, reply: Watched, body: unknown): unknown {
  const sending = reply[SENDING];
  if (proceed === sending.send) return proceed.call(reply, body);
  sending.isPassing = true;
  try {
    return proceed.call(reply, body);
  } finally {
    sending.isPassing = false;
  }
}

/** The response schemas of a reply's route. */
export function schemasOf(reply: Pick<Reply, 'request'>): object | undefined {
  const schemas = reply.request.routeOptions.schema?.response;
  return isObject(schemas) ? schemas : undefined;
}

function watchSchema(reply: Watched, sent: unknown, head: ResponseHead, trace: Trace): void {
  const schemas = schemasOf(reply);
  if (schemas) reply[SENDING].serializer = guardSchema(reply, schemas, sent, head, trace);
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
