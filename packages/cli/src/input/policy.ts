import { existsSync } from 'node:fs';
import type { Enforcer, Limits } from '@bylaw/core';
import {
  buildPolicy,
  PolicyEnforcer,
  Reporter,
  resolveLimits,
  sourceFromCode,
  type Source,
} from '@bylaw/core/internal';
import { Files, readPolicyFiles } from '@bylaw/core/internal/node';
import type { LoadOptions } from '@bylaw/core/node';
import { Failure, messageOf } from '../failure.js';
import { printNote, safe } from '../output/terminal.js';
import { printWarnings } from '../output/warnings.js';
import { readSource, supply } from './bytes.js';
import { loadCustomChecks } from './checks.js';
import type { SourceFlags } from './flags.js';
import { recognise, type Input, type Kind, isTestName } from './kinds.js';
import { importExport, isModule } from './modules.js';

/** What is read from the working directory if no file is named. Of each list, the first. */
const USUAL_FILES: readonly (readonly [Kind, ...string[]])[] = [
  ['defaults', 'defaults.yaml'],
  ['rules', 'policy.yaml', 'policy.json'],
  ['directory', 'policy.d'],
  ['protections', 'protections.conf', 'property-protections.conf'],
  ['statements', 'statements.yaml'],
];

const NOTE_LOGGER = {
  warn: (message: string): void => printNote(safe(message)),
  error: (message: string): void => printNote(safe(message)),
};

/** Loads the policy that a command's arguments and flags name, and prints its warnings. */
export async function loadPolicy(
  paths: readonly string[],
  flags: SourceFlags,
): Promise<Enforcer<string>> {
  return loadAndWarn(inputsOf(paths, flags), flags);
}

export async function loadAndWarn(
  inputs: readonly Input[],
  flags: SourceFlags,
): Promise<Enforcer<string>> {
  const enforcer = await loadInputs(orUsual(inputs), flags);
  printWarnings(enforcer.warnings);
  return enforcer;
}

/** The parts of a policy that are named. A test file is none, and is not passed over in silence. */
export function inputsOf(paths: readonly string[], flags: SourceFlags): Input[] {
  const inputs = inputsAndTests(paths, flags);
  const parts = inputs.filter(({ kind }) => kind !== 'tests');
  for (const { kind, path } of inputs) {
    if (kind !== 'tests' || (parts.length > 0 && !paths.includes(path) && isTestName(path)))
      continue;
    const message = `${path} looks like a test file. If it holds rules, pass it with --policy.`;
    if (parts.length === 0) throw new Failure(message);
    printNote(`note: ${safe(message)}`);
  }
  return parts;
}

/** What the flags name, and then the plain arguments. */
export function inputsAndTests(paths: readonly string[], flags: SourceFlags): Input[] {
  const limits = limitsOf(flags);
  const named = (kind: Kind, files: readonly string[] = []): Input[] =>
    files.map((path) => ({ kind, path }));
  return [
    ...named('rules', flags.policy),
    ...named('directory', flags.policyDir),
    ...named('defaults', flags.defaults),
    ...named('protections', flags.protections),
    ...named('statements', flags.statements),
    ...named('config', flags.config),
    ...paths.flatMap((path) => recognise(path, limits)),
  ];
}

/** The parts of a policy among `inputs`, or else the files with the usual names. */
export function orUsual(inputs: readonly Input[]): Input[] {
  const given = inputs.filter(({ kind }) => kind !== 'tests');
  if (given.length > 0) return given;
  const usual = USUAL_FILES.flatMap(([kind, ...names]) => {
    const path = names.find((name) => existsSync(name));
    return path === undefined ? [] : [{ kind, path }];
  });
  if (usual.length > 0) return usual;
  throw new Failure(
    'No policy is named, and there is no policy.yaml here. Pass --policy FILE, or run "bylaw init".',
  );
}

export function reporterFor(flags: SourceFlags): Reporter {
  return new Reporter(limitsOf(flags), flags.compat === 'oslo');
}

interface Extras {
  readonly reporter?: Reporter;
  /** A configuration of which only the settings for remote checks apply. */
  readonly remote?: LoadOptions | undefined;
}

/** @throws PolicyError with every error in the files */
export async function loadInputs(
  inputs: readonly Input[],
  flags: SourceFlags,
  { reporter = reporterFor(flags), remote }: Extras = {},
): Promise<Enforcer<string>> {
  const all = (kind: Kind): string[] =>
    inputs.flatMap((one) => (one.kind === kind ? one.path : []));
  const one = (kind: Kind): string | undefined => {
    if (all(kind).length < 2) return all(kind)[0];
    throw new Failure(
      `A policy has one ${kind} file, but these are named: ${all(kind).join(', ')}.`,
    );
  };
  const files = new Files(process.cwd(), reporter);
  for (const { kind, path } of inputs) {
    if (kind !== 'directory' && !isModule(path)) supply(files, path);
  }
  const rules: Source[] = [];
  for (const path of all('rules').slice(0, -1))
    rules.push(...[(await files.text(path)) ?? []].flat());
  const options = {
    policyFile: all('rules').at(-1),
    policyDirs: all('directory').length > 0 ? all('directory') : undefined,
    protectionFile: one('protections'),
    statementFiles: all('statements'),
    configFile: one('config'),
    protectionFormat: flags.protectionFormat,
    compat: flags.compat,
    defaultRule: flags.defaultRule,
    enforceScope: flags.enforceScope,
    enforceNewDefaults: flags.enforceNewDefaults,
    checks: await loadCustomChecks(flags),
    remote: flags.remote !== false && remote?.remote,
    limits: { ...remote?.limits, ...givenLimits(flags) },
    logger: NOTE_LOGGER,
  };
  const defaults = await readDefaultsFile(one('defaults'), reporter);
  const { sources, settings } = await readPolicyFiles(
    options,
    { defaults, rules, statements: [] },
    files,
  );
  return new PolicyEnforcer(buildPolicy(sources, settings, reporter));
}

export async function readDefaultsFile(
  path: string | undefined,
  reporter: Reporter,
): Promise<Source | undefined> {
  if (path === undefined) return undefined;
  if (!isModule(path)) return readSource(path, reporter);
  const { file, value } = await importExport(path, 'defaults', 'a list of defaults', Array.isArray);
  return sourceFromCode(file, value);
}

function givenLimits({ limit = [] }: SourceFlags): Partial<Limits> {
  return Object.fromEntries(
    limit.map((setting) => [setting.replace(/=.*/, ''), Number(setting.replace(/^[^=]*=?/, ''))]),
  );
}

function limitsOf(flags: SourceFlags): Limits {
  try {
    return resolveLimits(givenLimits(flags));
  } catch (error) {
    throw new Failure(messageOf(error));
  }
}
