import { createHash } from 'node:crypto';
import { constants } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { decodeFile } from '../source/decode.js';
import type { Reporter } from '../source/reporter.js';
import { Source, wholeFile, type Place } from '../source/source.js';
import { fingerprint, policyFileNames } from './fingerprint.js';

const LEFTOVER = /(?:~|\.(?:bak|old|orig|rej|swp|tmp|rpm\w+|dpkg-\w+))$/i;

/** Reads the files of one load, reports what is wrong with them, and remembers what it saw. */
export class Files {
  /** Every file and directory that was looked for, as it was just before. */
  readonly fingerprints = new Map<string, string>();
  /** Files whose bytes are at hand, by the name that is asked for. A pipe can be read only once. */
  readonly supplied = new Map<string, Buffer>();
  /** What was found, and whether it was empty. */
  readonly #found = new Map<string, boolean>();
  readonly #hash = createHash('sha256');
  #lastGood: ReadonlyMap<string, boolean> | undefined;

  constructor(
    /** Where relative paths start. A later `chdir` does not move it. */
    readonly base: string,
    readonly reporter: Reporter,
    lastGood?: Files,
  ) {
    this.#lastGood = lastGood && lastGood.#found;
  }

  /** The same for two loads that read the same. */
  get digest(): string {
    return this.#hash.copy().digest('hex');
  }

  /**
   * Whether to read a file or a directory that may be absent. One that the policy in force was
   * read from has to be there, since losing it would silently lose its restrictions.
   */
  async expects(path: string): Promise<boolean> {
    const print = await this.#watch(path);
    return print !== 'ENOENT' || (this.#lastGood?.has(resolve(this.base, path)) ?? false);
  }

  async text(file: string): Promise<Source | undefined> {
    await this.#watch(file);
    return this.#text(file);
  }

  async bytes(file: string): Promise<Buffer | undefined> {
    await this.#watch(file);
    return this.#bytes(file);
  }

  /** The policy files of a directory. Dot files and subdirectories are left out. */
  async directory(directory: string): Promise<Source[]> {
    await this.#watch(directory);
    const absolute = resolve(this.base, directory);
    const names = await policyFileNames(absolute).catch((error: unknown) =>
      this.#unreadable(directory, error),
    );
    this.#found.set(absolute, false);
    const sources: Source[] = [];
    for (const name of names ?? []) {
      if ((await stat(join(absolute, name)).catch(() => undefined))?.isDirectory()) continue;
      const source = await this.#text(join(directory, name));
      if (!source) continue;
      sources.push(source);
      if (!LEFTOVER.test(name)) continue;
      this.reporter.warn(wholeFile(source.file), {
        code: 'leftover-file',
        message: 'this looks like a backup, but its rules apply like those of any file here',
        hint: 'Move it away, or start its name with a dot.',
      });
    }
    return sources;
  }

  async #watch(path: string): Promise<string> {
    const absolute = resolve(this.base, path);
    const print = this.fingerprints.get(absolute) ?? (await fingerprint(absolute));
    this.fingerprints.set(absolute, print);
    return print;
  }

  async #text(file: string): Promise<Source | undefined> {
    const bytes = await this.#bytes(file);
    if (bytes === undefined) return undefined;
    const { text, doubt } = decodeFile(bytes);
    const source = new Source(file, text);
    const hint = 'Save the file as UTF-8.';
    if (doubt === 'broken') {
      const message = 'these bytes do not fit the encoding of the rest of the file';
      this.reporter.error(firstOf(/\ufffd/, source), { code: 'encoding', message, hint });
      return undefined;
    }
    if (doubt === 'guessed') {
      const message = 'the file is not UTF-8, so it was read as Windows-1252';
      this.reporter.warn(firstOf(/[^\0-\x7f]/, source), { code: 'encoding', message, hint });
    }
    this.#checkEmpty(source);
    return source;
  }

  /** Most programs empty a file before they write it, and some then fail to. */
  #checkEmpty({ file, text }: Source): void {
    const absolute = resolve(this.base, file);
    const isEmpty = !/\S/.test(text);
    this.#found.set(absolute, isEmpty);
    if (!isEmpty) return;
    const isNew = this.#lastGood !== undefined && this.#lastGood.get(absolute) !== true;
    this.reporter[isNew ? 'error' : 'warn'](wholeFile(file), {
      code: 'empty-file',
      message: 'the file is empty, as if it had been truncated',
      hint: 'If it is meant to hold nothing, write a comment in it.',
    });
  }

  async #bytes(file: string): Promise<Buffer | undefined> {
    const supplied = this.supplied.get(file);
    if (supplied) return supplied;
    try {
      // Without O_NONBLOCK, opening a named pipe would wait for a writer.
      const handle = await open(
        resolve(this.base, file),
        constants.O_RDONLY | constants.O_NONBLOCK,
      );
      try {
        const stats = await handle.stat();
        if (!stats.isFile()) throw new Error('it is not a file');
        if (stats.size > this.reporter.limits.fileSize) {
          this.reporter.limit(wholeFile(file), 'fileSize', 'the file has more bytes than');
          return undefined;
        }
        const bytes = await handle.readFile();
        this.#hash.update(`${file}\0${bytes.length}\0`).update(bytes);
        return bytes;
      } finally {
        await handle.close();
      }
    } catch (error) {
      return this.#unreadable(file, error);
    }
  }

  #unreadable(file: string, error: unknown): undefined {
    const { code, message } = error as NodeJS.ErrnoException;
    const absolute = resolve(this.base, file);
    const where = absolute === file ? '' : ` It was looked for at ${absolute}.`;
    this.reporter.error(
      wholeFile(file),
      code === 'ENOENT'
        ? {
            code: 'missing-file',
            message: 'no such file or directory',
            hint: `Create it, or correct the path.${where}`,
          }
        : {
            code: 'unreadable-file',
            message: `cannot read it: ${message}`,
            hint: `Check the path, and that this process may read it.${where}`,
          },
    );
    return undefined;
  }
}

function firstOf(pattern: RegExp, source: Source): Place {
  const start = Math.max(0, source.text.search(pattern));
  return { source, start, end: start + 1 };
}
