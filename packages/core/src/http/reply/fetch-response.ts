import { declaresJson, mayBeJson } from '../intercept-body.js';
import { encodedError, MEASURES } from '../intercept-head.js';
import type { Admission, ResponseHead } from '../types.js';

export function isFetchResponse(body: unknown): body is Response {
  return Object.prototype.toString.call(body) === '[object Response]';
}

/**
 * Filters a fetch `Response` of JSON, which takes a promise. Any other counts as a stream.
 * `new Response(text)` is labelled as plain text, so there the first chunk tells.
 *
 * @param fallback The headers that apply where the `Response` has none.
 */
export function filterFetchResponse(
  response: Response,
  filter: NonNullable<Admission['filter']>,
  fallback?: ResponseHead,
): unknown {
  const head = {
    status: response.status,
    contentType: response.headers.get('content-type') ?? fallback?.contentType,
    contentDisposition: response.headers.get('content-disposition') ?? fallback?.contentDisposition,
  };
  if (!response.body) return response;
  if (declaresJson(head)) return filterWhole(response, filter, head);
  if (!mayBeJson(head)) return filter(response, head);
  return firstChunk(response).then((chunk) =>
    mayBeJson(head, chunk) ? filterWhole(response, filter, head) : filter(response, head),
  );
}

async function filterWhole(
  response: Response,
  filter: NonNullable<Admission['filter']>,
  head: ResponseHead,
): Promise<Response> {
  const { status, statusText } = response;
  const text = await response.text();
  const headers = new Headers(response.headers);
  // `fetch` decodes a body and leaves this header, so only the text tells if it still applies.
  const encoding = headers.get('content-encoding');
  if (encoding !== null && !isJson(text)) throw encodedError(encoding);
  for (const name of ['content-encoding', ...MEASURES]) headers.delete(name);
  return new Response((await filter(text, head)) as string, { status, statusText, headers });
}

/** Reads ahead on a copy, so that the body stays whole. */
async function firstChunk(response: Response): Promise<Uint8Array | undefined> {
  const reader = response.clone().body?.getReader();
  const first = await reader?.read();
  // This settles only once the other copy has ended.
  reader?.cancel().catch(() => undefined);
  return first?.value as Uint8Array | undefined;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
