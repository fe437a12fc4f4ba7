import { interceptResponse } from '@bylaw/core/http';
import { after, dropStaleHeaders, headOf, interceptReply } from '@bylaw/core/internal/http';
import { isBlob, isFetchResponse, NotAListError } from '@bylaw/core/internal/http';
import { schemasOf, type RedactBody } from '@bylaw/core/internal/http';
import { StreamableFile } from '@nestjs/common';
import { logger } from '../base/logger.js';
import { responseOf } from '../base/nest-private.js';
import { isObject } from '../base/objects.js';
import type { HandlerPlan } from '../plan/types.js';
import { admissionOf, warnOnce, type Executor, type Invocation } from '../runtime/invocation.js';
import { redactKeepingClasses } from '../runtime/serializer.js';
import { DROPPED, EVENT_HEAD, redactObjectStream } from '../runtime/streams.js';

const FAILURE = JSON.stringify({ statusCode: 500, message: 'Internal server error' });

/** Redacts what a handler sends through `@Res()`, and what an exception filter answers. */
export function interceptWrites(invocation: Invocation): void {
  const redact: RedactBody | undefined = invocation.admission?.filter;
  const response = responseOf(invocation.context);
  const node = response.raw ?? response;
  if (!redact || node.headersSent) return;
  // Nest opens the stream of an `@Sse` before its first event, and each event is redacted alone.
  const exceptEvents: RedactBody = (body, head, trace) =>
    head.contentType?.startsWith('text/event-stream') ? body : redact(body, head, trace);
  const redactWrite = invocation.plan.resultUse === 'events' ? exceptEvents : redact;
  const redactSend: RedactBody = (body, head, trace) =>
    redactObjectStream(body, redactWrite) ?? redactWrite(body, head, trace);
  // The handler may have returned long ago, so Nest's exception filters are out of reach.
  const fail = (error: unknown): void => {
    logger.error(error);
    if (node.headersSent) node.destroy();
    else node.writeHead(500, { 'content-type': 'application/json' }).end(FAILURE);
  };
  invocation.stopIntercepting?.();
  invocation.stopIntercepting = response.raw
    ? interceptReply(response as never, redactSend, fail)
    : interceptResponse(node, redactWrite, fail);
}

/** Whether Fastify writes the response by a schema. */
export function hasSchema({ context }: Invocation): boolean {
  const response = responseOf(context);
  return response.raw !== undefined && schemasOf(response as never) !== undefined;
}

/** Chooses how the values that a route returns are redacted. */
export function resultRedactor(plan: HandlerPlan, hasInterceptors: boolean): Executor['redact'] {
  // Only an interceptor or a template can tell a class from the JSON that it gives.
  const needsClasses = hasInterceptors || plan.resultUse === 'view';

  function redactBody(invocation: Invocation, redact: RedactBody, value: unknown): unknown {
    const response = responseOf(invocation.context);
    const head = headOf(response);
    if (value instanceof StreamableFile) {
      // The stream is not read, but a list route refuses one that is no download.
      const contentDisposition =
        head.contentDisposition ?? value.getHeaders().disposition?.toString();
      return after(redact(value.getStream(), { ...head, contentDisposition }), () => value);
    }
    const redacted =
      redactObjectStream(value, redact) ??
      ((needsClasses || hasSchema(invocation)) && !isFetchResponse(value) && !isBlob(value)
        ? redactKeepingClasses(invocation, value, head)
        : redact(value, head));
    return after(redacted, (sent) => {
      // Fastify's reply holds the headers, but only Node's response knows whether they have left.
      if (!response.raw?.headersSent) dropStaleHeaders(response, value, sent);
      return sent;
    });
  }

  /** On a list route an event holds a list, or one item. It is not sent if that item is hidden. */
  function redactEvent(invocation: Invocation, redact: RedactBody, value: unknown): unknown {
    const given = isObject(value) ? value.data : value;
    if (isObject(value) && given === undefined) return value;
    try {
      const redacted = needsClasses
        ? redactKeepingClasses(invocation, given, EVENT_HEAD)
        : redact(given, EVENT_HEAD);
      return after(redacted, (data) => {
        if (data === undefined && given !== undefined) return DROPPED;
        if (!isObject(value)) return data;
        // The fields of a `MessageEvent` instance are getters, which a spread would miss.
        const { id, type, retry, comment } = value;
        return { id, type, retry, comment, data };
      });
    } catch (error) {
      // A heartbeat must not end the stream, and cannot be told from the id of a hidden item.
      if (!(error instanceof NotAListError)) throw error;
      const line =
        'an event was not sent, since its data is neither a list nor an item of one. ' +
        'Give a heartbeat a type and empty data.';
      warnOnce(invocation.executor, 'event', line, logger);
      return DROPPED;
    }
  }

  const isUnsent = plan.resultUse === 'unsent';
  const redactResult = plan.resultUse === 'events' ? redactEvent : redactBody;
  return (invocation, value) => {
    const { filter: redact } = admissionOf(invocation);
    if (!redact || isUnsent || value === responseOf(invocation.context)) return value;
    // From here on the response is Nest's to write, and it must not be redacted twice.
    invocation.stopIntercepting?.();
    return redactResult(invocation, redact, value);
  };
}
