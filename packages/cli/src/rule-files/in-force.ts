import type { Rule } from '@bylaw/core';
import type { WrittenDefault } from '@bylaw/core/internal';
import { orRule } from './text-form.js';

/** The text of a default that no file overrides. */
export function defaultRule(
  { rule, deprecated }: WrittenDefault,
  enforceNewDefaults: boolean,
): Rule {
  return enforceNewDefaults || deprecated?.rule === undefined
    ? rule
    : orRule(rule, deprecated.rule);
}
