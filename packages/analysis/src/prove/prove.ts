import type { Enforcer } from '@bylaw/core';
import { conditionFor, lowerStandalone, policyOf } from '@bylaw/core/internal';
import { Solver } from '../solver/solver.js';
import type { AnalysisOptions, Witness } from '../solver/types.js';

export type Proof =
  | { readonly verdict: 'proved' }
  | { readonly verdict: 'refuted'; readonly counterexample: Witness }
  | { readonly verdict: 'unknown'; readonly reason: string };

/**
 * Proves that every caller and target for which an action is allowed also pass a rule.
 *
 * @example
 * prove(enforcer, 'delete_subject', 'role:admin or False:%(protected)s'); // { verdict: 'proved' }
 *
 * @throws PolicyError if `invariant` is no rule, or names a rule that the policy lacks
 */
export function prove(
  enforcer: Enforcer<string>,
  action: string,
  invariant: string,
  options: AnalysisOptions = {},
): Proof {
  return proveWith(new Solver(options), enforcer, action, invariant);
}

/** For several invariants, which share the solver's budget. */
export function proveWith(
  solver: Solver,
  enforcer: Enforcer<string>,
  action: string,
  invariant: string,
): Proof {
  const policy = policyOf(enforcer);
  // As a rule the empty text means "always", so an invariant left out would pass for proved.
  if (typeof invariant !== 'string' || invariant.trim() === '') {
    throw new TypeError('An invariant must be a rule as text, such as "role:admin".');
  }
  const settings = { compat: policy.origin.settings.compat, limits: policy.limits };
  const implied = lowerStandalone('<invariant>', invariant, policy.rules, settings);
  const found = solver.find({ pass: [conditionFor(policy, action)], fail: [implied] });
  if (found.answer === 'yes') return { verdict: 'refuted', counterexample: found.witness };
  return found.answer === 'no'
    ? { verdict: 'proved' }
    : { verdict: 'unknown', reason: found.reason };
}
