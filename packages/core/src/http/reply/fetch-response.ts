import { declaresJson } from '../intercept-body.js';
import { encodedError, MEASURES } from '../intercept-head.js';
import type { Admission, ResponseHead } from '../types.js';

export function isFetchResponse(body: unknown): body is Response {
  return Object.prototype.toString.call(body) === '[object Response]';
}

/**
 * Filters a fetch `Response` of JSON, which takes a promise. Any other counts as a stream.
 *
 * @param fallback The headers that apply where the `Response` has none.
 */
export function filterFetchResponse(
  response: Response,
  filter: NonNullable<Admission['filter']>,
  fallback?: ResponseHead,
): unknown {
  const { status, statusText } = response;
  const head = {
    status,
    contentType: response.headers.get('content-type') ?? fallback?.contentType,
    contentDisposition: response.headers.get('content-disposition') ?? fallback?.contentDisposition,
  };
  if (!response.body) return response;
  if (!declaresJson(head)) return filter(response, head);

  return response.text().then(async (text) => {
    const headers = new Headers(response.headers);
    // `fetch` decodes a body and leaves this header, so only the text tells if it still applies.
    const encoding = headers.get('content-encoding');
    if (encoding !== null && !isJson(text)) throw encodedError(encoding);
    for (const name of ['content-encoding', ...MEASURES]) headers.delete(name);
    return new Response((await filter(text, head)) as string, { status, statusText, headers });
  });
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
