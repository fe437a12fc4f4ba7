import { hostname } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { EnforcerOptions, RegisteredAction } from '@bylaw/core';
import {
  checkOptions,
  either,
  ENFORCER_OPTIONS,
  NAME,
  REMOTE_OPTIONS,
  type Expectation,
} from '@bylaw/core/internal';
import { CacheFile } from './cache.js';
import { serviceOf } from './content.js';
import { errorOf, FleetError } from './errors.js';
import { FollowingEnforcer, type Follower } from './follower.js';
import { KEYS, publicKeysOf, type Key } from './keys.js';
import { Ledger } from './ledger.js';
import { DURATION, SITE_OPTIONS, siteOf, type SiteOptions } from './site.js';
import { Tracker } from './tracker.js';

export interface FollowOptions<Action extends string = string>
  extends
    SiteOptions,
    Pick<EnforcerOptions<Action>, 'defaults' | 'checks' | 'remote' | 'limits' | 'logger'> {
  /** Refuses a bundle that none of them has signed. */
  readonly publicKeys?: Key | readonly Key[];
  /** Where to keep the last good bundle, to start from while Redis is down or empty. */
  readonly cacheFile?: string | URL | undefined;
  /** Milliseconds between polls. Default: 1,000. */
  readonly pollInterval?: number | undefined;
  /** How `bylaw status` names this process, or `false` to write nothing. Default: `host:pid`. */
  readonly heartbeat?: string | false | undefined;
}

const FOLLOW_OPTIONS: Record<keyof FollowOptions, Expectation> = {
  ...SITE_OPTIONS,
  defaults: ENFORCER_OPTIONS.defaults,
  checks: ENFORCER_OPTIONS.checks,
  remote: ENFORCER_OPTIONS.remote,
  limits: ENFORCER_OPTIONS.limits,
  logger: ENFORCER_OPTIONS.logger,
  publicKeys: KEYS,
  cacheFile: either(NAME, ['a file URL', (value) => value instanceof URL]),
  pollInterval: DURATION,
  heartbeat: either(NAME, ['false', (value) => value === false]),
};

/**
 * An enforcer that follows a published policy, and decides in this process. Like the file watcher,
 * it does not keep the process alive.
 *
 * @example
 * const enforcer = await followRedis({ url, name: 'registry', cacheFile: 'policy.cache.json' });
 *
 * @throws FleetError or PolicyError if neither Redis nor the cache file has a good policy
 */
export async function followRedis<const Action extends string = RegisteredAction>(
  options: FollowOptions<Action>,
): Promise<Follower<Action>> {
  checkFollowOptions(options);
  const {
    name,
    cacheFile,
    pollInterval = 1000,
    heartbeat = `${hostname()}:${process.pid}`,
  } = options;
  const [site, service] = [siteOf(options), serviceOf(options)];
  const { limits, logger } = service.settings;
  const keys = publicKeysOf(options.publicKeys ?? [], 'The option "publicKeys"');
  const ledger = new Ledger(name, keys, service);

  const path = cacheFile instanceof URL ? fileURLToPath(cacheFile) : cacheFile;
  const cache =
    path === undefined ? undefined : new CacheFile(resolve(path), name, keys, limits.fileSize);
  let cacheError: Error | undefined;
  try {
    const cached = await cache?.read();
    if (cached) ledger.resume(cached);
  } catch (error) {
    cacheError = errorOf(error);
  }

  const tracker = new Tracker({ site, ledger, cache, pollInterval, label: heartbeat || undefined });
  try {
    await tracker.start();
    if (!ledger.current) throw refusal(errorOf(tracker.error), cache, cacheError);
    if (cacheError) logger.warn(`Bylaw did not use its cache file. ${cacheError.message}`);
    return new FollowingEnforcer(tracker, ledger.current);
  } catch (error) {
    await tracker.close();
    throw error;
  }
}

function checkFollowOptions(options: FollowOptions): void {
  const published = Object.keys(options ?? {}).find(
    (key) => Object.hasOwn(ENFORCER_OPTIONS, key) && !Object.hasOwn(FOLLOW_OPTIONS, key),
  );
  if (published !== undefined) {
    throw new TypeError(`followRedis has no option "${published}". It is published, in "sources".`);
  }
  // An environment variable that is not set must not switch verification off.
  const keys = options && 'publicKeys' in options ? ['publicKeys'] : [];
  checkOptions('followRedis', options, FOLLOW_OPTIONS, ['url', 'name', ...keys]);
  checkOptions('followRedis: remote', options.remote || {}, REMOTE_OPTIONS);
}

function refusal(error: Error, cache: CacheFile | undefined, cacheError: Error | undefined): Error {
  if (!(error instanceof FleetError)) return error;
  const fallback =
    cacheError?.message ??
    (cache ? `There is no cache file at ${cache.path}.` : 'No "cacheFile" is set.');
  return new FleetError(
    error.code,
    `Bylaw has no policy to start with. ${error.message} ${fallback}`,
  );
}
