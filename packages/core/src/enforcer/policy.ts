import type { Limits } from '../base/limits.js';
import type { Diagnostic } from '../base/policy-error.js';
import { CompiledRules } from '../compile/compiled-rules.js';
import { NEVER, type Condition, type RuleCondition, type Target } from '../condition/condition.js';
import { readProtections } from '../protections/file.js';
import type { Protections } from '../protections/protections.js';
import { loadRules, type RuleSet } from '../rules/layers.js';
import { Reporter } from '../source/reporter.js';
import { Source } from '../source/source.js';
import { readStatements } from '../statements/file.js';
import type { Statements } from '../statements/statements.js';
import type { Settings, Sources } from './settings.js';
import type { Logger } from './types.js';
import { UnreadableLog } from './unreadable-log.js';
import { versionOf } from './version.js';

/** One version of a policy. It never changes: a reload builds another. */
export interface Policy extends RuleSet {
  readonly version: string;
  readonly warnings: readonly Diagnostic[];
  readonly limits: Limits;
  readonly logger: Logger;
  readonly unreadableLog: UnreadableLog;
  /** The rule for actions that have none. */
  readonly fallback: RuleCondition | undefined;
  /** What a client is told when an action is refused, if its rule says. */
  readonly messageFor: (action: string) => string | undefined;
  readonly protections: Protections | undefined;
  readonly statements: Statements;
  /** Generated code that decides an action. */
  readonly compiled: CompiledRules;
  /** Generated code that tells, before a target is loaded, whether an action could be allowed. */
  readonly compiledWithoutTarget: CompiledRules;
  /** What stands in when no target is passed. */
  readonly absentTarget: Target | undefined;
  /** Whether a deny statement also applies where it is unknown whether it does. */
  readonly deniesIfUnknown: boolean;
  /** What it was built from, for the tools that read it again. No decision uses it. */
  readonly origin: { readonly sources: Sources; readonly settings: Settings };
}

/** @throws PolicyError with every error, those already in `reporter` included */
export function buildPolicy(
  sources: Sources,
  settings: Settings,
  reporter = new Reporter(settings.limits, settings.compat),
): Policy {
  const { rules, actions } = loadRules(sources.defaults, sources.rules, settings, reporter);
  const named = settings.protectionFormat === 'policies' ? rules : undefined;
  const protections = sources.protections && readProtections(sources.protections, named, reporter);
  const statements = readStatements(sources.statements, reporter);
  const { compat, protectionFormat, defaultRule, enforceNewDefaults, enforceScope } = settings;
  const fallback = rules.get(defaultRule);
  return {
    warnings: reporter.finish(),
    version: versionOf([
      JSON.stringify([compat, protectionFormat, defaultRule, enforceNewDefaults, enforceScope]),
      ...[sources.defaults, sources.protections, ...sources.rules].map((one) => one?.text ?? ''),
      ...sources.statements.flatMap(({ text }) => ['statements', text]),
    ]),
    limits: settings.limits,
    logger: settings.logger,
    unreadableLog: new UnreadableLog(settings.logger),
    rules,
    actions,
    fallback,
    messageFor: (action) => (rules.get(action) ?? fallback)?.message,
    protections,
    statements,
    compiled: new CompiledRules(actions, fallback ?? NEVER, 'allows'),
    compiledWithoutTarget: new CompiledRules(actions, fallback ?? NEVER, 'couldAllow'),
    absentTarget: compat ? Object.freeze({}) : undefined,
    deniesIfUnknown: !compat,
    origin: { sources: copySources(sources), settings },
  };
}

/** The same texts, without the tables of lines that reading them has built. */
function copySources({ defaults, rules, protections, statements }: Sources): Sources {
  const copy = ({ file, text }: Source): Source => new Source(file, text);
  return {
    defaults: defaults && copy(defaults),
    rules: rules.map(copy),
    protections: protections && copy(protections),
    statements: statements.map(copy),
  };
}

export function conditionFor(policy: Policy, action: string): Condition {
  const condition = policy.actions.get(action);
  if (condition) return condition;
  // An action that is `undefined` by mistake must not fall to a default that allows.
  if (typeof action !== 'string') throw new TypeError('An action must be a string.');
  return policy.fallback ?? NEVER;
}
