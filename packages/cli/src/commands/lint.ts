import { lint, type Finding } from '@bylaw/analysis';
import { PolicyError } from '@bylaw/core';
import { Option, type Command } from 'commander';
import type { Status } from '../failure.js';
import { addSourceFlags, collectList, type SourceFlags } from '../input/flags.js';
import { inputsOf, loadInputs, orUsual, reporterFor } from '../input/policy.js';
import { addResourcesFlag, loadResources, type ResourceFlags } from '../input/resources.js';
import { annotation, findingText, sarif } from '../output/findings.js';
import { count, print, printJson } from '../output/terminal.js';

const FORMATS = ['text', 'json', 'sarif', 'github'] as const;
/** Lint has seen nothing of such a file. */
const UNREAD = ['missing-file', 'unreadable-file'];

interface Flags extends SourceFlags, ResourceFlags {
  readonly format: (typeof FORMATS)[number];
  readonly actions?: readonly string[];
  readonly ignore?: readonly string[];
}

export const examples = [
  'bylaw lint policy.yaml',
  'bylaw lint policy.yaml --resources dist/resources.js',
  'bylaw lint defaults.yaml policy.yaml policy.d protections.conf --format github',
  'bylaw lint /etc/glance/glance-api.conf --format sarif > bylaw.sarif',
];

export function define(command: Command): void {
  command
    .argument('[files...]', 'the parts of one policy')
    .addOption(
      new Option('-f, --format <format>', 'of the findings').choices(FORMATS).default('text'),
    )
    .option('--actions <names>', 'every action that the service asks for', collectList)
    .option('--ignore <codes>', 'leave out warnings and notes with these codes', collectList);
  addSourceFlags(addResourcesFlag(command));
  command.addHelpText(
    'after',
    '\nA problem that stops a load is a finding, and exits with 1. An unreadable file exits with 2.',
  );
}

export async function run(paths: string[], flags: Flags): Promise<Status> {
  const findings = (await findingsOf(paths, flags)).filter(
    ({ severity, code }) => severity === 'error' || !flags.ignore?.includes(code),
  );
  switch (flags.json && flags.format !== 'sarif' ? 'json' : flags.format) {
    case 'json':
      printJson({ findings });
      break;
    case 'sarif':
      printJson(sarif(findings));
      break;
    case 'github':
      print(findings.map(annotation));
      break;
    case 'text':
      print([[...findings.map(findingText), summary(findings)].join('\n\n')]);
  }
  if (findings.some(({ code }) => UNREAD.includes(code))) return 2;
  return findings.some(({ severity }) => severity !== 'note') ? 1 : 0;
}

async function findingsOf(paths: readonly string[], flags: Flags): Promise<readonly Finding[]> {
  const reporter = reporterFor(flags);
  const resources = await loadResources(flags);
  try {
    const enforcer = await loadInputs(orUsual(inputsOf(paths, flags)), flags, { reporter });
    return lint(enforcer, { actions: flags.actions, resources });
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    return [...error.diagnostics, ...reporter.warnings];
  }
}

function summary(findings: readonly Finding[]): string {
  const parts = ['error', 'warning', 'note'].flatMap((level) => {
    const { length } = findings.filter(({ severity }) => severity === level);
    return length > 0 ? count(length, level) : [];
  });
  return `${parts.join(', ') || 'No findings'}.`;
}
