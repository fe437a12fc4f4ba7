import type { ResponseHead } from '@bylaw/core/http';
import { headOf } from '@bylaw/core/internal/http';
import { StreamableFile, type ExecutionContext } from '@nestjs/common';
import { concatMap, map, of, pipe, tap, type OperatorFunction } from 'rxjs';
import { filterReply } from '../calls/reply.js';
import { admissionOf, type Visit } from '../request/visit.js';
import { dropStaleHeaders, type PlatformResponse } from './direct.js';
import { keepClasses } from './instances.js';
import { counterpart, isObject } from './shape.js';
import { filterStream } from './streams.js';
import { after } from './after.js';

/** Passes each value through `step`, at once and in order, and notes what came out. */
export function emitting(
  visit: Visit,
  step: (value: unknown) => unknown,
): OperatorFunction<unknown, unknown> {
  return pipe(
    map(step),
    concatMap((value) => (value instanceof Promise ? value : of(value))),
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
  const head: ResponseHead = visit.route.result === 'events' ? { status: 200 } : headOf(response);
  if (value instanceof StreamableFile) {
    // The stream is not read, but a list route refuses one that is no download.
    const contentDisposition =
      head.contentDisposition ?? value.getHeaders().disposition?.toString();
    return after(filter(value.getStream(), { ...head, contentDisposition }), () => value);
  }
  const filterData = (data: unknown): unknown =>
    after(filter(data, head), (filtered) => {
      dropStaleHeaders(response, data, filtered);
      // Only an interceptor or a template can tell a class from the JSON that it gives.
      const isJsonNext = !visit.intercepted && visit.route.result !== 'view';
      return isJsonNext ? filtered : keepClasses(visit, data, filtered);
    });
  if (visit.route.result === 'events' && isObject(value)) {
    if (value.data === undefined) return value;
    // The fields of a `MessageEvent` instance are getters, which a spread would miss.
    const { id, type, retry, comment } = value;
    return after(filterData(value.data), (data) => ({ id, type, retry, comment, data }));
  }
  const streamed = filterStream(value, filter, head);
  if (streamed !== undefined) {
    return after(streamed, (filtered) => {
      dropStaleHeaders(response, value, filtered);
      return filtered;
    });
  }
  return after(filterData(value), (filtered) => {
    visit.filtering = { body: value, filtered, head, filter: (again) => filter(again, head) };
    visit.release?.(visit.filtering);
    return filtered;
  });
}

/** A serializer's copy of the filtered result is what a response schema will see in its place. */
export function noteCopy(visit: Visit, original: unknown, copy: unknown): unknown {
  const { filtering, release } = visit;
  const filtered = filtering && counterpart(filtering.filtered, original, copy);
  if (filtering && filtered) release?.((visit.filtering = { ...filtering, filtered }));
  return copy;
}
