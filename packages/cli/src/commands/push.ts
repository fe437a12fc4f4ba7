import { policyOf } from '@bylaw/core/internal';
import { contentOf, readLive, withConnection } from '@bylaw/redis/internal';
import type { Command } from 'commander';
import type { Status } from '../failure.js';
import { addReleaseFlags, release, type ReleaseFlags } from '../fleet/release.js';
import { signerFrom } from '../fleet/signer.js';
import { siteFrom } from '../fleet/site.js';
import { addSourceFlags, type SourceFlags } from '../input/flags.js';
import { inputsOf, loadAndWarn, orUsual } from '../input/policy.js';

export const examples = [
  'bylaw push policy.yaml protections.conf --name registry --url redis://localhost',
  'bylaw push --name registry --key private.pem --yes --fail-on wider',
  'bylaw push policy.yaml --service-defaults defaults.yaml --name registry --dry-run',
];

export function define(command: Command): void {
  addReleaseFlags(command.argument('[files...]'));
  addSourceFlags(command);
}

export async function run(paths: string[], flags: ReleaseFlags & SourceFlags): Promise<Status> {
  const [site, signer] = [siteFrom(flags, paths), signerFrom(flags)];
  const own = flags.serviceDefaults;
  const inputs = orUsual(inputsOf(paths, flags)).filter(({ path }) => path !== own);
  if (own !== undefined) inputs.push({ kind: 'defaults', path: own });
  const { sources, settings } = policyOf(await loadAndWarn(inputs, flags)).origin;

  const service = { settings, defaults: own === undefined ? undefined : sources.defaults };
  const content = contentOf(
    service.defaults ? { ...sources, defaults: undefined } : sources,
    service,
  );
  const live = await withConnection(site, (redis) => readLive(redis, settings.limits.fileSize));
  return release({ site, live, content, restores: null, service, signer }, flags);
}
