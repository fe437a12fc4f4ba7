import { publicationOf, readHistory, readLive, withConnection } from '@bylaw/redis/internal';
import type { Command } from 'commander';
import type { Status } from '../failure.js';
import { addSiteFlags, LARGEST_VALUE, siteFrom, type SiteFlags } from '../fleet/site.js';
import { textTable } from '../output/tables.js';
import { print, printJson, printNote, safe } from '../output/terminal.js';

export const examples = ['bylaw history --name registry --url redis://localhost'];

export function define(command: Command): void {
  addSiteFlags(command);
}

export async function run(_words: string[], flags: SiteFlags): Promise<Status> {
  const [live, entries] = await withConnection(siteFrom(flags), (redis) =>
    Promise.all([readLive(redis, LARGEST_VALUE), readHistory(redis)]),
  );
  const history = entries.flatMap((entry) => {
    if (!(entry instanceof Error)) {
      return { ...publicationOf(entry), live: entry.checksum === live.bundle?.checksum };
    }
    printNote(`warning: ${safe(entry.message)}`);
    return [];
  });
  const rows = history.map(({ version, publishedAt, hash, signed, restores, live }) => {
    const notes = [live && 'live', signed && 'signed', restores !== null && `restores ${restores}`];
    return [String(version), publishedAt, hash.slice(0, 12), notes.filter(Boolean).join(', ')];
  });
  if (flags.json) printJson({ history });
  else if (rows.length === 0) print([`"${flags.name}" has no history.`]);
  else print(textTable([['version', 'published', 'hash', 'notes'], ...rows], String));
  return rows.length > 0 ? 0 : 1;
}
