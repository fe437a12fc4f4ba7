import { isObject } from '../../base/lookup.js';
import type { RedactBody } from '../../redact/body.js';
import { isStream } from '../../redact/containers.js';
import { declaresJson, mayBeJson, mayShowResource, SNIFFED_BYTES } from '../../redact/head.js';
import type { BodyHead, ResponseHead } from '../../redact/head.js';
import { encodedError, BODY_HEADERS } from '../headers.js';

/**
 * Extends a redaction to a fetch `Response` or a `Blob` of JSON, which takes a promise. One of any
 * other type goes to `redact` as it is, and counts there as a stream.
 */
export function withFetchBodies(redact: RedactBody): RedactBody {
  return (body, head, trace) => {
    if (!isObject(body) || !isStream(body)) return redact(body, head, trace);
    if (isFetchResponse(body)) return redactResponse(body, headFor(body, head), redact);
    return isBlob(body) ? redactBlob(body, head, redact) : redact(body, head);
  };
}

export function isFetchResponse(body: unknown): body is Response {
  return Object.prototype.toString.call(body) === '[object Response]';
}

export function isBlob(body: unknown): body is Blob {
  return /^\[object (?:Blob|File)\]$/.test(Object.prototype.toString.call(body));
}

/** `new Response(text)` is labelled as plain text, so there the first chunk tells. */
function redactResponse(response: Response, head: ResponseHead, redact: RedactBody): unknown {
  if (!response.body) return response;
  if (declaresJson(head)) return readResponse(response, head, redact);
  if (!mayBeJson(head)) return redact(response, head);
  return firstChunk(response).then((chunk) =>
    mayBeJson(head, chunk) ? readResponse(response, head, redact) : redact(response, head),
  );
}

/** The head that will be sent: that of the `Response`, and `given` where that says nothing. */
function headFor({ status, headers }: Response, given: BodyHead): ResponseHead {
  const type = headers.get('content-type') ?? undefined;
  if (given.isFinal) return { ...given, contentType: declaredType(given) ?? type };
  return {
    status,
    contentType: type ?? declaredType(given),
    contentDisposition: headers.get('content-disposition') ?? given.contentDisposition,
  };
}

/** The type of a `Blob` counts too, since not every framework sends it as a header. */
function redactBlob(blob: Blob, given: ResponseHead, redact: RedactBody): unknown {
  if (blob.size === 0) return blob;
  if (!mayShowResource(given)) return redact(blob, given);
  const head = declaresJson(given)
    ? given
    : { ...given, contentType: blob.type || declaredType(given) };
  return mayBeJson(head) ? readBlob(blob, head, redact) : redact(blob, head);
}

async function readBlob(blob: Blob, head: ResponseHead, redact: RedactBody): Promise<unknown> {
  if (!mayBeJson(head, await blob.slice(0, SNIFFED_BYTES).text())) return redact(blob, head);
  const text = await blob.text();
  const redacted = (await redact(text, head)) as string;
  return redacted === text ? blob : new Blob([redacted], { type: blob.type });
}

/** Koa calls each of these bodies binary unless it is told otherwise, so that says nothing. */
function declaredType({ contentType }: ResponseHead): string | undefined {
  return /^application\/octet-stream/i.test(contentType ?? '') ? undefined : contentType;
}

async function readResponse(
  response: Response,
  head: ResponseHead,
  redact: RedactBody,
): Promise<Response> {
  const { status, statusText } = response;
  const bytes = await response.arrayBuffer();
  const text = new TextDecoder().decode(bytes);
  const headers = new Headers(response.headers);
  // `fetch` decodes a body and leaves this header, so only the text tells if it still applies.
  const encoding = headers.get('content-encoding');
  if (encoding !== null && !isJson(text)) throw encodedError(encoding);
  for (const name of ['content-encoding', ...BODY_HEADERS]) headers.delete(name);
  const redacted = (await redact(text, head)) as string;
  return new Response(redacted === text ? bytes : redacted, { status, statusText, headers });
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
