import { FleetError } from './errors.js';

const DAY = 86_400_000;

interface Evidence {
  /** The time by Redis, and by the publisher. */
  readonly redis: number;
  readonly local: number;
  /** The live version, if its bundle passed every check. */
  readonly verified: number | undefined;
  /** Versions that anyone with access to Redis could have written. */
  readonly claimed: readonly number[];
}

/**
 * A version is the time by Redis, so it outlives a flush, and no publisher's clock enters into it.
 * If that clock has gone back, the versions that are live or that followers run push it forward.
 *
 * A version far in the future would make followers refuse every later one, so the publisher's own
 * clock limits how far ahead a version from Redis may be.
 */
export function nextVersion({ redis, local, verified = 0, claimed }: Evidence): number {
  if (redis > local + DAY) {
    const message = 'The clock of Redis is over a day ahead of this one. Correct the wrong one.';
    throw new FleetError('clock', `${message} Nothing was published.`);
  }
  const horizon = Math.max(redis, local) + DAY;
  return claimed
    .filter((version) => version < horizon)
    .reduce((most, version) => Math.max(most, version + 1), Math.max(redis, verified + 1));
}
