import type { Limits } from '../base/limits.js';
import type { Condition, RuleCondition, ScopeType } from '../condition/condition.js';
import { isNull, scalarOf, type Node } from '../source/node.js';
import { Reporter } from '../source/reporter.js';
import type { Place, Source } from '../source/source.js';
import { readDefaults, type Default } from './defaults.js';
import { readRuleFile, type Definition } from './file.js';
import { pointsTo, type RuleSettings } from './layers.js';
import { RuleReader, type Rule } from './value.js';

/** One definition of a name, whether or not a later layer replaces it. */
export interface WrittenRule {
  readonly name: string;
  /** Of a value that only `compat: 'oslo'` loads, such as `null`, a rule that means the same. */
  readonly rule: Rule;
  /** Its references lead to the rules in force. */
  readonly condition: Condition;
  readonly message: string | undefined;
  readonly description: string | undefined;
  /** 0 for a default, and from 1 the files in their order. */
  readonly layer: number;
  /** Where the name stands. */
  readonly place: Place;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The rule itself, also where it stands in a map beside its message. */
  readonly value: Node;
}

export interface Deprecation {
  readonly reason: string | undefined;
  readonly since: string | undefined;
}

export interface WrittenDefault extends WrittenRule {
  readonly operations: readonly { readonly methods: readonly string[]; readonly path: string }[];
  readonly scopeTypes: readonly ScopeType[];
  /** What it replaces. `name` is its own if only the rule has changed. */
  readonly deprecated:
    (Deprecation & { readonly name: string; readonly rule: Rule | undefined }) | undefined;
  /** Set if it is deprecated for removal. */
  readonly removal: Deprecation | undefined;
  /** The override of its deprecated name, if that is the rule in force for it. */
  readonly inherited: WrittenRule | undefined;
}

export interface WrittenRules {
  readonly defaults: ReadonlyMap<string, WrittenDefault>;
  /** The rules of every file, in the order of the layers. */
  readonly layers: readonly WrittenRule[];
  /** For each name, the rule of the last file that has one. */
  readonly overrides: ReadonlyMap<string, WrittenRule>;
}

/** As much of a policy as `writtenRules` needs. */
interface LoadedRules {
  readonly rules: ReadonlyMap<string, RuleCondition>;
  readonly origin: {
    readonly sources: { readonly defaults?: Source | undefined; readonly rules: readonly Source[] };
    readonly settings: RuleSettings & { readonly compat: boolean; readonly limits: Limits };
  };
}

/** Reads a policy's rules again. A running service has no use for this, so none of it is kept. */
export function writtenRules({ rules, origin: { sources, settings } }: LoadedRules): WrittenRules {
  // Its problems were reported when the policy was loaded.
  const reporter = new Reporter(settings.limits, settings.compat);
  const lowering = { ...settings, rules: new Map(rules), lowered: new Map<string, Condition>() };
  const reader = new RuleReader(lowering, reporter);

  const listed = sources.defaults ? [...readDefaults(sources.defaults, reporter).values()] : [];
  const own = listed.map((one) => ({
    ...writtenRule(
      {
        name: one.name,
        values: [one.rule],
        condition: reader.read(one.rule),
        message: one.message,
        description: trimmedText(one.fields.description),
      },
      0,
    ),
    ...documentationOf(one),
  }));
  const layers = sources.rules.flatMap((source, index) =>
    Array.from(readRuleFile(source, reader).values(), (one) => writtenRule(one, index + 1)),
  );
  // As in linking: only `compat` loads a reference to a missing rule, which falls to the default.
  const fallback = rules.get(settings.defaultRule);
  for (const [name, rule] of lowering.rules) {
    if (fallback && !rules.has(name)) Object.assign(rule, { condition: fallback, size: Infinity });
  }
  const overrides = new Map(layers.map((one) => [one.name, one]));
  const defaults = new Map(
    own.map((one) => [one.name, { ...one, inherited: inheritedRule(one, overrides) }]),
  );
  return { defaults, layers, overrides };
}

function inheritedRule(
  { name, deprecated }: Pick<WrittenDefault, 'name' | 'deprecated'>,
  overrides: WrittenRules['overrides'],
): WrittenRule | undefined {
  const old = deprecated && !overrides.has(name) ? overrides.get(deprecated.name) : undefined;
  return old && !pointsTo(old.condition, name) ? old : undefined;
}

function writtenRule(definition: Definition, layer: number): WrittenRule {
  const {
    name: key,
    values: [value = key],
    condition,
    message,
    description,
  } = definition;
  const { source, start, text: name } = key;
  const line = source.lineAt(start);
  const column = start - source.spanOfLine(line).start + 1;
  const rule = ruleText(value);
  const where = { place: key, file: source.file, line, column };
  return { name, rule, condition, message, description, layer, ...where, value };
}

function ruleText(node: Node): Rule {
  if (node.type === 'scalar') return scalarOf(node) ? node.text : '';
  return asNodeList(node).map((item) =>
    item.type === 'scalar'
      ? scalarOf(item)
        ? item.text
        : []
      : asNodeList(item).map((check) => (check.type === 'scalar' ? check.text : '!')),
  );
}

/** oslo.policy reads a mapping as the list of its keys. */
function asNodeList(node: Node | undefined): readonly Node[] {
  if (node?.type === 'map') return node.entries.map(({ key }) => key);
  return node?.type === 'list' ? node.items : node ? [node] : [];
}

function documentationOf(one: Default): Omit<WrittenDefault, keyof WrittenRule | 'inherited'> {
  const { fields, deprecated, deprecatedFields: old, removalFields, scopeTypes } = one;
  const own = {
    reason: trimmedText(fields.deprecated_reason),
    since: trimmedText(fields.deprecated_since),
  };
  const explained = (given?: { reason?: Node; since?: Node }): Deprecation => ({
    reason: trimmedText(given?.reason) ?? own.reason,
    since: trimmedText(given?.since) ?? own.since,
  });
  const flag = fields.deprecatedForRemoval;
  const isGoing = removalFields || (flag?.type === 'scalar' && scalarOf(flag) === true);
  return {
    operations:
      fields.operations?.type === 'list' ? fields.operations.items.flatMap(readOperation) : [],
    scopeTypes,
    deprecated: deprecated && {
      name: deprecated.name,
      rule: deprecated.rule && ruleText(deprecated.rule),
      ...explained(old),
    },
    removal: isGoing ? explained(removalFields) : undefined,
  };
}

function readOperation(node: Node): WrittenDefault['operations'] {
  const field = (name: string): Node | undefined =>
    node.type === 'map' ? node.entries.find(({ key }) => key.text === name)?.value : undefined;
  const path = trimmedText(field('path'));
  const methods = asNodeList(field('method')).flatMap((method) => trimmedText(method) ?? []);
  return path === undefined ? [] : [{ methods, path }];
}

function trimmedText(node: Node | undefined): string | undefined {
  return node?.type === 'scalar' && !isNull(node) ? node.text.trim() || undefined : undefined;
}
