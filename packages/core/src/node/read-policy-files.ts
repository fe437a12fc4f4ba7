import { dirname, join } from 'node:path';
import { settingsOf, type Settings, type Sources } from '../enforcer/settings.js';
import type { Source } from '../source/source.js';
import { readConfig } from './config.js';
import type { Files } from './files.js';
import { pathOf, type LoadOptions } from './options.js';
import { nodeTransport } from './transport.js';

/** Reads every file of a policy. `given` holds the parts that came as text or data. */
export async function readPolicyFiles(
  explicit: LoadOptions,
  given: Sources,
  files: Files,
): Promise<{ sources: Sources; settings: Settings }> {
  const options = await withConfig(explicit, files);
  const { policyFile, policyDirs = [], protectionFile, statementFiles = [], remote } = options;
  const rules: (Source | undefined)[] = [...given.rules];
  if (policyFile !== undefined) rules.push(await files.text(pathOf(policyFile)));
  for (const directory of policyDirs) rules.push(...(await files.directory(pathOf(directory))));
  const protections =
    given.protections ??
    (protectionFile === undefined ? undefined : await files.text(pathOf(protectionFile)));
  const statements: (Source | undefined)[] = [...given.statements];
  for (const file of statementFiles) statements.push(await files.text(pathOf(file)));
  const found = (sources: (Source | undefined)[]): Source[] => sources.flatMap((one) => one ?? []);
  return {
    sources: { ...given, rules: found(rules), protections, statements: found(statements) },
    settings: settingsOf(options, await nodeTransport(remote || {}, files)),
  };
}

/** The options in code, then those of the configuration file, then oslo.policy's usual names. */
async function withConfig(explicit: LoadOptions, files: Files): Promise<LoadOptions> {
  if (explicit.configFile === undefined) return explicit;
  const file = pathOf(explicit.configFile);
  const source = await files.text(file);
  const config = source ? readConfig(source, files.reporter) : {};
  const options = {
    ...overlay(config, explicit),
    remote: explicit.remote !== false && overlay(config.remote || {}, explicit.remote),
    limits: overlay(config.limits, explicit.limits),
  };
  const usual = async (name: string): Promise<string | undefined> => {
    const path = join(dirname(file), name);
    return (await files.expects(path)) ? path : undefined;
  };
  return {
    ...options,
    policyFile: options.policyFile ?? (await usual('policy.yaml')) ?? (await usual('policy.json')),
    policyDirs: options.policyDirs ?? [(await usual('policy.d')) ?? []].flat(),
  };
}

function overlay<Options extends object>(
  below: Options | undefined,
  above: Options | undefined,
): Partial<Options> {
  const set = Object.entries(above ?? {}).filter(([, value]) => value !== undefined);
  return { ...below, ...Object.fromEntries(set) };
}
