import { isTrusted, openBundle, publicationOf, sealBundle, tooLarge } from './bundle.js';
import type { Bundle, Content } from './bundle.js';
import type { Connection } from './connection.js';
import { ConflictError, FleetError, WrongTypeError } from './errors.js';
import { readHeartbeats, redisTime } from './heartbeats.js';
import type { Signer } from './keys.js';
import { nextVersion } from './order.js';
import { fetchWhole, HEAD_BYTES, peek, type Stored } from './stored.js';
import type { Publication } from './types.js';

/** What a publisher finds in Redis. */
export interface Live {
  /** The first bytes of the value, by which it is known to be still the same. */
  readonly head: Buffer;
  /** Its signature is not verified. */
  readonly bundle?: Bundle;
  /** Set if there is a value that is no bundle. */
  readonly error?: FleetError;
}

export interface Draft {
  readonly content: Content;
  readonly restores: number | null;
  readonly signer: Signer;
  readonly maxBytes: number;
  readonly historyLength?: number | undefined;
}

/**
 * Redis does not undo a script that fails, so nothing after the SET may fail it. The keys are the
 * bundle, the history and the followers, and then a place for each: a value of another type must
 * not hold up a policy, and may be someone's only copy of something else.
 */
const STORE = `
local isText = redis.call('TYPE', KEYS[1]).ok == 'string'
if (isText and redis.call('GETRANGE', KEYS[1], 0, ${HEAD_BYTES - 1}) or '') ~= ARGV[1] then return 0 end
for index, wanted in ipairs({ 'string', 'list', 'zset' }) do
  local found = redis.call('TYPE', KEYS[index]).ok
  if found ~= wanted and found ~= 'none' then redis.call('RENAME', KEYS[index], KEYS[index + 3]) end
end
redis.call('SET', KEYS[1], ARGV[2])
redis.pcall('LPUSH', KEYS[2], ARGV[2])
redis.pcall('LTRIM', KEYS[2], 0, ARGV[3] - 1)
redis.pcall('PUBLISH', ARGV[4], ARGV[5])
return 1`;

export async function readLive(connection: Connection, maxBytes: number): Promise<Live> {
  const { name } = connection.site;
  let stored: Stored = { size: 0, bytes: Buffer.alloc(0) };
  const head = (): Buffer => stored.bytes.subarray(0, HEAD_BYTES);
  try {
    // The head is needed even if the whole is too large to fetch.
    stored = await peek(connection);
    stored = await fetchWhole(connection, stored, maxBytes);
    if (stored.size === 0) return { head: head() };
    return {
      head: head(),
      bundle: openBundle(stored.bytes.toString(), name, `The bundle of "${name}"`),
    };
  } catch (error) {
    if (!isAboutValue(error)) throw error;
    return { head: head(), error };
  }
}

/** Whether Redis answered, and the fault lies with what it holds. */
function isAboutValue(error: unknown): error is FleetError {
  if (error instanceof WrongTypeError) return true;
  return error instanceof FleetError && !['unreachable', 'redis-error'].includes(error.code);
}

/**
 * Stores a draft in one step, if `live` is still live.
 *
 * @throws ConflictError if it is not
 */
export async function commit(
  connection: Connection,
  live: Live,
  draft: Draft,
): Promise<Publication> {
  const { name, keys } = connection.site;
  const { content, restores, signer, maxBytes, historyLength = 20 } = draft;
  if (live.bundle?.signature && signer.privateKey === undefined) {
    throw new FleetError(
      'bad-signature',
      `The live bundle of "${name}" is signed, so its followers would refuse an unsigned one. ` +
        'Give the private key, or stop signing with "privateKey: null" or --unsigned.',
    );
  }
  const [now, followers] = await Promise.all([
    redisTime(connection),
    readHeartbeats(connection).catch((error: unknown) => {
      if (error instanceof WrongTypeError) return [];
      throw error;
    }),
  ]);
  const version = nextVersion({
    redis: now,
    local: Date.now(),
    verified:
      live.bundle && isTrusted(live.bundle, signer.trusted) ? live.bundle.version : undefined,
    claimed: [live.bundle?.version ?? 0, ...followers.map((one) => one.version)],
  });
  const header = { name, version, publishedAt: new Date(now).toISOString(), restores };
  const bundle = sealBundle(header, content, signer.privateKey);
  const bytes = Buffer.from(JSON.stringify(bundle));
  if (bytes.length > maxBytes) throw tooLarge('The bundle', bytes.length, maxBytes);

  const own = [keys.bundle, keys.history, keys.followers];
  const touched = [...own, ...own.map((key) => `${key}.refused-${version}`)];
  const values = [live.head, bytes, historyLength, keys.channel, version];
  const stored = await connection
    .send<number>('EVAL', STORE, touched.length, ...touched, ...values)
    .catch((error: FleetError) => {
      if (error.code !== 'unreachable') throw error;
      throw new FleetError(error.code, `${error.message} Version ${version} may have been stored.`);
    });
  if (stored === 1) return publicationOf(bundle);
  const actual = await readLive(connection, maxBytes);
  throw new ConflictError(name, live.bundle?.version ?? null, actual.bundle?.version ?? null);
}
