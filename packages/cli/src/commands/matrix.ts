import { readdirSync } from 'node:fs';
import { matrix } from '@bylaw/analysis';
import { Option, type Command } from 'commander';
import { Failure, type Status } from '../failure.js';
import { addContextFlags, contextOf, type ContextFlags } from '../input/context.js';
import { isData, optionalObject, type Data } from '../input/data.js';
import { addSourceFlags, collect, collectList, type SourceFlags } from '../input/flags.js';
import { isTestName } from '../input/kinds.js';
import { inputsAndTests, loadAndWarn } from '../input/policy.js';
import { addResourcesFlag, loadResources, type ResourceFlags } from '../input/resources.js';
import { noteIfUnknown } from '../deciders/rules.js';
import { csvTable, markdownTable, textTable } from '../output/tables.js';
import { paint, print, printJson } from '../output/terminal.js';

const FORMATS = ['table', 'markdown', 'csv', 'json'] as const;

interface Flags extends SourceFlags, ContextFlags, ResourceFlags {
  readonly format: (typeof FORMATS)[number];
  readonly personas?: string;
  readonly role?: readonly string[];
  readonly action?: readonly string[];
  readonly target?: string;
  readonly next?: string;
}

export const examples = [
  'bylaw matrix policy.yaml --role admin,member,reader',
  `bylaw matrix policy.yaml --personas personas.yaml --target '{"owner":"p1"}'`,
  'bylaw matrix policy.yaml --role admin,support --resources dist/resources.js',
  'bylaw matrix policy.yaml policy.test.yaml --format csv > access.csv',
];

export function define(command: Command): void {
  command
    .argument('[files...]', 'the policy, and a test file to take the personas from')
    .option('--personas <json|file>', 'credentials by name, or a test file')
    .option('--role <roles>', 'a persona for each of these roles', collectList)
    .option('--action <action>', 'only this row, such as "read /v2.0/networks"', collect)
    .option('--target <json|file>', 'without one, a cell may be "depends"')
    .option('--next <json|file>', 'the target after a write, or else a cell may be "depends"');
  addContextFlags(command).addOption(
    new Option('-f, --format <format>', 'of the table').choices(FORMATS).default('table'),
  );
  addSourceFlags(addResourcesFlag(command));
}

export async function run(paths: string[], flags: Flags): Promise<Status> {
  const inputs = inputsAndTests(paths, flags);
  const tests = inputs.find(({ kind }) => kind === 'tests');
  const usual = flags.role ? undefined : readdirSync('.').filter(isTestName).sort()[0];
  const personas = await personasOf(flags.personas ?? tests?.path ?? usual, flags.role);
  const enforcer = await loadAndWarn(inputs, flags);
  const resources = await loadResources(flags);
  for (const action of flags.action ?? [])
    if (!action.includes(' /')) noteIfUnknown(enforcer, action, resources);
  const target = await optionalObject('--target', flags.target);
  const [next, context] = [await optionalObject('--next', flags.next), await contextOf(flags)];
  const result = matrix(enforcer, {
    personas,
    actions: flags.action,
    target,
    next,
    context,
    resources,
  });
  const rows = [
    ['action', ...result.personas],
    ...result.rows.map(({ action, cells }) => [action, ...cells]),
  ];
  switch (flags.json ? 'json' : flags.format) {
    case 'json':
      printJson(result);
      break;
    case 'table':
      print(textTable(rows, paintCell));
      break;
    case 'markdown':
      print(markdownTable(rows));
      break;
    case 'csv': {
      const lines = csvTable(rows);
      // Without a byte-order mark, Excel reads UTF-8 in the local code page.
      const mark = lines.some((line) => /[^ -~]/.test(line)) ? '\ufeff' : '';
      process.stdout.write(`${mark}${lines.join('\n')}\n`);
    }
  }
  return 0;
}

async function personasOf(
  given: string | undefined,
  roles: readonly string[] = [],
): Promise<Record<string, Data>> {
  const file = (await optionalObject('--personas', given)) ?? {};
  const named = Object.entries(isData(file.personas) ? file.personas : file).map(
    ([name, credentials]): [string, Data] => {
      if (Array.isArray(credentials) && credentials.every((role) => typeof role === 'string'))
        return [name, { roles: credentials }];
      if (isData(credentials)) return [name, unwrapped(credentials)];
      throw new Failure(
        `The persona "${name}" needs credentials, such as { roles: [member] } or {}.`,
      );
    },
  );
  const all = [...named, ...roles.map((role): [string, Data] => [role, { roles: [role] }])];
  if (all.length === 0) throw new Failure('Say who to ask about, with --personas or --role.');
  const taken = roles.find((role) => named.some(([name]) => name === role));
  if (taken !== undefined) throw new Failure(`There is already a persona named "${taken}".`);
  return Object.fromEntries(all);
}

/** A persona may be written as a case or a witness is, and would then be denied everything. */
function unwrapped(persona: Data): Data {
  return isData(persona.credentials) && Object.keys(persona).length === 1
    ? persona.credentials
    : persona;
}

function paintCell(cell: string): string {
  return paint(cell === 'allowed' ? 'green' : cell === 'denied' ? 'red' : 'yellow', cell);
}
