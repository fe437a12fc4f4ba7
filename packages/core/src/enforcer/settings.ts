import { resolveLimits, type Limits } from '../base/limits.js';
import {
  ARRAY,
  BOOLEAN,
  checkOptions,
  either,
  OBJECT,
  oneOf,
  TEXT,
  type Expectation,
} from '../base/options.js';
import type { CustomCheck } from '../condition/condition.js';
import { BUILT_IN_KINDS } from '../rules/check.js';
import type { RuleSettings } from '../rules/layers.js';
import { sourceFromCode } from '../source/from-code.js';
import type { Source } from '../source/source.js';
import { fetchTransport, remoteCheck, type Transport } from './remote.js';
import type { EnforcerOptions, Logger } from './types.js';

/** The texts that make up a policy. */
export interface Sources {
  readonly defaults?: Source | undefined;
  /** A later one overrides an earlier one. */
  readonly rules: readonly Source[];
  readonly protections?: Source | undefined;
  readonly statements: readonly Source[];
}

/** The options, checked and with their defaults filled in. */
export interface Settings extends RuleSettings {
  readonly compat: boolean;
  readonly protectionFormat: 'roles' | 'policies';
  readonly limits: Limits;
  readonly logger: Logger;
}

export const LOGGER: Expectation = [
  'an object with the methods warn and error',
  (value: unknown): boolean => {
    const logger = value as Partial<Logger> | null;
    return typeof logger?.warn === 'function' && typeof logger.error === 'function';
  },
];

export const ENFORCER_OPTIONS: Record<keyof EnforcerOptions, Expectation> = {
  defaults: either(TEXT, ARRAY),
  rules: either(TEXT, OBJECT),
  protections: TEXT,
  protectionFormat: oneOf('roles', 'policies'),
  statements: either(TEXT, ARRAY),
  checks: OBJECT,
  compat: oneOf('oslo'),
  defaultRule: TEXT,
  enforceNewDefaults: BOOLEAN,
  enforceScope: BOOLEAN,
  remote: either(OBJECT, oneOf(false)),
  limits: OBJECT,
  logger: LOGGER,
};

export const REMOTE_CONTENT_TYPES = [
  'application/x-www-form-urlencoded',
  'application/json',
] as const;
export const REMOTE_OPTIONS = { contentType: oneOf(...REMOTE_CONTENT_TYPES) };

export function settingsOf(
  options: EnforcerOptions,
  transport: Transport = fetchTransport,
): Settings {
  const limits = resolveLimits(options.limits);
  return {
    compat: options.compat === 'oslo',
    protectionFormat: options.protectionFormat ?? 'roles',
    defaultRule: options.defaultRule ?? 'default',
    enforceNewDefaults: options.enforceNewDefaults ?? true,
    enforceScope: options.enforceScope ?? true,
    checks: validateCustomChecks(options.checks ?? {}),
    remote:
      options.remote === false ? undefined : remoteCheck(options.remote ?? {}, limits, transport),
    limits,
    logger: options.logger ?? console,
  };
}

/** The parts of a policy that the options give as text or data. */
export function sourcesOf({ defaults, rules, protections, statements }: EnforcerOptions): Sources {
  return {
    defaults: defaults === undefined ? undefined : sourceFromCode('defaults', defaults),
    rules: rules === undefined ? [] : [sourceFromCode('rules', rules)],
    protections: protections === undefined ? undefined : sourceFromCode('protections', protections),
    statements: statements === undefined ? [] : [sourceFromCode('statements', statements)],
  };
}

export function checkEnforcerOptions(options: EnforcerOptions): void {
  checkOptions('createEnforcer', options, ENFORCER_OPTIONS);
  checkOptions('createEnforcer: remote', options.remote || {}, REMOTE_OPTIONS);
}

function validateCustomChecks(
  checks: Readonly<Record<string, CustomCheck>>,
): Map<string, CustomCheck> {
  for (const [kind, check] of Object.entries(checks)) {
    if (BUILT_IN_KINDS.includes(kind)) throw new TypeError(`The check "${kind}" is built in.`);
    if (!/^[^\s:()]+$/.test(kind) || typeof check !== 'function') {
      throw new TypeError(`The check "${kind}" must be a function, under a name of one word.`);
    }
  }
  return new Map(Object.entries(checks));
}
