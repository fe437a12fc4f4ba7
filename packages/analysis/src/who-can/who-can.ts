import type { Enforcer } from '@bylaw/core';
import type { AnalysisOptions, Witness } from '../solver/types.js';

/** One thing that must be so. */
export interface Requirement {
  /** The check, as a rule writes it. */
  readonly check: string;
  /** Whether it must pass or fail. */
  readonly passes: boolean;
  /** In plain words: `the caller has the role admin`. */
  readonly text: string;
}

/** Requirements that together are enough, and of which none can be left out. */
export interface Way {
  readonly requirements: readonly Requirement[];
  /** In plain words. Without requirements: `anyone`. */
  readonly text: string;
  /** Absent if the way depends on a custom or remote check. */
  readonly example?: Witness;
}

export interface WhoCan {
  readonly action: string;
  /** The rule that decides: the action's own, the default rule, or `null` if there is neither. */
  readonly rule: string | null;
  /** Shortest first. None, and `complete`, means that no one can. */
  readonly ways: readonly Way[];
  /** `false` if there may be more ways than `limit` or the budget let it find. */
  readonly complete: boolean;
}

export interface WhoCanOptions extends AnalysisOptions {
  /** The most ways to give. Default: 50. */
  readonly limit?: number | undefined;
}

export function whoCan(
  _enforcer: Enforcer<string>,
  _action: string,
  _options?: WhoCanOptions,
): WhoCan {
  throw new Error('whoCan is not built yet.');
}
