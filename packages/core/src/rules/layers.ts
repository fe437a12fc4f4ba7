import { group, type Condition, type RemoteCheck } from '../condition/condition.js';
import type { CustomCheck, RuleCondition } from '../condition/condition.js';
import type { Reporter } from '../source/reporter.js';
import type { Source } from '../source/source.js';
import { readDefaults, type Default } from './defaults.js';
import { readRuleFile, type Definition } from './file.js';
import { link } from './link.js';
import type { Lowering } from './lowering.js';
import { RuleReader } from './value.js';

export interface RuleSettings {
  readonly checks: ReadonlyMap<string, CustomCheck>;
  readonly remote: RemoteCheck | undefined;
  readonly defaultRule: string;
  readonly enforceNewDefaults: boolean;
  readonly enforceScope: boolean;
}

export interface RuleSet {
  /** Each rule as other rules see it. */
  readonly rules: ReadonlyMap<string, RuleCondition>;
  /** Each rule as it is asked for an action, which adds the check of its scope. */
  readonly actions: ReadonlyMap<string, Condition>;
}

/** Lays the files over the defaults, a later one winning, and links the result. */
export function loadRules(
  defaultsSource: Source | undefined,
  files: readonly Source[],
  settings: RuleSettings,
  reporter: Reporter,
): RuleSet {
  const { compat, limits } = reporter;
  const lowering: Lowering = { ...settings, compat, limits, rules: new Map(), lowered: new Map() };
  const reader = new RuleReader(lowering, reporter);
  const defaults = defaultsSource
    ? readDefaults(defaultsSource, reporter)
    : new Map<string, Default>();

  const overrides = new Map<string, Definition>();
  for (const file of files) {
    for (const [name, definition] of readRuleFile(file, reader)) overrides.set(name, definition);
    if (overrides.size > limits.rules) break;
  }
  const definitions = new Map<string, Definition>();
  for (const [name, one] of defaults) {
    definitions.set(name, defineDefault(one, overrides, settings.enforceNewDefaults, reader));
  }
  for (const [name, definition] of overrides) definitions.set(name, definition);
  const extra = definitions.size > limits.rules && [...definitions.values()][limits.rules];
  if (extra) {
    reporter.limit(extra.name, 'rules', 'the policy has more rules than');
    reporter.finish();
  }

  const rules = link(definitions, settings.defaultRule, lowering, reporter);
  const scoped = [...defaults].filter(
    ([, one]) => settings.enforceScope && one.scopeTypes.length > 0,
  );
  if (scoped.length === 0) return { rules, actions: rules };
  const actions = new Map<string, Condition>(rules);
  const onFault = lowering.compat ? 'abort' : 'unknown';
  for (const [name, { scopeTypes }] of scoped) {
    const rule = rules.get(name);
    if (rule)
      actions.set(name, group('and', [{ kind: 'scope', oneOf: scopeTypes, onFault }, rule]));
  }
  return { rules, actions };
}

/** What a default comes to if no file overrides its own name. */
function defineDefault(
  { name, rule, message, deprecated }: Default,
  overrides: ReadonlyMap<string, Definition>,
  enforceNewDefaults: boolean,
  reader: RuleReader,
): Definition {
  const own = { name, values: [rule], condition: reader.read(rule), message };
  if (!deprecated || overrides.has(name.text)) return own;

  const old = overrides.get(deprecated.name);
  // An old name that only points to the new one overrides nothing, and would close a cycle.
  if (old && !pointsTo(old.condition, name.text)) {
    reader.reporter.warn(old.name, {
      code: 'deprecated-name',
      message: `"${deprecated.name}" is deprecated, and this rule also applies to "${name.text}"`,
      hint: `Give "${name.text}" a rule of its own.`,
    });
    return old;
  }
  if (enforceNewDefaults || !deprecated.rule) return own;
  const condition = reader.read(deprecated.rule);
  if (condition === own.condition) return own;
  return {
    ...own,
    values: [rule, deprecated.rule],
    condition: group('or', [own.condition, condition]),
  };
}

/** oslo.policy compares the printed rule, and a reference in quotes prints without them. */
export function pointsTo(condition: Condition, name: string): boolean {
  if (condition.kind === 'rule') return condition.name === name;
  return condition.kind === 'fault' && condition.text.trim().slice(1, -1) === `rule:${name}`;
}
