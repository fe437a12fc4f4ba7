import { createInterface } from 'node:readline';
import { diff, type DiffOptions, type PolicyChange } from '@bylaw/analysis';
import { buildPolicy, PolicyEnforcer, type Policy } from '@bylaw/core/internal';
import { commit, policyFrom, verifyBundle, withConnection } from '@bylaw/redis/internal';
import type { Content, Live, Service, Signer, Site } from '@bylaw/redis/internal';
import type { Command } from 'commander';
import { Failure, failureOf, type Status } from '../failure.js';
import { addBudgetFlag, wholeNumber } from '../input/flags.js';
import { fails, gateOption, type Gate } from '../input/gate.js';
import { addResourcesFlag, loadResources, type ResourceFlags } from '../input/resources.js';
import { changeJson, changesText } from '../output/changes.js';
import { print, printJson, printNote, safeLines } from '../output/terminal.js';
import { addSignerFlags, type SignerFlags } from './signer.js';
import { addSiteFlags, type SiteFlags } from './site.js';

export interface ReleaseFlags extends SiteFlags, SignerFlags, ResourceFlags {
  readonly yes?: boolean;
  readonly dryRun?: boolean;
  readonly failOn?: Gate;
  readonly budget?: number;
  readonly historyLength?: number;
  readonly serviceDefaults?: string;
}

interface Release {
  readonly site: Site;
  readonly live: Live;
  readonly content: Content;
  readonly restores: number | null;
  readonly service: Service;
  readonly signer: Signer;
}

export function addReleaseFlags(command: Command): void {
  addSignerFlags(addSiteFlags(command))
    .option('-y, --yes', 'publish without asking')
    .option('--dry-run', 'show what would change, and publish nothing')
    .addOption(gateOption())
    .option('--history-length <count>', 'how many publications to keep (default: 20)', wholeNumber)
    .option(
      '--service-defaults <file>',
      'defaults that the services have, and that are not published',
    );
  addBudgetFlag(addResourcesFlag(command));
}

/** Shows what changes, asks, and publishes if what it compared with is still live. */
export async function release(plan: Release, flags: ReleaseFlags): Promise<Status> {
  const { site, live, content, restores, service, signer } = plan;
  const resources = await loadResources(flags);
  const { changes, doubt } = compare(plan, { budget: flags.budget, resources });
  const replaces = live.bundle?.version ?? null;
  const report = (published: object | null): void => {
    if (flags.json) printJson({ replaces, changes: changes.map(changeJson), published });
  };
  if (doubt !== undefined) printNote(`warning: ${safeLines(doubt)}`);
  const against = replaces === null ? 'no published policy' : `version ${replaces}`;
  const lines = [`Compared with ${against}:`, ...changesText(changes)];
  if (!flags.json) print(lines);

  const stop = (reason: string, status: Status): Status => {
    report(null);
    printNote(`Nothing was published: ${reason}.`);
    return status;
  };
  if (fails(changes, flags.failOn)) return stop(`the change fails --fail-on ${flags.failOn}`, 1);
  if (flags.failOn && doubt !== undefined)
    return stop('--fail-on needs a live policy that it can trust', 1);
  if (flags.dryRun) return stop('this is a dry run', 0);
  if (!flags.yes) {
    if (!process.stdin.isTTY || flags.json) {
      throw new Failure(
        'Nothing was published. Without a terminal to ask on, or with --json, pass --yes.',
      );
    }
    if (!process.stdout.isTTY) printNote(lines.join('\n'));
    if (!(await confirm(`Publish to "${site.name}" at ${site.address}?`)))
      return stop('you declined', 1);
  }

  const { historyLength } = flags;
  const draft = {
    content,
    restores,
    signer,
    historyLength,
    maxBytes: service.settings.limits.fileSize,
  };
  const published = await withConnection(site, (connection) => commit(connection, live, draft));
  report(published);
  const restoring = restores === null ? '' : `, which restores version ${restores}`;
  if (!flags.json) print([`Published version ${published.version} of "${site.name}"${restoring}.`]);
  return 0;
}

/** `doubt` says why the followers may be running something other than what was compared with. */
function compare(
  { live, content, service, signer }: Release,
  options: DiffOptions,
): { changes: readonly PolicyChange[]; doubt: string | undefined } {
  const after = policyFrom(content, service);
  let before: Policy | undefined;
  let doubt = live.error?.message;
  try {
    if (live.bundle) {
      before = policyFrom(live.bundle.content, service);
      verifyBundle(live.bundle, signer.trusted, 'The live bundle');
    }
  } catch (error) {
    const failure = failureOf(error);
    if (!failure) throw error;
    doubt = before
      ? failure.message
      : `The live policy does not load, and counts as empty. ${failure.message}`;
  }
  before ??= buildPolicy(
    { rules: [], statements: [] },
    { ...service.settings, defaultRule: 'default' },
  );
  return { ...diff(new PolicyEnforcer(before), new PolicyEnforcer(after), options), doubt };
}

async function confirm(question: string): Promise<boolean> {
  process.stderr.write(`${question} [y/N] `);
  const lines = createInterface({ input: process.stdin, terminal: false });
  try {
    for await (const line of lines) return /^y(?:es)?$/i.test(line.trim());
    return false;
  } finally {
    lines.close();
  }
}
