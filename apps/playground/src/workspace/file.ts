import { decodeFile } from '@bylaw/core/internal';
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
  const { text: written, doubt } = decodeFile(new Uint8Array(await file.arrayBuffer()));
  if (doubt === 'broken' || written.includes('\0')) {
    throw new Error(`${name} is damaged, or is not text. Save it as UTF-8.`);
  }
  const text = normalized(written);
  const kind = recognise(text, name);
  if (kind === 'config') {
    throw new Error(`${name} is a service's configuration. Open the policy files that it names.`);
  }
  return { name, kind, text, isGuessed: doubt === 'guessed' };
}
