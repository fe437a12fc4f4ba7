import { fileURLToPath } from 'node:url';
import type { RegisteredAction } from '../condition/action.js';
import { PolicyEnforcer } from '../enforcer/enforcer.js';
import { buildPolicy } from '../enforcer/policy.js';
import { ENFORCER_OPTIONS, settingsOf, sourcesOf } from '../enforcer/settings.js';
import type { Enforcer, EnforcerOptions } from '../enforcer/types.js';
import { checkOptions, either, NAME } from '../errors/options.js';
import { formatDiagnostic } from '../errors/policy-error.js';
import { Reporter } from '../source/reporter.js';
import { readSource } from './read-file.js';

export interface LoadOptions<Action extends string = string> extends EnforcerOptions<Action> {
  /** A `policy.json` or `policy.yaml`. It overrides `defaults` and `rules`. */
  readonly policyFile?: string | URL | undefined;
  /** A property protections file. */
  readonly protectionFile?: string | URL | undefined;
}

const PATH = either(NAME, ['a file URL', (value) => value instanceof URL]);

/**
 * Builds an enforcer from files, and logs their warnings.
 *
 * @example
 * const enforcer = await loadEnforcer({ policyFile: 'policy.yaml' });
 *
 * @throws PolicyError with every problem in the files
 */
export async function loadEnforcer<const Action extends string = RegisteredAction>(
  options: LoadOptions<Action>,
): Promise<Enforcer<Action>> {
  checkOptions('loadEnforcer', options, {
    ...ENFORCER_OPTIONS,
    policyFile: PATH,
    protectionFile: PATH,
  });
  const settings = settingsOf(options);
  const reporter = new Reporter(settings.limits, settings.compat);
  const read = async (file: string | URL | undefined): ReturnType<typeof readSource> =>
    file === undefined
      ? undefined
      : readSource(typeof file === 'string' ? file : fileURLToPath(file), reporter);
  const given = sourcesOf(options);
  const rules = await read(options.policyFile);
  const protections = (await read(options.protectionFile)) ?? given.protections;
  const sources = { ...given, rules: [...given.rules, ...(rules ? [rules] : [])], protections };
  const policy = buildPolicy(sources, settings, reporter);
  for (const warning of policy.warnings) settings.logger.warn(formatDiagnostic(warning));
  return new PolicyEnforcer(policy);
}
