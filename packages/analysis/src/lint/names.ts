import type { Resource } from '@bylaw/core';
import {
  actionUsesOf,
  nearest,
  OPERATIONS,
  type Policy,
  type WrittenDefault,
  type WrittenRules,
} from '@bylaw/core/internal';
import { directChecksOf } from '../checks.js';
import type { ReportFinding } from './findings.js';
import { inheritedNames } from './overrides.js';
import type { Places } from './places.js';

/** OpenStack's services ask for this rule by its name, though it is no action. */
const ADMIN_RULE = 'context_is_admin';
/** Names that describe a caller, where an action's name says what is done. */
const ALIAS_NAME = /^(?:is|has)_|^(?:admin|owner)_(?:or|and)_|_or_(?:admin|owner)$|^\w+_required$/;
/** A search for the nearest name reads every name. This many readings are shared by all of them. */
const MOST_COMPARISONS = 1_000_000;

/** What lint is told of the service. */
export interface Service {
  readonly actions: ReadonlySet<string> | undefined;
  readonly resources: readonly Resource[];
}

/** Reports rules that nothing asks for or refers to, and actions that have no rule. */
export function lintNames(
  policy: Policy,
  written: WrittenRules,
  places: Places,
  { actions, resources }: Service,
  report: ReportFinding,
): void {
  const { defaults, overrides } = written;
  const ofProperties = new Set(resources.flatMap(actionUsesOf).map(({ action }) => action));
  const triggered = resources.flatMap(({ triggers }) => triggers.map(({ enforce }) => enforce));
  const named = [...ofProperties, ...triggered];
  // An old name that still applies has its load warning.
  const used = new Set([...usedNames(policy), ...inheritedNames(written), ...named]);
  const idle = [...policy.rules.keys()].filter((name) => !used.has(name) && !actions?.has(name));
  const known = new Set([...defaults.keys(), ...(actions ?? [])]);
  const meanings = [...known, ...named];
  const renamed = renamings(defaults.values());
  const isAlias = aliasTest(idle, defaults);
  let comparisons = MOST_COMPARISONS;
  const meantBy = (name: string): string | undefined =>
    (comparisons -= meanings.length) > 0 ? nearest(name, meanings) : undefined;

  for (const name of idle) {
    const override = overrides.get(name);
    const successors = defaults.has(name) ? undefined : renamed.get(name);
    const unused = {
      code: 'unused-alias',
      message: `no rule refers to "${name}", and it ${actions ? 'is' : 'seems to be'} no action`,
      hint: `Use it as rule:${name}, or remove it.`,
    };
    if (override && successors) {
      report('warning', override.place, {
        code: 'deprecated-name',
        message: `"${name}" is deprecated, and this rule has no effect`,
        hint: `Remove it. It is now ${successors.map((one) => `"${one}"`).join(', ')}.`,
      });
    } else if (override && known.size > 0 && !known.has(name)) {
      const meant = meantBy(name);
      const lacks = actions ? 'is no action of the service' : 'has no default';
      const unknown = {
        code: 'unknown-name',
        message: `"${name}" ${lacks}, and no rule refers to it`,
        hint: meant ? `Did you mean "${meant}"?` : 'Correct the name, or remove the rule.',
      };
      report('warning', override.place, !meant && isAlias(name) ? unused : unknown);
    } else if (actions || (override && isAlias(name))) {
      report(actions && override ? 'warning' : 'note', places.rule(name), unused);
    }
  }

  const { fallback } = policy;
  for (const action of new Set([...(actions ?? []), ...triggered])) {
    // The action of a property falls to no default, and has a finding of its own.
    if (policy.rules.has(action) || ofProperties.has(action)) continue;
    report(fallback ? 'note' : 'warning', fallback ? places.rule(fallback.name) : places.start, {
      code: 'missing-rule',
      message: `"${action}" has no rule, so ${fallback ? `"${fallback.name}" decides` : 'it is denied to everyone'}`,
      hint: 'Give it a rule of its own.',
    });
  }
}

function usedNames({ rules, protections, origin }: Policy): Set<string> {
  const conditions = new Set(Array.from(rules.values(), ({ condition }) => condition));
  for (const section of protections?.sections ?? []) {
    for (const operation of OPERATIONS) conditions.add(section.rules[operation].condition);
  }
  const used = new Set([origin.settings.defaultRule, ADMIN_RULE]);
  for (const condition of conditions) {
    for (const check of directChecksOf(condition)) if (check.kind === 'rule') used.add(check.name);
  }
  return used;
}

/** For each deprecated name, the names that replace it. */
function renamings(defaults: Iterable<WrittenDefault>): Map<string, string[]> {
  const renamed = new Map<string, string[]>();
  for (const { name, deprecated } of defaults) {
    if (deprecated && !renamed.get(deprecated.name)?.push(name))
      renamed.set(deprecated.name, [name]);
  }
  return renamed;
}

/** Nothing in a policy marks an alias, so this goes by what sets its actions apart. */
function aliasTest(
  idle: readonly string[],
  defaults: WrittenRules['defaults'],
): (name: string) => boolean {
  const most = <Item>(items: readonly Item[], test: (item: Item) => boolean): boolean =>
    items.length >= 5 && items.filter(test).length >= 0.75 * items.length;
  const isPrefixed = (name: string): boolean => /[:.]/.test(name);
  const isRouted = (name: string): boolean => Boolean(defaults.get(name)?.operations.length);
  const actionsArePrefixed = most(idle, isPrefixed);
  const actionsAreRouted = most(
    idle.filter((name) => defaults.has(name)),
    isRouted,
  );
  return (name) => {
    if (isPrefixed(name) || isRouted(name) || defaults.get(name)?.scopeTypes.length) return false;
    return actionsArePrefixed || (actionsAreRouted && defaults.has(name)) || ALIAS_NAME.test(name);
  };
}
