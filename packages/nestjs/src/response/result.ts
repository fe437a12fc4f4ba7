import { after, headOf, isBlob, isFetchResponse, NotAListError } from '@bylaw/core/internal/http';
import { redactWithOrigins, schemasOf, withClasses } from '@bylaw/core/internal/http';
import type { RedactBody, BodyHead } from '@bylaw/core/internal/http';
import { StreamableFile, type ExecutionContext } from '@nestjs/common';
import { concatMap, filter as keep, map, of, pipe, tap, type OperatorFunction } from 'rxjs';
import { filterReply } from '../calls/reply.js';
import { logger } from '../logger.js';
import { admissionOf, type Visit } from '../request/visit.js';
import { dropStaleHeaders, type PlatformResponse } from './direct.js';
import { isObject, type Fields } from './shape.js';
import { DROPPED, EVENT, filterObjects } from './streams.js';

/** The routes that have been told of an event which could not be judged. */
const warned = new WeakSet<object>();

/** Passes each value through `step`, at once and in order, and notes what came out. */
export function emitting(
  visit: Visit,
  step: (value: unknown) => unknown,
): OperatorFunction<unknown, unknown> {
  return pipe(
    map(step),
    concatMap((value) => (value instanceof Promise ? value : of(value))),
    keep((value) => value !== DROPPED),
    tap((value) => (visit.result = { value })),
  );
}

/** Filters what a handler returned. The answer may be a promise. */
export function filterResult(visit: Visit, context: ExecutionContext, value: unknown): unknown {
  if (visit.route.call) return filterReply(visit, context, value);
  const { filter } = admissionOf(visit);
  const response = context.switchToHttp().getResponse<PlatformResponse>();
  if (!filter || visit.route.result === 'unsent' || value === response) {
    return value;
  }
  // From here on the response is Nest's to write, and it must not be filtered twice.
  visit.release?.();
  if (visit.route.result === 'events') {
    const event = isObject(value) ? value : undefined;
    if (event && event.data === undefined) return event;
    return filterEvent(visit, filter, event, event ? event.data : value);
  }
  const head = headOf(response);
  if (value instanceof StreamableFile) {
    // The stream is not read, but a list route refuses one that is no download.
    const contentDisposition =
      head.contentDisposition ?? value.getHeaders().disposition?.toString();
    return after(filter(value.getStream(), { ...head, contentDisposition }), () => value);
  }
  const hasSchema = response.raw !== undefined && schemasOf(response as never) !== undefined;
  const filtered =
    filterObjects(value, filter) ??
    (isFetchResponse(value) || isBlob(value) || !(hasSchema || isReadByApp(visit))
      ? filter(value, head)
      : filterWithClasses(visit, filter, value, head));
  return after(filtered, (sent) => {
    dropStaleHeaders(response, value, sent);
    return sent;
  });
}

/** Only an interceptor or a template can tell a class from the JSON that it gives. */
function isReadByApp({ route }: Visit): boolean {
  return !route.bare || route.result === 'view';
}

function filterWithClasses(
  visit: Visit,
  filter: RedactBody,
  value: unknown,
  head: BodyHead,
): unknown {
  return after(redactWithOrigins(filter, value, head), (redaction) => {
    visit.release?.((visit.trace = redaction));
    return withClasses(redaction);
  });
}

/** On a list route an event holds a list, or one item. It is not sent if that item is hidden. */
function filterEvent(
  visit: Visit,
  filter: RedactBody,
  event: Fields | undefined,
  given: unknown,
): unknown {
  const rebuild = (data: unknown): unknown => {
    if (data === undefined && given !== undefined) return DROPPED;
    if (!event) return data;
    // The fields of a `MessageEvent` instance are getters, which a spread would miss.
    const { id, type, retry, comment } = event;
    return { id, type, retry, comment, data };
  };
  try {
    return after(
      isReadByApp(visit) ? filterWithClasses(visit, filter, given, EVENT) : filter(given, EVENT),
      rebuild,
    );
  } catch (error) {
    // A heartbeat must not end the stream, and cannot be told from the id of a hidden item.
    if (!(error instanceof NotAListError)) throw error;
    if (!warned.has(visit.route)) {
      warned.add(visit.route);
      logger.warn(
        `${visit.route.label}: an event was not sent, since its data is neither a list nor an ` +
          'item of one. Give a heartbeat a type and empty data.',
      );
    }
    return DROPPED;
  }
}
