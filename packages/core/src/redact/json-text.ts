import type { ResponseHead } from '../pipeline/types.js';

/** JSON that a handler has already written out, and the way back to that form. */
export interface Serialized {
  readonly data: unknown;
  write(data: unknown): string | Uint8Array;
}

export const JSON_TYPE = /^[^;]*[/+]json\s*(?:;|$)/i;

export function isDownload({ contentDisposition }: ResponseHead): boolean {
  return /^\s*attachment/i.test(contentDisposition ?? '');
}

export function isStream(body: object): boolean {
  const { pipe, getReader, arrayBuffer } = body as Record<string, unknown>;
  return [pipe, getReader, arrayBuffer].some((method) => typeof method === 'function');
}

/**
 * Parses text or bytes that are a JSON object or array. Text counts whatever it is labelled, short
 * of a binary type, since frameworks label a string as HTML or plain text unless told otherwise.
 */
export function parseSerialized(
  body: string | Uint8Array,
  { contentType = '' }: ResponseHead,
): Serialized | undefined {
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
  const write = (filtered: unknown): string | Uint8Array => {
    const json = exact.stringify(filtered);
    if (isText) return json;
    // `from` of the body's own class gives Node a Buffer back, without naming that class here.
    return (body.constructor as Uint8ArrayConstructor).from(new TextEncoder().encode(json));
  };
  return { data, write };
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
