import { randomUUID, type KeyObject } from 'node:crypto';
import { mkdir, open, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { decodeFile } from '@bylaw/core/internal';
import { openBundle, tooLarge, verifyBundle, type Bundle } from './bundle.js';
import { FleetError } from './errors.js';

/** The last bundle that a follower accepted, on disk. It is trusted no more than Redis is. */
export class CacheFile {
  constructor(
    readonly path: string,
    readonly name: string,
    readonly publicKeys: readonly KeyObject[],
    readonly maxBytes: number,
  ) {}

  /** Nothing if there is no such file. */
  async read(): Promise<Bundle | undefined> {
    const what = `The cache file ${this.path}`;
    const stats = await stat(this.path).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error(`${what} is not a file.`);
    if (stats.size > this.maxBytes) throw tooLarge(what, stats.size, this.maxBytes);
    const { text } = decodeFile(await readFile(this.path));
    return verifyBundle(openBundle(text, this.name, what), this.publicKeys, what);
  }

  async write(bundle: Bundle): Promise<void> {
    // Processes may share the file, and one that lags should not take it back.
    const present = await this.read().catch((error: unknown) => this.#setAside(error));
    if (present && present.version >= bundle.version) return;
    await mkdir(dirname(this.path), { recursive: true, mode: 0o700 });
    const draft = `${this.path}.${randomUUID()}.tmp`;
    try {
      const handle = await open(draft, 'wx', 0o600);
      await handle
        .writeFile(JSON.stringify(bundle))
        .then(() => handle.sync())
        .finally(() => handle.close());
      await rename(draft, this.path);
    } finally {
      await rm(draft, { force: true });
    }
  }

  /** The path may be a mistake, and the file someone's only copy of something else. */
  async #setAside(error: unknown): Promise<undefined> {
    if (!(error instanceof FleetError)) throw error;
    await rename(this.path, `${this.path}.refused-${Date.now()}`);
    return undefined;
  }
}
