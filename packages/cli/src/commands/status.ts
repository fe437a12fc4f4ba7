import { publicationOf, readHeartbeats, readLive, withConnection } from '@bylaw/redis/internal';
import type { Command } from 'commander';
import type { Status } from '../failure.js';
import { addSiteFlags, LARGEST_VALUE, siteFrom, type SiteFlags } from '../fleet/site.js';
import { textTable } from '../output/tables.js';
import { count, print, printJson, safe } from '../output/terminal.js';

export const examples = ['bylaw status --name registry --url redis://localhost'];

export function define(command: Command): void {
  addSiteFlags(command);
}

export async function run(_words: string[], flags: SiteFlags): Promise<Status> {
  const [{ bundle, error }, heartbeats] = await withConnection(siteFrom(flags), (redis) =>
    Promise.all([readLive(redis, LARGEST_VALUE), readHeartbeats(redis)]),
  );
  const followers = heartbeats.map((one) => ({
    ...one,
    current: one.version === bundle?.version && one.error === null,
  }));
  const current = followers.filter((one) => one.current).length;
  if (flags.json) {
    printJson({ live: bundle ? publicationOf(bundle) : null, problem: error?.message, followers });
  } else {
    const rows = followers.map(({ label, version, current, error }) => [
      label,
      String(version),
      current ? 'current' : `stale${error === null ? '' : `: ${error}`}`,
    ]);
    const headline = bundle
      ? `Version ${bundle.version} of "${flags.name}" is live, since ${bundle.publishedAt}.`
      : (error?.message ?? `Nothing is published as "${flags.name}".`);
    print([
      safe(headline),
      ...(rows.length > 0 ? textTable([['process', 'version', 'state'], ...rows], String) : []),
      `${count(followers.length, 'follower')}, ${current} current.`,
    ]);
  }
  return bundle && current === followers.length ? 0 : 1;
}
