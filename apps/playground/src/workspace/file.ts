import { recognise } from './recognise.js';
import { normalized, type Kind } from './workspace.js';

const MOST_BYTES = 2 * 2 ** 20;

export interface Opened {
  readonly name: string;
  readonly kind: Kind;
  readonly text: string;
  /** Whether it is no Unicode, and was read as Windows-1252. */
  readonly isGuessed: boolean;
}

/** @throws Error whose message is for the user */
export async function readFile(file: File): Promise<Opened> {
  const { name } = file;
  if (file.size > MOST_BYTES) throw new Error(`${name} is larger than 2 MiB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = markedEncoding(bytes);
  const unicode = decoded(bytes, marked ?? 'utf-8');
  const legacy = marked === undefined ? decoded(bytes, 'windows-1252') : undefined;
  const written = unicode ?? legacy;
  if (written === undefined || written.includes('\0')) {
    throw new Error(`${name} is damaged, or is not text. Save it as UTF-8.`);
  }
  const text = normalized(written);
  const kind = recognise(text, name);
  if (kind === 'config') {
    throw new Error(`${name} is a service's configuration. Open the policy files that it names.`);
  }
  return { name, kind, text, isGuessed: unicode === undefined };
}

function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows in the zero byte of the first character, which is ASCII. */
function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff ? second === 0xfe : first && second === 0) return 'utf-16le';
  if (first === 0xfe ? second === 0xff : first === 0 && second) return 'utf-16be';
  return undefined;
}
