import { diff } from '@bylaw/analysis';
import type { Enforcer } from '@bylaw/core';
import {
  buildPolicy,
  PolicyEnforcer,
  policyOf,
  type Policy,
  type Source,
} from '@bylaw/core/internal';
import { Failure, failureOf } from '../failure.js';

/**
 * Proves that a policy means the same with other rule files in place of its own.
 *
 * @param retired names that are meant to be gone
 * @throws Failure if it does not, or if that stays open
 */
export function proveSame(
  enforcer: Enforcer<string>,
  rules: readonly Source[],
  { budget, retired }: { budget: number | undefined; retired?: ReadonlySet<string> },
): void {
  const rewritten = withRules(enforcer, rules);
  const isGone = (name: string): boolean =>
    !!retired?.has(name) && !policyOf(rewritten).rules.has(name);
  const changes = diff(enforcer, rewritten, { budget }).changes.filter(
    ({ kind, action }) => kind !== 'action' || !isGone(action),
  );
  const lines = [
    ...changes.map(({ action, verdict, reason }) => `  ${action}: ${reason ?? verdict}`),
    ...changedMessages(policyOf(enforcer), policyOf(rewritten)).map(
      (name) => `  ${name}: its message would change`,
    ),
  ];
  if (lines.length > 0) throw refusal(`it is not proved to mean the same:\n${lines.join('\n')}`);
}

/** A message is no part of a decision, so `diff` does not see it. */
function changedMessages(before: Policy, after: Policy): string[] {
  // No rule file can hold one in that mode, and the commands say so.
  if (before.origin.settings.compat) return [];
  return [...after.rules.keys()].filter(
    (name) => before.messageFor(name) !== after.messageFor(name),
  );
}

function withRules(enforcer: Enforcer<string>, rules: readonly Source[]): Enforcer<string> {
  const { sources, settings } = policyOf(enforcer).origin;
  try {
    return new PolicyEnforcer(buildPolicy({ ...sources, rules }, settings));
  } catch (error) {
    const failure = failureOf(error);
    throw failure ? refusal(`it would not load. ${failure.message}`) : error;
  }
}

function refusal(reason: string): Failure {
  return new Failure(`The result was not written, since ${reason}`, 1);
}
