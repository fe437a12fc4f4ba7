import type { BodyHead } from '../../redact/body.js';
import { declaresJson, mayBeJson } from '../node/chunks.js';
import { encodedError, MEASURES } from '../node/head.js';
import { isDownload } from '../../redact/json-text.js';
import type { ResponseHead } from '../../pipeline/types.js';

/** What becomes of a body that is JSON text, and of one that is not read. */
export interface Outlets {
  readonly filter: (text: string, head: ResponseHead) => unknown;
  readonly unread: (body: unknown, head: ResponseHead) => unknown;
}

/** Enough of a body to tell how it begins. */
const SNIFFED_BYTES = 256;

export function isFetchResponse(body: unknown): body is Response {
  return Object.prototype.toString.call(body) === '[object Response]';
}

export function isBlob(body: unknown): body is Blob {
  return /^\[object (?:Blob|File)\]$/.test(Object.prototype.toString.call(body));
}

/**
 * Filters a fetch `Response` of JSON, which takes a promise. Any other counts as a stream.
 * `new Response(text)` is labelled as plain text, so there the first chunk tells.
 *
 * @param fallback The headers that apply where the `Response` has none.
 */
export function filterFetchResponse(
  response: Response,
  fallback: BodyHead,
  { filter, unread }: Outlets,
): unknown {
  const head = headFor(response, fallback);
  if (!response.body) return response;
  if (declaresJson(head)) return filterWhole(response, filter, head);
  if (!mayBeJson(head)) return unread(response, head);
  return firstChunk(response).then((chunk) =>
    mayBeJson(head, chunk) ? filterWhole(response, filter, head) : unread(response, head),
  );
}

function headFor({ status, headers }: Response, given: BodyHead): ResponseHead {
  const type = headers.get('content-type') ?? undefined;
  if (given.isFinal) return { ...given, contentType: labelOf(given) ?? type };
  return {
    status,
    contentType: type ?? labelOf(given),
    contentDisposition: headers.get('content-disposition') ?? given.contentDisposition,
  };
}

/** Filters a `Blob` of JSON. Its own type counts, since not every framework sends that. */
export function filterBlob(blob: Blob, given: ResponseHead, outlets: Outlets): unknown {
  if (given.status >= 400 || isDownload(given) || blob.size === 0) return blob;
  const head = declaresJson(given) ? given : { ...given, contentType: blob.type || labelOf(given) };
  return mayBeJson(head) ? readBlob(blob, head, outlets) : outlets.unread(blob, head);
}

async function readBlob(blob: Blob, head: ResponseHead, outlets: Outlets): Promise<unknown> {
  if (!mayBeJson(head, await blob.slice(0, SNIFFED_BYTES).text()))
    return outlets.unread(blob, head);
  const text = await blob.text();
  const filtered = (await outlets.filter(text, head)) as string;
  return filtered === text ? blob : new Blob([filtered], { type: blob.type });
}

/** Koa calls each of these bodies binary unless it is told otherwise, so that says nothing. */
function labelOf({ contentType }: ResponseHead): string | undefined {
  return /^application\/octet-stream/i.test(contentType ?? '') ? undefined : contentType;
}

async function filterWhole(
  response: Response,
  filter: Outlets['filter'],
  head: ResponseHead,
): Promise<Response> {
  const { status, statusText } = response;
  const bytes = await response.arrayBuffer();
  const text = new TextDecoder().decode(bytes);
  const headers = new Headers(response.headers);
  // `fetch` decodes a body and leaves this header, so only the text tells if it still applies.
  const encoding = headers.get('content-encoding');
  if (encoding !== null && !isJson(text)) throw encodedError(encoding);
  for (const name of ['content-encoding', ...MEASURES]) headers.delete(name);
  const filtered = (await filter(text, head)) as string;
  return new Response(filtered === text ? bytes : filtered, { status, statusText, headers });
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
