import { randomUUID } from 'node:crypto';
import type { CacheFile } from './cache.js';
import { Connection } from './connection.js';
import { errorOf, FleetError } from './errors.js';
import { HeartbeatSender } from './heartbeats.js';
import type { Ledger } from './ledger.js';
import type { Site } from './site.js';
import { fetchWhole, publicationId, peek } from './stored.js';

/** Milliseconds after which a refused bundle is read again, in case it was mended in place. */
const RETRY_REFUSED = 30_000;
/** The most milliseconds before a dropped connection is opened again. Followers spread over them. */
const RECONNECT = 100;
/** The most milliseconds between further attempts. */
const RETRY_CONNECT = 1000;

export interface Tracking {
  readonly site: Site;
  readonly ledger: Ledger;
  readonly cache: CacheFile | undefined;
  readonly pollInterval: number;
  /** `undefined` sends no heartbeats. */
  readonly label: string | undefined;
}

/**
 * Keeps a ledger in step with Redis. A message only starts a round, and rounds never overlap, so
 * replies cannot pass one another.
 */
export class Tracker {
  /** Why the last round did not confirm the policy in force. */
  error: Error | undefined;
  /** When one last did, by `performance.now`. */
  confirmedAt = -Infinity;
  isClosed = false;
  /** Milliseconds without a round after which a follower counts as lost. */
  readonly patience: number;

  readonly #id = randomUUID();
  readonly #heartbeat: HeartbeatSender;
  /** The chores that failed when they were last tried. */
  readonly #failing = new Set<string>();
  #onRound: (() => void) | undefined;
  #connection: Connection | undefined;
  #seen: { mark: string; at: number; error?: Error } | undefined;
  #round: Promise<void> | undefined;
  #isDue = false;
  #timer: NodeJS.Timeout | undefined;
  #saving = Promise.resolve();
  #savedVersion = 0;

  constructor(readonly tracking: Tracking) {
    this.patience = 3 * tracking.pollInterval + tracking.site.timeout;
    this.#heartbeat = new HeartbeatSender(this.patience);
  }

  /** The first round, which alone keeps the process alive. */
  async start(): Promise<void> {
    await this.#run();
    await this.#saving;
  }

  follow(onRound: () => void): void {
    this.#onRound = onRound;
    if (this.#connection) this.#connection.holdsProcess = false;
    this.#schedule(this.#pause());
  }

  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.#timer);
    const connection = this.#connection;
    if (connection?.isReady && this.tracking.label !== undefined) {
      connection.holdsProcess = true;
      // The heartbeat expires anyway.
      await this.#heartbeat.leave(connection).catch(() => undefined);
    }
    connection?.close();
    await this.#saving;
  }

  #pause(): number {
    if (this.#isDue) return 0;
    const { pollInterval } = this.tracking;
    return this.#connection?.isReady ? pollInterval : Math.min(pollInterval, RETRY_CONNECT);
  }

  #schedule(delay: number): void {
    clearTimeout(this.#timer);
    if (!this.isClosed) this.#timer = setTimeout(() => this.#wake(), delay).unref();
  }

  #wake(): void {
    this.#isDue = true;
    if (this.#round || !this.#onRound || this.isClosed) return;
    this.#round = this.#run()
      // Only a logger that throws gets here, and there is then nowhere to report it.
      .catch(() => undefined)
      .finally(() => {
        this.#round = undefined;
        this.#schedule(this.#pause());
      });
  }

  async #run(): Promise<void> {
    this.#isDue = false;
    const began = performance.now();
    try {
      await this.#read(await this.#connect());
      [this.error, this.confirmedAt] = [undefined, began];
    } catch (error) {
      this.error = errorOf(error);
    }
    if (this.isClosed) return;
    this.#save();
    this.#onRound?.();
    await this.#beat();
  }

  async #connect(): Promise<Connection> {
    if (this.#connection?.isReady) return this.#connection;
    this.#connection?.close();
    let isOpen = false;
    const connection = new Connection(this.tracking.site, () => {
      if (isOpen && this.#connection === connection) this.#schedule(Math.random() * RECONNECT);
    });
    connection.holdsProcess = !this.#onRound;
    this.#connection = connection;
    await connection.open();
    isOpen = true;
    // Before the first read, so that nothing can be published unseen between the two.
    await this.#chore('subscribe, so it only polls', () =>
      connection.subscribe(() => this.#wake()),
    );
    return connection;
  }

  async #read(connection: Connection): Promise<void> {
    const { ledger } = this.tracking;
    const [peeked, seen, at] = [await peek(connection), this.#seen, performance.now()];
    if (seen?.mark === publicationId(peeked)) {
      if (!seen.error) return;
      if (at - seen.at < RETRY_REFUSED) throw seen.error;
    }
    const stored = await fetchWhole(connection, peeked, ledger.service.settings.limits.fileSize);
    if (this.isClosed) return;
    this.#seen = { mark: publicationId(stored), at };
    try {
      ledger.offer(stored.bytes);
    } catch (error) {
      throw (this.#seen.error = errorOf(error));
    }
  }

  /** In the background, since a slow disk must not hold up the next policy. */
  #save(): void {
    const { cache, ledger } = this.tracking;
    const bundle = ledger.current?.bundle;
    if (!cache || !bundle || bundle.version === this.#savedVersion) return;
    this.#savedVersion = bundle.version;
    const write = (): Promise<void> =>
      cache.write(bundle).catch((error: unknown) => {
        this.#savedVersion = 0;
        throw error;
      });
    this.#saving = this.#saving
      .then(() => this.#chore(`write ${cache.path}`, write))
      .catch(() => undefined);
  }

  async #beat(): Promise<void> {
    const [{ label, ledger }, connection] = [this.tracking, this.#connection];
    if (label === undefined || !ledger.current || !connection?.isReady || this.isClosed) return;
    const error = this.error?.message.replace(/\s+/g, ' ').slice(0, 300) ?? null;
    const heartbeat = { id: this.#id, label, version: ledger.current.bundle.version, error };
    await this.#chore('send its heartbeat', () => this.#heartbeat.beat(connection, heartbeat));
  }

  /** Work that the policy does not depend on. A failure is logged once, until it has worked again. */
  async #chore(what: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
      this.#failing.delete(what);
    } catch (error) {
      const isOutage = error instanceof FleetError && error.code === 'unreachable';
      if (isOutage || this.#failing.has(what)) return;
      this.#failing.add(what);
      const { logger } = this.tracking.ledger.service.settings;
      logger.warn(`Bylaw cannot ${what}. ${errorOf(error).message}`);
    }
  }
}
