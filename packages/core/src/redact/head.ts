/** What the pipeline needs to know about a response to tell whether to redact it. */
export interface ResponseHead {
  readonly status: number;
  readonly contentType?: string | undefined;
  readonly contentDisposition?: string | undefined;
}

/** A head, with what only Bylaw's own adapters know. */
export interface BodyHead extends ResponseHead {
  /** The body is one of several, as an event is. On a list route it may be a single item. */
  readonly isEvent?: boolean;
  /** This head is the one that is sent, even if the body is a fetch `Response` with another. */
  readonly isFinal?: boolean;
}

export const JSON_TYPE = /^[^;]*[/+]json\s*(?:;|$)/i;
/** What frameworks call a string when the handler names no type. */
const DEFAULT_TYPE = /^\s*text\/(?:plain|html)\s*(?:;|$)/i;
/** How an object, or a list that may hold one, begins. A log line such as `[12:00] up` does not. */
const JSON_START = /^\s*(?:\{\s*(?:"|$)|\[\s*(?:[[{"]|(?:-?\d[\d.eE+-]*|null|true|false)\s*,|$)|$)/;
/** Enough of a body to tell how it begins. */
export const SNIFFED_BYTES = 256;

export function isDownload({ contentDisposition }: ResponseHead): boolean {
  return contentDisposition !== undefined && /^\s*attachment/i.test(contentDisposition);
}

/** The text or the bytes of an error or a download are sent as they are. */
export function mayShowResource(head: ResponseHead): boolean {
  return head.status < 400 && !isDownload(head);
}

export function declaresJson(head: ResponseHead): boolean {
  return mayShowResource(head) && JSON_TYPE.test(head.contentType ?? '');
}

/** Whether a body that begins with `start` has to be read whole before any of it is sent. */
export function mayBeJson(head: ResponseHead, start: string | Uint8Array = ''): boolean {
  if (declaresJson(head)) return true;
  if (!mayShowResource(head) || !DEFAULT_TYPE.test(head.contentType ?? 'text/plain')) return false;
  return JSON_START.test(
    typeof start === 'string' ? start : new TextDecoder().decode(start.subarray(0, SNIFFED_BYTES)),
  );
}
