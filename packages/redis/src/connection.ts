import { isIP } from 'node:net';
import { createClient, ErrorReply, RESP_TYPES } from 'redis';
import { errorOf, FleetError, WrongTypeError } from './errors.js';
import type { Site } from './site.js';

const AS_BYTES = { typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } };

/**
 * One connection, on which every wait is bounded. It does not reconnect: its owner opens another,
 * so a late reply on an old one can never be taken for a new answer. While idle, it does not keep
 * the process alive.
 */
export class Connection {
  readonly #client;
  readonly #abort = new AbortController();
  /** Whether a reply that is awaited keeps the process alive. */
  holdsProcess = true;

  constructor(
    readonly site: Site,
    onLoss: () => void = () => undefined,
  ) {
    const { href, protocol, hostname } = site.url;
    const isNamed = !isIP(hostname.replace(/^\[|\]$/g, ''));
    const socket = {
      reconnectStrategy: false,
      connectTimeout: site.timeout * 2,
      // Closing the client would not end a socket that is still connecting.
      signal: this.#abort.signal,
      ...(protocol === 'rediss:' && isNamed && { servername: hostname }),
    } as const;
    this.#client = createClient({
      url: href,
      // RESP3 takes commands while subscribed, so each poll also tests the subscription.
      RESP: 3,
      socket,
      disableOfflineQueue: true,
      maintNotifications: 'disabled',
      commandOptions: { timeout: undefined },
    });
    this.#client.on('error', onLoss).unref();
  }

  get isReady(): boolean {
    return this.#client.isReady;
  }

  async open(): Promise<void> {
    await this.#bounded(this.#client.connect());
  }

  /** Text in the reply comes as bytes. */
  send<Reply>(...words: readonly (string | number | Buffer)[]): Promise<Reply> {
    const command = words.map((word) => (typeof word === 'number' ? String(word) : word));
    return this.#bounded(this.#client.sendCommand<Reply>(command, AS_BYTES));
  }

  async subscribe(listener: () => void): Promise<void> {
    await this.#bounded(this.#client.subscribe(this.site.keys.channel, listener));
  }

  close(): void {
    if (this.#client.isOpen) this.#client.destroy();
    this.#abort.abort();
  }

  async #bounded<Reply>(work: Promise<Reply>): Promise<Reply> {
    const { timeout, address, url, name } = this.site;
    let timer: NodeJS.Timeout | undefined;
    const deadline = new Promise<never>((_, reject) => {
      // If this process was busy, the reply may be waiting. It is read before an immediate runs.
      const expire = (): void => reject(new Error(`no answer within ${timeout} ms`));
      timer = setTimeout(() => setImmediate(expire), timeout);
      if (!this.holdsProcess) timer.unref();
    });
    try {
      return await Promise.race([work, deadline]);
    } catch (error) {
      // No `cause`: the client's errors can quote the password.
      const reason = withoutPassword(errorOf(error), url);
      if (error instanceof ErrorReply) {
        if (error.message.startsWith('WRONGTYPE')) throw new WrongTypeError(name, address);
        throw new FleetError('redis-error', `Redis at ${address} answered: ${reason}`);
      }
      this.close();
      throw new FleetError('unreachable', `Cannot reach Redis at ${address}: ${reason}.`);
    } finally {
      clearTimeout(timer);
    }
  }
}

export async function withConnection<Result>(
  site: Site,
  work: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  const connection = new Connection(site);
  try {
    await connection.open();
    return await work(connection);
  } finally {
    connection.close();
  }
}

function withoutPassword(error: NodeJS.ErrnoException, { password }: URL): string {
  const message = error.message || (error.code ?? error.name);
  // A server that does not know a command echoes the start of its arguments.
  const reason = message.replace(/,? with args beginning with.*/s, '');
  if (password === '') return reason;
  return reason.replaceAll(decodeURIComponent(password), '***').replaceAll(password, '***');
}
