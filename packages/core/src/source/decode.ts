/** Windows-1252 from 0x80 to 0x9F. Some releases of Node decode this range as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export interface Decoded {
  readonly text: string;
  /** `guessed` if it is no Unicode and was read as Windows-1252; `broken` if it cannot be read. */
  readonly doubt?: 'guessed' | 'broken';
}

/** Decodes a file as editors save it: UTF-8, UTF-16 with or without a mark, or Windows-1252. */
export function decodeFile(bytes: Uint8Array): Decoded {
  const encoding = markedEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    // Good UTF-8 beside bad is a damaged or a half-converted file, and no code page.
    if (encoding !== undefined || /[^\0-\x7f\ufffd]/.test(lossy.replace(/[\u0250-\u07ff]/g, ''))) {
      return { text: lossy, doubt: 'broken' };
    }
    const character = (byte: number): string =>
      WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
    const text = Array.from(bytes, character).join('');
    return { text, doubt: 'guessed' };
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  // A policy starts with an ASCII character, of which one byte is zero in UTF-16.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}
