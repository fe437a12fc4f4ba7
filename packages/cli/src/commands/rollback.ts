import { bundleToRestore, readLive, serviceOf, withConnection } from '@bylaw/redis/internal';
import type { Command } from 'commander';
import type { Status } from '../failure.js';
import { addReleaseFlags, release, type ReleaseFlags } from '../fleet/release.js';
import { signerFrom } from '../fleet/signer.js';
import { asUsage, siteFrom } from '../fleet/site.js';
import { finishReading } from '../input/bytes.js';
import { loadCustomChecks } from '../input/checks.js';
import { collect, wholeNumber, type SourceFlags } from '../input/flags.js';
import { readDefaultsFile, reporterFor } from '../input/policy.js';

export const examples = [
  'bylaw rollback --name registry --url redis://localhost',
  'bylaw rollback 1797735432123 --name registry --key private.pem --yes',
];

export function define(command: Command): void {
  addReleaseFlags(
    command.argument('[version]', 'from "bylaw history" (default: the one before the live one)'),
  );
  command.option('--limit <name=number>', 'raise a limit, such as depth=200', collect);
}

export async function run(
  words: string[],
  flags: ReleaseFlags & Pick<SourceFlags, 'limit'>,
): Promise<Status> {
  const [site, signer, reporter] = [siteFrom(flags, words), signerFrom(flags), reporterFor(flags)];
  const [version] = words.map((word) => asUsage(() => wholeNumber(word)));
  const defaults = await readDefaultsFile(flags.serviceDefaults, reporter);
  finishReading(reporter, 'The defaults file');

  const { limits } = reporter;
  const [live, old] = await withConnection(site, async (redis) => {
    const live = await readLive(redis, limits.fileSize);
    return [live, await bundleToRestore(redis, live, version, signer)] as const;
  });
  const checks = await loadCustomChecks({
    checkKind: [...old.content.checks, ...(live.bundle?.content.checks ?? [])],
  });
  const service = { ...serviceOf({ checks, limits }), defaults };
  return release(
    { site, live, content: old.content, restores: old.version, service, signer },
    flags,
  );
}
