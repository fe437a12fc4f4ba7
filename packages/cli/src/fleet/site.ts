import { siteOf, type Site } from '@bylaw/redis/internal';
import { Option, type Command } from 'commander';
import { Failure, messageOf } from '../failure.js';
import { wholeNumber } from '../input/flags.js';
import type { JsonFlag } from '../output/terminal.js';

/** Whatever was published can be looked at, up to the longest string that Node holds. */
export const LARGEST_VALUE = 500 * 2 ** 20;

export interface SiteFlags extends JsonFlag {
  readonly url?: string;
  readonly name: string;
  readonly timeout?: number;
}

export function addSiteFlags(command: Command): Command {
  return command
    .addOption(new Option('--url <url>', 'redis://user:password@host:port').env('BYLAW_REDIS_URL'))
    .requiredOption('--name <name>', 'the name under which the policy is published')
    .option('--timeout <milliseconds>', 'how long to wait for Redis (default: 3000)', wholeNumber);
}

export function siteFrom({ url, name, timeout }: SiteFlags, words: readonly string[] = []): Site {
  // The error for a file that is missing would print it, with its password.
  if (url === undefined || words.some((word) => /^rediss?:/i.test(word))) {
    throw new Failure('Name the server with --url, or in BYLAW_REDIS_URL.');
  }
  return asUsage(() => siteOf({ url, name, timeout: timeout && Math.min(timeout, 2 ** 29) }));
}

/** For a call whose errors are all about what the user gave. */
export function asUsage<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new Failure(messageOf(error));
  }
}
