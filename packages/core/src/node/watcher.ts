import { watch, type FSWatcher } from 'node:fs';
import { dirname } from 'node:path';
import { fingerprint } from './fingerprint.js';
import type { WatchOptions } from './options.js';

export type Fingerprints = ReadonlyMap<string, string>;

/** A busy directory raises many events, most of them about other files. */
const EVENT_DELAY = 5;
/** Some file systems keep times to two seconds, so a quick second edit can look like none. */
const SECOND_LOOK = 2500;

/**
 * Calls `read` once the files have changed and then stayed the same for a while. It compares
 * fingerprints, which see a rename, a swapped link and a new file alike. Events only make it look
 * sooner, so a file system that has none loses nothing but time. It never keeps the process alive.
 */
export class FileWatcher {
  #seen: Fingerprints;
  /** When to read, unless the files change before then. */
  #due: number | undefined;
  #isSecondLook = true;
  #timer: NodeJS.Timeout | undefined;
  #nextLook = Infinity;
  #looking: Promise<void> | undefined;
  #closed = false;
  #watchers: FSWatcher[] = [];

  constructor(
    fingerprints: Fingerprints,
    readonly options: WatchOptions,
    /** Reads the files and says how they were. It must not reject. */
    readonly read: () => Promise<{ fingerprints: Fingerprints; apply: () => 'done' | 'retry' }>,
  ) {
    this.#seen = fingerprints;
    this.#due = performance.now() + SECOND_LOOK;
    this.#listen();
    this.#lookIn(EVENT_DELAY);
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    this.#listen();
    await this.#looking;
  }

  #lookIn(delay: number): void {
    const at = performance.now() + delay;
    if (this.#closed || at >= this.#nextLook) return;
    this.#nextLook = at;
    if (this.#looking) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#nextLook = Infinity;
      this.#looking = this.#look().finally(() => {
        const next = Math.min(this.#nextLook, this.#due ?? Infinity) - performance.now();
        [this.#looking, this.#nextLook] = [undefined, Infinity];
        this.#lookIn(Math.max(1, Math.min(next, this.options.pollInterval ?? 80)));
      });
    }, delay).unref();
  }

  async #look(): Promise<void> {
    const started = performance.now();
    if ((await this.#changed()) || this.#due === undefined || started < this.#due) return;
    const { fingerprints, apply } = await this.read();
    const before = this.#seen;
    this.#seen = new Map(
      [...fingerprints].map(([path, print]) => [path, before.get(path) ?? print]),
    );
    // What changed while it was read may have been read half-written.
    if ((await this.#changed()) || this.#closed) return;
    const again = apply() === 'retry' || !this.#isSecondLook;
    this.#due = again ? performance.now() + SECOND_LOOK : undefined;
    this.#isSecondLook = true;
    this.#listen();
  }

  async #changed(): Promise<boolean> {
    const now = await Promise.all(
      [...this.#seen.keys()].map(async (path) => [path, await fingerprint(path)] as const),
    );
    if (now.every(([path, print]) => print === this.#seen.get(path))) return false;
    this.#seen = new Map(now);
    this.#due = performance.now() + (this.options.settleTime ?? 140);
    this.#isSecondLook = false;
    return true;
  }

  /** Starts afresh, since a watcher stays with a directory that has been replaced. */
  #listen(): void {
    for (const watcher of this.#watchers) watcher.close();
    this.#watchers = [];
    if (this.#closed) return;
    for (const path of new Set([...this.#seen.keys()].flatMap((one) => [one, dirname(one)]))) {
      try {
        const watcher = watch(path, { persistent: false }, () => this.#lookIn(EVENT_DELAY));
        this.#watchers.push(watcher.on('error', () => watcher.close()));
      } catch {
        // It is absent, or the system has no watchers left. Polling covers both.
      }
    }
  }
}
