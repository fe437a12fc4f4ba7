import type { Enforcer } from '@bylaw/core';
import type { AnalysisOptions, Witness } from '../solver/types.js';

export type Proof =
  | { readonly verdict: 'proved' }
  | { readonly verdict: 'refuted'; readonly counterexample: Witness }
  | { readonly verdict: 'unknown'; readonly reason: string };

/** @throws PolicyError if `invariant` is no rule, or names a rule that the policy lacks */
export function prove(
  _enforcer: Enforcer<string>,
  _action: string,
  _invariant: string,
  _options?: AnalysisOptions,
): Proof {
  throw new Error('prove is not built yet.');
}
