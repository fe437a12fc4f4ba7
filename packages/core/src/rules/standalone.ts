import type { Limits } from '../base/limits.js';
import type { Condition, CustomCheck, RuleCondition } from '../condition/condition.js';
import { nodesOf } from '../condition/kinds.js';
import { Reporter } from '../source/reporter.js';
import { Source } from '../source/source.js';
import type { Lowering } from './lowering.js';
import { RuleReader } from './value.js';

/**
 * Lowers a rule that is no part of a policy, but may refer to its rules and use the custom checks
 * that they use. It is for analysis: its remote checks reach no server.
 *
 * @throws PolicyError for every mistake, in either mode
 */
export function lowerStandalone(
  file: string,
  text: string,
  rules: ReadonlyMap<string, RuleCondition>,
  { compat, limits }: { readonly compat: boolean; readonly limits: Limits },
): Condition {
  const checks = new Map<string, CustomCheck>();
  for (const node of nodesOf({ kind: 'or', conditions: [...rules.values()] })) {
    if (node.kind === 'custom') checks.set(node.text.replace(/\s*:.*/s, ''), node.check);
  }
  const lowering: Lowering = {
    compat,
    limits,
    checks,
    remote: () => Promise.reject(new Error('this rule is never sent to a server')),
    rules: new Map(rules),
    lowered: new Map(),
  };
  const reporter = new Reporter(limits, false);
  const source = new Source(file, text);
  const place = { source, start: 0, end: source.text.length };
  const condition = new RuleReader(lowering, reporter).read({
    type: 'scalar',
    ...place,
    text: source.text,
    plain: false,
  });
  for (const name of lowering.rules.keys()) {
    if (rules.has(name)) continue;
    const hint = reporter.suggest(name, rules.keys(), 'Define it, or correct the name.');
    reporter.error(place, { code: 'unknown-rule', message: `unknown rule "${name}"`, hint });
  }
  reporter.finish();
  return condition;
}
