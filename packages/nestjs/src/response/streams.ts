import { Readable } from 'node:stream';
import { filterFetchResponse, isFetchResponse } from '@bylaw/core/internal/http';
import type { Admission, ResponseHead } from '@bylaw/core/http';
import { isObject } from './shape.js';

export type Filter = NonNullable<Admission['filter']>;

/** Filters the streamed results that hold data rather than bytes. Gives `undefined` for any other. */
export function filterStream(value: unknown, filter: Filter, head?: ResponseHead): unknown {
  return isFetchResponse(value)
    ? filterFetchResponse(value, filter, head)
    : filterObjects(value, filter);
}

/** Filters a stream of objects, which Nest 12 sends as lines of JSON. */
export function filterObjects(value: unknown, filter: Filter): unknown {
  if (!isObject(value)) return undefined;
  if (!(Symbol.asyncIterator in value) || value.readableObjectMode === false) return undefined;

  const filterChunk = (chunk: unknown): unknown =>
    isObject(chunk) && !ArrayBuffer.isView(chunk) ? filter(chunk, { status: 200 }) : chunk;
  if (value instanceof Readable) return value.map(filterChunk);
  if (value instanceof ReadableStream) {
    return value.pipeThrough(
      new TransformStream({
        transform: async (chunk, out) => out.enqueue(await filterChunk(chunk)),
      }),
    );
  }
  return (async function* () {
    for await (const chunk of value as AsyncIterable<unknown>) yield await filterChunk(chunk);
  })();
}
