import { Readable } from 'node:stream';
import type { Filter } from './direct.js';
import { isObject } from './shape.js';

/**
 * Filters the streamed results that hold data rather than bytes: a fetch `Response` of JSON, and a
 * stream of objects, which Nest 12 sends as lines of JSON. Gives `undefined` for anything else.
 */
export function filterStream(value: unknown, filter: Filter): unknown {
  if (!isObject(value)) return undefined;
  if (Object.prototype.toString.call(value) === '[object Response]') {
    return filterResponse(value as unknown as Response, filter);
  }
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

async function filterResponse(response: Response, filter: Filter): Promise<Response> {
  const { status, statusText } = response;
  const contentType = response.headers.get('content-type') ?? '';
  const contentDisposition = response.headers.get('content-disposition') ?? undefined;
  const isDownload = /^\s*attachment/i.test(contentDisposition ?? '');
  if (!response.body || isDownload || !/[/+]json\s*(;|$)/i.test(contentType)) return response;

  const text = await filter(await response.text(), { status, contentType, contentDisposition });
  const headers = new Headers(response.headers);
  for (const name of ['content-length', 'content-encoding', 'etag']) headers.delete(name);
  return new Response(text as string, { status, statusText, headers });
}
