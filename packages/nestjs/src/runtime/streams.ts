import { Readable } from 'node:stream';
import type { BodyHead, RedactBody } from '@bylaw/core/internal/http';
import { from, of, type Observable } from 'rxjs';
import { isObject } from '../base/objects.js';

/** The head of one of several values that a handler sends. */
export const EVENT_HEAD: BodyHead = { status: 200, isEvent: true };

/** Stands for a value that is not to be sent at all. */
export const DROPPED = Symbol.for('@bylaw/nestjs/dropped');

/** Emits a value at once, or when its promise resolves. */
export function toObservable(value: unknown): Observable<unknown> {
  return value instanceof Promise ? from(value) : of(value);
}

/** Redacts a stream of objects, which Nest 12 sends as lines of JSON. For the rest, `undefined`. */
export function redactObjectStream(value: unknown, redact: RedactBody): unknown {
  if (!isObject(value)) return undefined;
  if (!(Symbol.asyncIterator in value) || value.readableObjectMode === false) return undefined;

  /** It gives no chunk for an item of a list that is hidden. */
  async function redactChunk(chunk: unknown): Promise<unknown[]> {
    if (!isObject(chunk) || ArrayBuffer.isView(chunk)) return [chunk];
    const redacted = await redact(chunk, EVENT_HEAD);
    return redacted === undefined ? [] : [redacted];
  }
  if (value instanceof Readable) return value.flatMap(redactChunk);
  if (value instanceof ReadableStream) {
    return value.pipeThrough(
      new TransformStream({
        async transform(chunk, out) {
          for (const one of await redactChunk(chunk)) out.enqueue(one);
        },
      }),
    );
  }
  return (async function* () {
    for await (const chunk of value as AsyncIterable<unknown>) yield* await redactChunk(chunk);
  })();
}
