import { JSON_TYPE, type ResponseHead } from './head.js';

/** JSON that a handler has already written out, and the way back to that form. */
interface ParsedJson {
  readonly data: unknown;
  write(data: unknown): string | Uint8Array;
}

/**
 * Parses text or bytes that are a JSON object or array. Text counts whatever it is labelled, short
 * of a binary type, since frameworks label a string as HTML or plain text unless told otherwise.
 */
export function parseJsonText(
  body: string | Uint8Array,
  { contentType = '' }: ResponseHead,
): ParsedJson | undefined {
  const isJson = JSON_TYPE.test(contentType);
  const isText = typeof body === 'string';
  if (!isJson && !(isText && /^(?:text\/|$)/i.test(contentType))) return undefined;
  if (!isText && body[0] === 0x1f && body[1] === 0x8b) {
    throw new Error('The response is labelled as JSON, but is gzipped, so it cannot be filtered.');
  }
  const text = (isText ? body : new TextDecoder().decode(body)).trimStart();
  if (!text.startsWith('{') && !text.startsWith('[')) return undefined;

  const exact = new ExactNumbers();
  let data: unknown;
  try {
    data = exact.parse(text);
  } catch (error) {
    if (!isJson) return undefined;
    throw new Error(
      'The response is labelled as JSON, but does not parse, so it cannot be filtered.',
      { cause: error },
    );
  }
  const write = (redacted: unknown): string | Uint8Array => {
    const json = exact.stringify(redacted);
    return isText ? json : bytesLike(body, json);
  };
  return { data, write };
}

/** Text as bytes of the class that `original` has, which gives Node a Buffer without naming it. */
export function bytesLike(original: Uint8Array, text: string): Uint8Array {
  return (original.constructor as Uint8ArrayConstructor).from(new TextEncoder().encode(text));
}

/** Carries numbers that a double would round, such as 64-bit ids, through a parse unchanged. */
class ExactNumbers {
  #mark: string | undefined;

  parse(text: string): unknown {
    const rounded: unknown = JSON.parse(text);
    if (!/\d{16}/.test(text)) return rounded;
    const mark = (this.#mark = `\u0001${Math.random()}:`);
    const marked = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) =>
      /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token))
        ? JSON.stringify(mark + token)
        : token,
    );
    return JSON.parse(marked, (_key, value: unknown) =>
      typeof value === 'string' && value.startsWith(mark)
        ? BigInt(value.slice(mark.length))
        : value,
    );
  }

  stringify(data: unknown): string {
    const mark = this.#mark;
    if (mark === undefined) return JSON.stringify(data);
    const json = JSON.stringify(data, (_key, value: unknown) =>
      typeof value === 'bigint' ? `${mark}${value}` : value,
    );
    const [first = '', ...rest] = json.split(JSON.stringify(mark).slice(0, -1));
    return first + rest.map((part) => part.replace('"', '')).join('');
  }
}
