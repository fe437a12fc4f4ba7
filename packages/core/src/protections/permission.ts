import {
  ALWAYS,
  group,
  NEVER,
  type Condition,
  type RuleCondition,
} from '../condition/condition.js';
import { findStray } from '../source/causes.js';
import type { Reporter } from '../source/reporter.js';
import type { Place } from '../source/source.js';

/** How deep Python's configparser follows `%(key)s`. */
const DEEPEST_INTERPOLATION = 10;
/** Ten levels of repeated keys could otherwise fill the memory. */
const MOST_INTERPOLATIONS = 1000;

/** Lowers the value of one operation: roles, or with `rules` the name of one rule. */
export function lowerPermission(
  value: string,
  rules: ReadonlyMap<string, RuleCondition> | undefined,
  place: Place,
  reporter: Reporter,
): Condition {
  const refuse = (code: string, message: string, hint: string): Condition => {
    reporter.error(place, { code, message, hint });
    return NEVER;
  };
  const stray = findStray(value);
  if (stray) return refuse(stray.code, stray.message, stray.hint);

  const names = value.split(',').flatMap((name) => name.trim() || []);
  if (names.length === 0) {
    const hint = 'Write "!" if that is what you mean.';
    reporter.warn(place, {
      code: 'empty-operation',
      message: 'the value is empty, so no one is allowed',
      hint,
    });
    return NEVER;
  }
  if (names.includes('@') && names.includes('!')) {
    return refuse(
      'everyone-and-no-one',
      '"@" (everyone) and "!" (no one) contradict each other',
      'Keep one.',
    );
  }
  if (rules && (value.includes(',') || (/\s/.test(value.trim()) && !rules.has(value)))) {
    const hint = 'Combine them in one rule in the policy file, and name that rule here.';
    return refuse('several-rules', 'an operation takes one rule', hint);
  }
  if (names.includes('!')) return NEVER;
  if (names.includes('@')) return ALWAYS;
  if (rules) {
    const [name = ''] = names;
    const otherwise = 'Define it in the policy file. If these are roles, use the format "roles".';
    return (
      rules.get(name) ??
      refuse(
        'unknown-rule',
        `unknown rule "${name}"`,
        reporter.suggest(name, rules.keys(), otherwise),
      )
    );
  }

  const doubtful = names.find((name) => /\s[#;]|\n|^["']|^(?:role|rule):|;/.test(name));
  if (doubtful !== undefined) {
    reporter.warn(place, {
      code: 'doubtful-role',
      message: `${JSON.stringify(doubtful)} is read as the name of one role`,
      hint: 'Separate bare role names with commas, and give a comment a line of its own.',
    });
  }
  const roles = names.map((name): Condition => ({
    kind: 'role',
    text: `role:${name}`,
    role: { parts: [name] },
    onFault: 'unknown',
  }));
  return group('or', roles);
}

/** Expands `%(key)s` and `%%`, as configparser does in every value. */
export function interpolate(
  value: string,
  valueOf: (key: string) => string | undefined,
  place: Place,
  reporter: Reporter,
): string {
  let wrong: string | undefined;
  let count = 0;
  const expand = (text: string, depth: number): string =>
    text.replace(/%(?:%|\(([^()]+)\)s)?/g, (written, key?: string) => {
      if (written === '%%') return '%';
      const found = key === undefined ? undefined : valueOf(key.toLowerCase());
      count += 1 + (found?.length ?? 0) / 1000;
      if (key === undefined) wrong ??= 'a "%" that is neither "%%" nor "%(key)s"';
      else if (found === undefined) wrong ??= `${written} names no key`;
      else if (depth > DEEPEST_INTERPOLATION || count > MOST_INTERPOLATIONS) {
        wrong ??= `${written} expands too far`;
      }
      return wrong === undefined && found !== undefined ? expand(found, depth + 1) : '';
    });
  const expanded = expand(value, 1);
  if (wrong === undefined) return expanded;
  const hint =
    'Write %% for a percent sign. %(key)s stands for a key of this section or of [DEFAULT].';
  reporter.error(place, { code: 'invalid-value', message: wrong, hint });
  return '!';
}
