import { readdirSync } from 'node:fs';
import { runPolicyTests, type PolicyTestOptions, type PolicyTestReport } from '@bylaw/analysis';
import type { Enforcer } from '@bylaw/core';
import { Option, type Command } from 'commander';
import { Failure, type Status } from '../failure.js';
import { finishReading, dataReader, readSource } from '../input/bytes.js';
import { addBudgetFlag, addSourceFlags, type SourceFlags } from '../input/flags.js';
import { isTestName, type Input } from '../input/kinds.js';
import { inputsAndTests, loadAndWarn } from '../input/policy.js';
import { addResourcesFlag, loadResources, type ResourceFlags } from '../input/resources.js';
import { save } from '../output/files.js';
import { print, printJson } from '../output/terminal.js';
import { junit, reportText } from '../output/test-reports.js';

const FORMATS = ['text', 'json', 'junit'] as const;

interface Flags extends SourceFlags, ResourceFlags {
  readonly format: (typeof FORMATS)[number];
  readonly coverage?: boolean;
  readonly junit?: string;
  readonly force?: boolean;
  readonly budget?: number;
}

export const examples = [
  'bylaw test cases.yaml --policy policy.yaml',
  'bylaw test config --defaults dist/defaults.js --coverage',
  'bylaw test --resources dist/resources.js',
  'bylaw test --junit report.xml --force',
];

export function define(command: Command): void {
  command
    .argument('[files...]', 'test files (default: *.test.yaml), and the policy')
    .addOption(
      new Option('-f, --format <format>', 'of the report').choices(FORMATS).default('text'),
    )
    .option('--coverage', 'list what no case reaches')
    .option('--junit <file>', 'also write the report there, as JUnit XML')
    .option('--force', 'replace that file if it exists');
  addSourceFlags(addResourcesFlag(addBudgetFlag(command)));
}

export async function run(paths: string[], flags: Flags): Promise<Status> {
  const inputs = inputsAndTests(paths, flags);
  const tests = inputs.filter((input) => isTestFile(input, paths, flags));
  const files =
    tests.length > 0 ? tests.map(({ path }) => path) : readdirSync('.').filter(isTestName).sort();
  const enforcer = await loadAndWarn(
    inputs.filter((one) => !tests.includes(one)),
    flags,
  );
  if (files.length === 0) {
    throw new Failure(`Found no cases. Name a test file, or add a policy.test.yaml here.`, 1);
  }

  const options = { budget: flags.budget, resources: await loadResources(flags) };
  const reports: PolicyTestReport[] = [];
  for (const file of files) reports.push(await runFile(enforcer, file, options));
  const passed = reports.every((report) => report.passed);
  const isPrinted = flags.junit === '-';
  if (flags.junit !== undefined && !isPrinted) await save(flags.junit, junit(reports), flags.force);
  if (flags.json || flags.format === 'json') printJson({ passed, files: reports });
  else if (flags.format === 'junit' || isPrinted) process.stdout.write(junit(reports));
  else
    print([...reports.flatMap((one) => reportText(one, flags.coverage ?? false)), total(reports)]);
  return passed ? 0 : 1;
}

/** An empty or a broken test file looks like rules. Beside `--policy`, it cannot be meant so. */
function isTestFile({ kind, path }: Input, paths: readonly string[], flags: Flags): boolean {
  if (kind !== 'rules' || !paths.includes(path)) return kind === 'tests';
  return flags.policy !== undefined;
}

async function runFile(
  enforcer: Enforcer<string>,
  file: string,
  options: PolicyTestOptions,
): Promise<PolicyTestReport> {
  const reporter = dataReader();
  const source = await readSource(file, reporter);
  finishReading(reporter, 'The test file');
  return runPolicyTests(enforcer, source?.text ?? '', file, options);
}

function total(reports: readonly PolicyTestReport[]): string {
  const results = reports.flatMap((report) => report.results);
  const passed = results.filter((result) => result.passed).length;
  const empty = reports.filter((report) => report.results.length === 0).length;
  return `\n${passed} passed, ${results.length - passed + empty} failed.`;
}
