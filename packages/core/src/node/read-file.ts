import { constants } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Reporter } from '../source/reporter.js';
import { Source, wholeFile } from '../source/source.js';
import { decode } from './decode.js';

/** Reads and decodes a file. It gives `undefined` after it has reported why it could not. */
export async function readSource(file: string, reporter: Reporter): Promise<Source | undefined> {
  const bytes = await readBytes(file, reporter);
  if (bytes === undefined) return undefined;
  const { text, doubt } = decode(bytes);
  const source = new Source(file, text);
  const at = (pattern: RegExp): { source: Source; start: number; end: number } => {
    const start = Math.max(0, source.text.search(pattern));
    return { source, start, end: start + 1 };
  };
  const hint = 'Save the file as UTF-8.';
  if (doubt === 'broken') {
    reporter.error(at(/\ufffd/), {
      code: 'encoding',
      message: 'these bytes are not valid in the encoding of the rest of the file',
      hint,
    });
    return undefined;
  }
  if (doubt === 'guessed') {
    const message = 'the file is not UTF-8, so it was read as Windows-1252';
    reporter.warn(at(/[^\0-\x7f]/), { code: 'encoding', message, hint });
  }
  return source;
}

async function readBytes(file: string, reporter: Reporter): Promise<Buffer | undefined> {
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    const handle = await open(file, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      const stats = await handle.stat();
      if (!stats.isFile()) throw Object.assign(new Error(), { code: 'EISDIR' });
      if (stats.size <= reporter.limits.fileSize) return await handle.readFile();
      reporter.limit(wholeFile(file), 'fileSize', 'the file has more bytes than');
    } finally {
      await handle.close();
    }
  } catch (error) {
    reportUnreadable(file, error, reporter);
  }
  return undefined;
}

export function reportUnreadable(file: string, error: unknown, reporter: Reporter): void {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') {
    const hint = `Create it, or correct the path. A relative one starts at ${process.cwd()}.`;
    reporter.error(wholeFile(file), {
      code: 'missing-file',
      message: 'no such file or directory',
      hint,
    });
    return;
  }
  reporter.error(wholeFile(file), {
    code: 'unreadable-file',
    message: code === 'EISDIR' ? 'this is not a file' : `cannot read it: ${message}`,
    hint: 'Check the path, and that this process may read it.',
  });
}
