import { isObject, isThenable } from '../base/lookup.js';
import { after } from '../base/wait.js';
import type { Redaction, Trace } from './trace.js';
import { filterBlob, filterFetchResponse, isBlob, isFetchResponse } from '../hosts/fetch/bodies.js';
import { isDownload, isStream, parseSerialized } from './json-text.js';
import { awaited, run, type Steps } from '../base/steps.js';
import type { ResponseHead } from '../pipeline/types.js';

export interface BodyHead extends ResponseHead {
  /** The body is one of several, as an event is. On a list route it may be a single item. */
  readonly isEvent?: boolean;
  /** The framework has taken over the head of a fetch `Response`, and the app may have changed it. */
  readonly isFinal?: boolean;
}

/** An admission's `filter`, with what only Bylaw's own adapters pass. */
export type RedactBody = (body: unknown, head: BodyHead, trace?: Trace) => unknown;

/**
 * Takes data and gives data. Given a trace, it must report each copy that it makes of something
 * other than a plain object of the app's, or the class of that is lost to a serializer.
 */
export type DataStep = (data: unknown, head: BodyHead, trace: Trace | undefined) => Steps<unknown>;

/** What a list route was to send has no items in it that could be judged. */
export class NotAListError extends Error {}

/** Applies `filterData` to a body that is data or JSON, in any form. A list must be one of the two. */
export function bodyFilter(filterData: DataStep, isList: boolean): RedactBody {
  const unread = (body: unknown, head: ResponseHead): unknown => {
    if (!isList || head.status >= 300 || isDownload(head)) return body;
    throw new NotAListError('The response of a list route is not JSON, so it cannot be filtered.');
  };

  function* filterBody(body: unknown, head: BodyHead, trace: Trace | undefined): Steps<unknown> {
    if (isObject(body) && isStream(body)) {
      if (isFetchResponse(body))
        return yield* awaited(filterFetchResponse(body, head, { filter, unread }));
      return isBlob(body)
        ? yield* awaited(filterBlob(body, head, { filter, unread }))
        : unread(body, head);
    }
    if (head.status >= 400 || body == null || body === '') return body;
    if (isThenable(body))
      throw new TypeError('The response is a promise, so it cannot be filtered. Await it.');
    if (isObject(body) && !ArrayBuffer.isView(body)) return yield* filterData(body, head, trace);
    const isWritten = typeof body === 'string' || body instanceof Uint8Array;
    if (isDownload(head) || (isWritten && body.length === 0)) return body;
    const serialized = isWritten ? parseSerialized(body, head) : undefined;
    if (!serialized) return unread(body, head);
    const data = yield* filterData(serialized.data, head, undefined);
    return data === undefined ? data : serialized.write(data);
  }

  const filter: RedactBody = (body, head, trace) => run(filterBody(body, head, trace));
  return filter;
}

/** Two filters as one. `first` is the one nearer to the handler. */
export function chainRedactions(
  first: RedactBody | undefined,
  second: RedactBody | undefined,
): RedactBody | undefined {
  if (!first || !second) return first ?? second;
  return (body, head, trace) =>
    after(first(body, head, trace), (left) => second(left, head, trace));
}

/** Filters a body, and tells what was taken out of it and where each copy came from. */
export function redactWithOrigins(
  filter: RedactBody,
  body: unknown,
  head: BodyHead,
): Redaction | Promise<Redaction> {
  const trace: Trace = { removed: new Map(), origins: new Map() };
  return after(filter(body, head, trace), (value) => ({ value, ...trace }));
}
