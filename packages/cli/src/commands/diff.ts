import { diff, type PolicyChange } from '@bylaw/analysis';
import { Option, type Command } from 'commander';
import { Failure, type Status } from '../failure.js';
import { addBudgetFlag, addSourceFlags, collect, type SourceFlags } from '../input/flags.js';
import { fails, gateOption, type Gate } from '../input/gate.js';
import { inputsOf, loadInputs } from '../input/policy.js';
import { addResourcesFlag, loadResources, type ResourceFlags } from '../input/resources.js';
import { changeJson, changesText } from '../output/changes.js';
import { print, printJson, printNote, safe } from '../output/terminal.js';
import { printWarnings } from '../output/warnings.js';

/** Each setting before and after it is switched. */
const SWITCHES = {
  'new-defaults': [{ enforceNewDefaults: false }, { enforceNewDefaults: true }],
  scope: [{ enforceScope: false }, { enforceScope: true }],
  'no-compat': [{ compat: 'oslo' }, { compat: undefined }],
} as const satisfies Record<string, readonly [SourceFlags, SourceFlags]>;

interface Flags extends SourceFlags, ResourceFlags {
  readonly old?: readonly string[];
  readonly new?: readonly string[];
  readonly switch?: readonly (keyof typeof SWITCHES)[];
  readonly failOn?: Gate;
  readonly budget?: number;
}

export const examples = [
  'bylaw diff old.yaml new.yaml',
  'bylaw diff <(git show main:policy.yaml) policy.yaml --defaults defaults.yaml --fail-on wider',
  'bylaw diff old.yaml new.yaml --resources dist/resources.js',
  'bylaw diff --old a.yaml --old a.conf --new b.yaml --new b.conf',
  'bylaw diff defaults.yaml --switch new-defaults',
];

export function define(command: Command): void {
  const switches = new Option('--switch <setting>', 'compare without a setting and with it');
  const parseSwitch = switches.choices(Object.keys(SWITCHES)).parseArg?.bind(switches);
  command
    .argument('[old]', 'a file of any kind, or a directory')
    .argument('[new]')
    .option('--old <file>', 'one more part of the old policy', collect)
    .option('--new <file>', 'one more part of the new policy', collect)
    .addOption(
      switches.argParser((value, earlier?: string[]) =>
        collect(parseSwitch?.(value, '') ?? value, earlier),
      ),
    )
    .addOption(gateOption());
  addSourceFlags(addBudgetFlag(addResourcesFlag(command)));
  command.addHelpText(
    'after',
    '\nWhat --resources and the options for the policy name is part of both sides.',
  );
}

export async function run(paths: string[], flags: Flags): Promise<Status> {
  const { switch: switches = [], failOn, budget, limit = [] } = flags;
  const sides = [
    [paths[0], ...(flags.old ?? [])],
    [paths[1], ...(flags.new ?? [])],
  ];
  if (switches.length === 0 && sides.every((side) => side.includes('-'))) {
    throw new Failure('Standard input can be only one of the two policies.');
  }
  // A lone file is the policy in which a setting is switched.
  const pair = switches.length > 0 && paths.length === 1 ? [...paths, ...paths] : paths;
  const load = async (side: 0 | 1, more: readonly string[] = []): ReturnType<typeof loadInputs> => {
    const own = [...pair.slice(side, side + 1), ...more];
    // Each file is asked alone, so that one which is no part of a policy is an error.
    const inputs = [...inputsOf([], flags), ...own.flatMap((path) => inputsOf([path], { limit }))];
    if (inputs.length === 0 || (own.length === 0 && switches.length === 0)) {
      throw new Failure('Name an old and a new policy: bylaw diff OLD NEW.');
    }
    const settings = switches.reduce<SourceFlags>(
      (all, name) => ({ ...all, ...SWITCHES[name][side] }),
      flags,
    );
    return loadInputs(inputs, settings);
  };
  const [before, after] = [await load(0, flags.old), await load(1, flags.new)];
  printWarnings(after.warnings);

  const { changes } = diff(before, after, { budget, resources: await loadResources(flags) });
  if (flags.json) {
    printJson({ changes: changes.map(changeJson) });
    changes.forEach(noteReason);
  } else print(changesText(changes));
  return fails(changes, failOn) ? 1 : 0;
}

function noteReason({ action, reason }: PolicyChange): void {
  if (reason !== undefined) printNote(safe(`note: ${action} is unknown: ${reason}`));
}
