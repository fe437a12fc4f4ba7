import { isObject } from '../../base/lookup.js';
import { isStream } from '../../redact/containers.js';
import type { ResponseHead } from '../../redact/head.js';
import { encodedError, BODY_HEADERS } from '../headers.js';

type HeaderValue = string | number | readonly string[];

/** The parts of Node's `ServerResponse` that `interceptResponse` reads. */
export interface NodeResponse {
  statusCode: number;
  statusMessage: string;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly req?: { readonly method?: string | undefined };
  getHeader(name: string): HeaderValue | undefined;
  setHeader(name: string, value: HeaderValue): unknown;
  removeHeader(name: string): void;
  on(event: string, listener: () => void): unknown;
  once(event: string, listener: () => void): unknown;
  off(event: string, listener: () => void): unknown;
  end(): unknown;
  destroy(): unknown;
}

/** The headers of a response, be it Node's or a framework's wrapper. */
export interface ResponseHeaders extends Pick<NodeResponse, 'getHeader' | 'removeHeader'> {
  readonly headersSent?: boolean;
}

export function headOf(response: Pick<NodeResponse, 'statusCode' | 'getHeader'>): ResponseHead {
  return {
    status: response.statusCode,
    contentType: response.getHeader('content-type')?.toString(),
    contentDisposition: response.getHeader('content-disposition')?.toString(),
  };
}

/** Records the arguments of `writeHead` without sending them, so that they can still change. */
export function stageHead(response: NodeResponse, [status, ...rest]: unknown[]): void {
  response.statusCode = Number(status);
  if (typeof rest[0] === 'string') response.statusMessage = rest[0];
  const given = new Set<string>();
  for (const [name, value] of headerPairs(rest[1] ?? rest[0])) {
    // A list may name a header twice, as it does for cookies.
    const earlier = given.has(name.toLowerCase()) ? response.getHeader(name) : undefined;
    response.setHeader(name, earlier === undefined ? value : [earlier, value].flat().map(String));
    given.add(name.toLowerCase());
  }
}

/** `writeHead` takes an object, a list of pairs, or names and values in turn. */
function headerPairs(headers: unknown): [string, HeaderValue][] {
  if (typeof headers !== 'object' || headers === null) return [];
  if (!Array.isArray(headers)) return Object.entries(headers as Record<string, HeaderValue>);
  if (Array.isArray(headers[0])) return headers as [string, HeaderValue][];
  const names = headers.filter((_, index) => index % 2 === 0) as string[];
  return names.map((name, index) => [name, headers[2 * index + 1] as HeaderValue]);
}

/** Removes the headers that were worked out from the unredacted body. */
export function dropBodyHeaders(response: ResponseHeaders): void {
  if (response.headersSent) return;
  for (const name of BODY_HEADERS) {
    // Node takes the removal of an absent length as an order never to add one.
    if (response.getHeader(name) !== undefined) response.removeHeader(name);
  }
}

/**
 * Drops a handler's own length and digests of `body` if redaction changed it. An ETag on a body that lost
 * nothing stays, because clients send it back in `If-Match`.
 */
export function dropStaleHeaders(
  response: ResponseHeaders,
  body: unknown,
  redacted: unknown,
): void {
  if (redacted === body) return;
  const measured = BODY_HEADERS.some((name) => response.getHeader(name));
  if (measured && !serialisesAlike(body, redacted)) dropBodyHeaders(response);
}

function serialisesAlike(left: unknown, right: unknown): boolean {
  if (isObject(left) && isStream(left)) return false;
  try {
    return JSON.stringify(left) === JSON.stringify(right);
  } catch {
    // Only the app's own replacer can serialise it, so there is no telling.
    return false;
  }
}

/** Clears the way for an error response in place of the one that was being prepared. */
export function resetHead(response: NodeResponse): void {
  if (response.headersSent) return;
  dropBodyHeaders(response);
  response.removeHeader('content-type');
  response.removeHeader('content-encoding');
  response.statusCode = 500;
  if (response.statusMessage) response.statusMessage = '';
}

export function encodingOf(response: ResponseHeaders): string | undefined {
  const encoding = response.getHeader('content-encoding')?.toString();
  return encoding === 'identity' ? undefined : encoding;
}

export function refuseEncoded(response: ResponseHeaders): void {
  const encoding = encodingOf(response);
  if (encoding !== undefined) throw encodedError(encoding);
}
