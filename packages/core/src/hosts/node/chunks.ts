import { isDownload, JSON_TYPE } from '../../redact/json-text.js';
import type { ResponseHead } from '../../pipeline/types.js';

/** The arguments of `write` and `end`, any of which may be left out. */
export interface Piece {
  readonly chunk: string | Uint8Array | undefined;
  readonly encoding: string | undefined;
  readonly done: (() => void) | undefined;
}

/** What frameworks call a string when the handler names no type. */
const DEFAULT_TYPE = /^\s*text\/(?:plain|html)\s*(?:;|$)/i;
/** How an object, or a list that may hold one, begins. A log line such as `[12:00] up` does not. */
const JSON_START = /^\s*(?:\{\s*(?:"|$)|\[\s*(?:[[{"]|(?:-?\d[\d.eE+-]*|null|true|false)\s*,|$)|$)/;
const SNIFFED_BYTES = 256;

export function pieceOf(args: readonly unknown[]): Piece {
  const [first, second] = args;
  return {
    chunk: typeof first === 'string' || ArrayBuffer.isView(first) ? (first as string) : undefined,
    encoding: typeof second === 'string' ? second : undefined,
    done: args.find((argument): argument is () => void => typeof argument === 'function'),
  };
}

/** Whether a response with this head is neither an error nor a download. */
export function showsResource(head: ResponseHead): boolean {
  return head.status < 400 && !isDownload(head);
}

export function declaresJson(head: ResponseHead): boolean {
  return showsResource(head) && JSON_TYPE.test(head.contentType ?? '');
}

/** Whether a body that begins with `chunk` has to be read whole before any of it leaves. */
export function mayBeJson(head: ResponseHead, chunk: Piece['chunk'] = ''): boolean {
  if (declaresJson(head)) return true;
  if (!showsResource(head) || !DEFAULT_TYPE.test(head.contentType ?? 'text/plain')) return false;
  return JSON_START.test(
    typeof chunk === 'string' ? chunk : decode(chunk.subarray(0, SNIFFED_BYTES)),
  );
}

/** A copy, since the writer may reuse its buffer once it is told that the chunk is written. */
export function bytesOf({ chunk = '', encoding = 'utf8' }: Piece): Uint8Array {
  if (typeof chunk !== 'string') return new Uint8Array(chunk);
  if (/^utf-?8$/i.test(encoding)) return new TextEncoder().encode(chunk);
  if (/^(?:ascii|latin1|binary)$/i.test(encoding)) {
    return Uint8Array.from({ length: chunk.length }, (_, index) => chunk.charCodeAt(index));
  }
  throw new Error(`Bylaw cannot filter JSON that is written as ${encoding}. Write it as UTF-8.`);
}

export function join(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

export function decode(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}
