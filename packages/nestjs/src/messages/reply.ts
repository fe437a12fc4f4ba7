import { after, attempt, mapInTurn } from '@bylaw/core/internal/http';
import { logger } from '../base/logger.js';
import { replaceAck } from '../base/nest-private.js';
import { isObject, type Fields } from '../base/objects.js';
import { refuseCycle } from '../runtime/cycles.js';
import { admissionOf, type Invocation } from '../runtime/invocation.js';
import { redactKeepingClasses } from '../runtime/serializer.js';
import { DROPPED, EVENT_HEAD, redactObjectStream } from '../runtime/streams.js';

/** Redacts what a message handler returned. The answer may be a promise. */
export function redactMessageReply(invocation: Invocation, value: unknown): unknown {
  const { filter: redact } = admissionOf(invocation);
  const { transport, operation } = invocation.plan;
  // No one receives what an event's handler returns.
  if (!redact || operation === 'EVENT') return value;
  const stream = redactObjectStream(value, redact);
  if (stream) return stream;
  const envelope = transport === 'ws' && isWsResponse(value) ? value : undefined;
  const given = envelope ? envelope.data : value;
  // An observable may give the items of a list one by one, and each is a message of its own.
  const redacted = after(given, (one) => redactKeepingClasses(invocation, one, EVENT_HEAD));
  return after(redacted, (data) => {
    if (data === undefined && given !== undefined) return DROPPED;
    return envelope ? { event: envelope.event, data } : data;
  });
}

/** Redacts what a gateway's handler answers through `@Ack()`. */
export function redactAcknowledgement(invocation: Invocation): void {
  if (!admissionOf(invocation).filter) return;
  const redact = (value: unknown): unknown =>
    after(
      after(value, (one) => redactKeepingClasses(invocation, one)),
      (sent) => {
        refuseCycle(invocation, sent);
        return sent;
      },
    );
  replaceAck(invocation.context, (ack) => (...values) => {
    const send = (): unknown => after(mapInTurn(values, redact), (sent) => ack(...sent));
    // The handler may have returned long ago, so Nest's exception filters are out of reach.
    void attempt(send, (error) => logger.error(error));
  });
}

function isWsResponse(value: unknown): value is Fields {
  if (!isObject(value) || !value.event) return false;
  return Object.keys(value).every((name) => name === 'event' || name === 'data');
}
