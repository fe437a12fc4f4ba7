import { isObject, isThenable } from '../base/lookup.js';
import { after, type MaybePromise } from '../base/wait.js';
import { isStream } from './containers.js';
import { isDownload, type BodyHead } from './head.js';
import { parseJsonText } from './json-text.js';
import { createTrace, type Redaction, type Trace } from './trace.js';

/**
 * Gives a body without what the caller may not see, or a promise of that. Given a trace, it reports
 * each copy that it makes, so that a serializer can later be shown the class of the original.
 */
export type RedactBody = (body: unknown, head: BodyHead, trace?: Trace) => unknown;

/** What a list route was to send has no items in it that could be checked. */
export class NotAListError extends Error {}

/** Extends a redaction of data to JSON that is already text or bytes. A list must be one of those. */
export function withJsonText(redactData: RedactBody, isList = false): RedactBody {
  return (body, head, trace) => {
    if (isObject(body) && isStream(body)) return unread(body, head, isList);
    if (head.status >= 400 || body == null || body === '') return body;
    if (isThenable(body))
      throw new TypeError('The response is a promise, so it cannot be filtered. Await it.');
    if (isObject(body) && !ArrayBuffer.isView(body)) return redactData(body, head, trace);
    const isText = typeof body === 'string' || body instanceof Uint8Array;
    if (isDownload(head) || (isText && body.length === 0)) return body;
    const parsed = isText ? parseJsonText(body, head) : undefined;
    if (!parsed) return unread(body, head, isList);
    return after(redactData(parsed.data, head), (data) =>
      data === undefined ? data : parsed.write(data),
    );
  };
}

function unread(body: unknown, head: BodyHead, isList: boolean): unknown {
  if (!isList || head.status >= 300 || isDownload(head)) return body;
  throw new NotAListError('The response of a list route is not JSON, so it cannot be filtered.');
}

/** Two redactions as one. `first` is the one nearer to the handler. */
export function chainRedactions(
  first: RedactBody | undefined,
  second: RedactBody | undefined,
): RedactBody | undefined {
  if (!first || !second) return first ?? second;
  return (body, head, trace) =>
    after(first(body, head, trace), (left) => second(left, head, trace));
}

/** Redacts a body, and tells what was taken out of it and where each copy came from. */
export function redactWithOrigins(
  redact: RedactBody,
  body: unknown,
  head: BodyHead,
): MaybePromise<Redaction> {
  const trace = createTrace();
  return after(redact(body, head, trace), (value) => ({ value, ...trace }));
}
