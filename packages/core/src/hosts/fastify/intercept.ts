import { isObject } from '../../base/lookup.js';
import { after, type MaybePromise } from '../../base/wait.js';
import { redactWithOrigins, type RedactBody } from '../../redact/body.js';
import { withClasses } from '../../redact/classes/restore.js';
import { declaresJson, mayShowResource, type ResponseHead } from '../../redact/head.js';
import type { Trace } from '../../redact/trace.js';
import { dropBodyHeaders, dropStaleHeaders, headOf, refuseEncoded } from '../node/head.js';
import { hookResponses } from '../node/hooks.js';
import { addRedaction, deliver, allRedactions, type Interception } from '../node/interception.js';
import { WRITE_HOOKS } from '../node/writes.js';
import { fastifyPrivate } from './private.js';
import { guardSchema, removeSerializer, schemasOf, type Reply } from './schema.js';

const SENDING = Symbol.for('@bylaw/core/sending');

interface HookedReply extends Reply {
  [SENDING]: {
    readonly interception: Interception;
    /** Fastify's own. */
    readonly send: Send;
    /** The one that `guardSchema` has set. */
    serializer: object | undefined;
    /** What an adapter has redacted itself, which a response schema must not bring back. */
    earlier: Trace | undefined;
    /** True while a redacted body is on its way through a method that ends in `send`. */
    isPassing: boolean;
  };
  /** From `@fastify/compress`. */
  compress?: Send | null;
}

type Send = (this: HookedReply, body?: unknown) => unknown;

/** Fastify's plugins use its hooks, and do not wrap the methods of Node's response. */
const intercept = hookResponses(WRITE_HOOKS, { staysOutermost: false });

/**
 * `interceptResponse` for Fastify: redacts what a handler returns, gives to `reply.send` or
 * `reply.compress`, or writes to `reply.raw`, before any `preSerialization` or `onSend` hook sees it.
 *
 * @returns A function that takes the redaction off again. An adapter that has applied it itself
 * passes the trace of that.
 */
export function interceptReply(
  given: Reply,
  redact: RedactBody,
  onError: (error: unknown) => void,
): (earlier?: Trace) => void {
  const reply = given as HookedReply;
  if (!(SENDING in given)) {
    reply[SENDING] = {
      interception: intercept(reply.raw),
      send: reply.send as Send,
      serializer: undefined,
      earlier: undefined,
      isPassing: false,
    };
    reply.send = send;
    // It serialises and encodes by itself, so `send` gets nothing that could be read.
    const { compress } = reply;
    if (compress) reply.compress = (body) => redactBefore(compress, reply, body);
  }
  const release = addRedaction(reply[SENDING].interception, {
    redact,
    onError(error) {
      makeWayForError(reply);
      onError(error);
    },
  });
  return (earlier) => {
    release();
    reply[SENDING].earlier = earlier;
  };
}

function send(this: HookedReply, body?: unknown): unknown {
  const { send: proceed, isPassing } = this[SENDING];
  if (!isPassing) return redactBefore(proceed, this, body);
  this[SENDING].isPassing = false;
  return proceed.call(this, body);
}

function redactBefore(proceed: Send, reply: HookedReply, body: unknown): unknown {
  const sending = reply[SENDING];
  const { interception, serializer, earlier } = sending;
  const { redactions, phase, isWritten } = interception;
  if (reply.sent) return pass(proceed, reply, body);
  if (redactions.length > 0 && phase === 'redacting') return reply;
  // It is still there if a `preSerialization` hook has failed, and this is the answer to that.
  if (serializer) removeSerializer(reply, serializer);
  // The guards stay on, since an error handler may answer with the resource.
  if (body instanceof Error || fastifyPrivate.isSendingError(reply)) {
    if (isWritten) makeWayForError(reply);
    return sending.send.call(reply, body);
  }
  const head = headOf(reply);
  if (redactions.length === 0) {
    if (earlier) sending.serializer = guardSchema(reply, body, head, earlier);
    return pass(proceed, reply, body);
  }
  // Fastify ends a response whose head is unsent when its handler returns. This one is held back.
  if (body === undefined && isWritten && phase === 'unsent') return reply;

  const finish = ({ value, trace }: Redacted): void => {
    fastifyPrivate.pretendSent(reply, false);
    dropStaleHeaders(reply, body, value);
    // The answer to a HEAD, measured on a body that is not here to be redacted.
    if (body == null && reply.raw.req?.method === 'HEAD' && declaresJson(head))
      dropBodyHeaders(reply);
    if (trace) sending.serializer = guardSchema(reply, value, head, trace);
    pass(proceed, reply, value);
  };
  const redact = (): MaybePromise<Redacted> => redactReply(reply, body, head);
  deliver(interception, redact, finish, () => discard(reply, body));
  if (interception.phase === 'redacting') fastifyPrivate.pretendSent(reply, true);
  return reply;
}

interface Redacted {
  readonly value: unknown;
  /** Present if the route has a response schema. */
  readonly trace?: Trace;
}

function redactReply(
  reply: HookedReply,
  body: unknown,
  head: ResponseHead,
): MaybePromise<Redacted> {
  // Fastify gives no type to what a plugin has serialised and encoded.
  const mayHoldJson = head.contentType === undefined ? mayShowResource(head) : declaresJson(head);
  if (body != null && mayHoldJson) refuseEncoded(reply);
  const redact = allRedactions(reply[SENDING].interception);
  if (!schemasOf(reply)) return after(redact(body, head), (value) => ({ value }));
  // A schema reads the getters of a class, which JSON does not show.
  return after(redactWithOrigins(redact, body, head), (trace) =>
    after(withClasses(trace), (value) => ({ value, trace })),
  );
}

/** Hands a body to Fastify's `send`, or to a method that will call Bylaw's with what it makes of it. */
function pass(proceed: Send, reply: HookedReply, body: unknown): unknown {
  const sending = reply[SENDING];
  if (proceed === sending.send) return proceed.call(reply, body);
  sending.isPassing = true;
  try {
    return proceed.call(reply, body);
  } finally {
    sending.isPassing = false;
  }
}

function discard(reply: HookedReply, body: unknown): void {
  fastifyPrivate.pretendSent(reply, true);
  // Nothing will read a stream now, and it may hold a file or a connection.
  const { pipe, destroy } = (isObject(body) ? body : {}) as Record<string, unknown>;
  if (typeof pipe === 'function' && typeof destroy === 'function') destroy.call(body);
}

function makeWayForError(reply: HookedReply): void {
  fastifyPrivate.pretendSent(reply, false);
  reply[SENDING].interception.isWritten = false;
  if (reply.raw.headersSent) return;
  dropBodyHeaders(reply);
  reply.removeHeader('content-encoding');
}
