import { Readable } from 'node:stream';
import type { RedactBody, BodyHead } from '@bylaw/core/internal/http';
import { isObject } from './shape.js';

/** The head of one of several values that a handler sends. */
export const EVENT: BodyHead = { status: 200, isEvent: true };

/** Stands for a value that is not to be sent at all. */
export const DROPPED = Symbol.for('@bylaw/nestjs/dropped');

/** Filters a stream of objects, which Nest 12 sends as lines of JSON. Gives `undefined` for the rest. */
export function filterObjects(value: unknown, filter: RedactBody): unknown {
  if (!isObject(value)) return undefined;
  if (!(Symbol.asyncIterator in value) || value.readableObjectMode === false) return undefined;

  /** It gives no chunk for an item of a list that is hidden. */
  async function filterChunk(chunk: unknown): Promise<unknown[]> {
    if (!isObject(chunk) || ArrayBuffer.isView(chunk)) return [chunk];
    const filtered = await filter(chunk, EVENT);
    return filtered === undefined ? [] : [filtered];
  }
  if (value instanceof Readable) return value.flatMap(filterChunk);
  if (value instanceof ReadableStream) {
    return value.pipeThrough(
      new TransformStream({
        async transform(chunk, out) {
          for (const one of await filterChunk(chunk)) out.enqueue(one);
        },
      }),
    );
  }
  return (async function* () {
    for await (const chunk of value as AsyncIterable<unknown>) yield* await filterChunk(chunk);
  })();
}
