import type { ResponseHead } from '@bylaw/core/http';
import { StreamableFile, type ExecutionContext } from '@nestjs/common';
import { concatMap, map, of, pipe, tap, type OperatorFunction } from 'rxjs';
import { admissionOf, type Visit } from '../request/visit.js';
import { dropStaleHeaders, headOf, type PlatformResponse } from './direct.js';
import { keepClasses } from './instances.js';
import { isObject } from './shape.js';
import { filterStream } from './streams.js';

function then(value: unknown, next: (settled: unknown) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value);
}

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
    return then(filter(value.getStream(), { ...head, contentDisposition }), () => value);
  }
  const filterData = (data: unknown): unknown =>
    then(filter(data, head), (filtered) => {
      dropStaleHeaders(response, data, filtered);
      return keepClasses(visit, data, filtered);
    });
  if (visit.route.result === 'events' && isObject(value)) {
    if (value.data === undefined) return value;
    // The fields of a `MessageEvent` instance are getters, which a spread would miss.
    const { id, type, retry, comment } = value;
    return then(filterData(value.data), (data) => ({ id, type, retry, comment, data }));
  }
  return filterStream(value, filter) ?? filterData(value);
}
