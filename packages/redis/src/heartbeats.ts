import { isVersion } from './bundle.js';
import type { Connection } from './connection.js';

/** What a follower says of itself. Anyone who can write to Redis can say the same. */
export interface Heartbeat {
  readonly id: string;
  readonly label: string;
  readonly version: number;
  /** Why it does not run what is live. */
  readonly error: string | null;
}

/** A member's score is the time at which it expires, by the clock of Redis. */
const BEAT = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now)
redis.call('ZREM', KEYS[1], ARGV[1])
redis.call('ZADD', KEYS[1], now + ARGV[3], ARGV[2])
if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[3]) then redis.call('PEXPIRE', KEYS[1], ARGV[3]) end`;

/** One follower's entry among those of its policy. */
export class HeartbeatSender {
  #last = '';

  constructor(readonly lifetime: number) {}

  async beat(connection: Connection, heartbeat: Heartbeat): Promise<void> {
    const key = connection.site.keys.followers;
    const entry = JSON.stringify({ format: 1, ...heartbeat });
    const last = this.#last;
    this.#last = entry;
    await connection.send('EVAL', BEAT, 1, key, last, entry, Math.ceil(this.lifetime));
  }

  async leave(connection: Connection): Promise<void> {
    await connection.send('ZREM', connection.site.keys.followers, this.#last);
  }
}

export async function redisTime(connection: Connection): Promise<number> {
  const [seconds, micros] = await connection.send<[Buffer, Buffer]>('TIME');
  return Number(seconds.toString()) * 1000 + Math.floor(Number(micros.toString()) / 1000);
}

/** The followers that are alive. */
export async function readHeartbeats(connection: Connection): Promise<Heartbeat[]> {
  const [key, now] = [connection.site.keys.followers, await redisTime(connection)];
  const entries = await connection.send<Buffer[]>('ZRANGEBYSCORE', key, now, '+inf');
  // A beat that was lost leaves the one before it behind. The later comes last, and wins.
  const byId = new Map(entries.flatMap(parseHeartbeat).map((one) => [one.id, one]));
  return [...byId.values()].sort((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }));
}

function parseHeartbeat(entry: Buffer): Heartbeat[] {
  try {
    const { id, label, version, error } = JSON.parse(entry.toString()) as Record<string, unknown>;
    if (typeof id !== 'string' || typeof label !== 'string' || !isVersion(version)) return [];
    return [{ id, label, version, error: typeof error === 'string' ? error : null }];
  } catch {
    return [];
  }
}
