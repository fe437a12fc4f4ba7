import type { EnforcerOptions } from '@bylaw/core';
import {
  checkOptions,
  either,
  ENFORCER_OPTIONS,
  OBJECT,
  sourcesOf,
  type Expectation,
} from '@bylaw/core/internal';
import { isVersion } from './bundle.js';
import { commit, readLive, type Draft, type Live } from './commit.js';
import { withConnection, type Connection } from './connection.js';
import { contentOf, policyFrom, serviceOf, type Service } from './content.js';
import { ConflictError } from './errors.js';
import { bundleToRestore } from './history.js';
import { KEY, KEYS, privateKeyOf, publicKeysOf, signerOf, type Key, type Signer } from './keys.js';
import { SITE_OPTIONS, siteOf, type SiteOptions } from './site.js';
import type { PolicySources, Publication } from './types.js';

/** `defaults`, `checks` and `limits` are the service's own. They only serve to validate. */
interface WriteOptions
  extends SiteOptions, Pick<EnforcerOptions, 'defaults' | 'checks' | 'limits'> {
  /** `false` refuses a policy with a remote check, as a follower with this option would. */
  readonly remote?: false | undefined;
  /** The version to replace, or `null` if none may be live. Without it, any is replaced. */
  readonly expectedVersion?: number | null | undefined;
  /** Signs the bundle. `null` publishes an unsigned one even if the live one is signed. */
  readonly privateKey?: Key | null | undefined;
  /** How many publications to keep, this one included. Default: 20. */
  readonly historyLength?: number | undefined;
}

export interface PublishOptions extends WriteOptions {
  readonly sources: PolicySources;
}

export interface RollBackOptions extends WriteOptions {
  /** The version to restore. Default: the one before the live one. */
  readonly version?: number | undefined;
  /** Keys, beside the private one, that may have signed it. */
  readonly publicKeys?: Key | readonly Key[] | undefined;
}

const { checks, remote, limits, logger, ...SOURCES } = ENFORCER_OPTIONS;
const NULL: Expectation = ['null', (value) => value === null];
const VERSION: Expectation = ['the version of a publication, which is a number', isVersion];
const WRITE_OPTIONS: Record<keyof WriteOptions, Expectation> = {
  ...SITE_OPTIONS,
  defaults: SOURCES.defaults,
  checks,
  remote: ['false', (value) => value === false],
  limits,
  expectedVersion: either(VERSION, NULL),
  privateKey: either(KEY, NULL),
  historyLength: [
    'a whole number from 1 to 10,000',
    (value) => isVersion(value) && value <= 10_000,
  ],
};

/** Each attempt that fails means that another publisher has succeeded. */
const MOST_ATTEMPTS = 100;

/**
 * Validates a policy, and makes it the live one in one step.
 *
 * @example
 * const { version } = await publishToRedis({ url, name: 'registry', sources: { rules } });
 *
 * @throws PolicyError, ConflictError or FleetError
 */
export async function publishToRedis(options: PublishOptions): Promise<Publication> {
  checkOptions('publishToRedis', options, { ...WRITE_OPTIONS, sources: OBJECT }, [
    'url',
    'name',
    'sources',
  ]);
  checkOptions('publishToRedis: sources', options.sources, SOURCES);
  const { sources, defaults, checks, limits } = options;
  const service = serviceOf({ ...sources, defaults, checks, limits, remote: options.remote });
  const content = contentOf(sourcesOf(sources), service);
  return write(options, service, () => Promise.resolve({ content, restores: null }));
}

/**
 * Publishes an earlier version's content again, as a new version.
 *
 * @throws PolicyError, ConflictError or FleetError
 */
export async function rollBackRedis(options: RollBackOptions): Promise<Publication> {
  checkOptions('rollBackRedis', options, { ...WRITE_OPTIONS, version: VERSION, publicKeys: KEYS }, [
    'url',
    'name',
  ]);
  const service = serviceOf(options);
  let wanted = options.version;
  return write(options, service, async (connection, live, signer) => {
    const { content, version } = await bundleToRestore(connection, live, wanted, signer);
    // If another rollback gets in first, "the one before" would be what both meant to undo.
    wanted = version;
    policyFrom(content, service);
    return { content, restores: version };
  });
}

async function write(
  options: RollBackOptions,
  { settings }: Service,
  choose: (
    connection: Connection,
    live: Live,
    signer: Signer,
  ) => Promise<Pick<Draft, 'content' | 'restores'>>,
): Promise<Publication> {
  const { name, expectedVersion, historyLength, privateKey, publicKeys = [] } = options;
  const signer = signerOf(
    privateKey == null ? privateKey : privateKeyOf(privateKey, 'The option "privateKey"'),
    publicKeysOf(publicKeys, 'The option "publicKeys"'),
  );
  const maxBytes = settings.limits.fileSize;
  return withConnection(siteOf(options), async (connection) => {
    for (let attempt = 1; ; attempt += 1) {
      const live = await readLive(connection, maxBytes);
      if (expectedVersion !== undefined) {
        if (live.error) throw live.error;
        const actual = live.bundle?.version ?? null;
        if (actual !== expectedVersion) throw new ConflictError(name, expectedVersion, actual);
      }
      const chosen = await choose(connection, live, signer);
      try {
        return await commit(connection, live, { ...chosen, signer, maxBytes, historyLength });
      } catch (error) {
        if (!(error instanceof ConflictError) || attempt === MOST_ATTEMPTS) throw error;
      }
    }
  });
}
