import { pointsTo, type RuleText, type WrittenDefault } from '@bylaw/core/internal';
import type { WrittenRule, WrittenRules } from '@bylaw/core/internal';
import { either } from './text-form.js';

/** The override of a default's old name, if that is what decides for it. */
export function inheritedRule(
  { name, deprecated }: WrittenDefault,
  { overrides }: WrittenRules,
): WrittenRule | undefined {
  const old = deprecated && !overrides.has(name) ? overrides.get(deprecated.name) : undefined;
  return old && !pointsTo(old.condition, name) ? old : undefined;
}

/** The text of a default that no file overrides. */
export function defaultRule(
  { rule, deprecated }: WrittenDefault,
  enforceNewDefaults: boolean,
): RuleText {
  return enforceNewDefaults || deprecated?.rule === undefined
    ? rule
    : either(rule, deprecated.rule);
}
