import type { PropertyOperation } from '@bylaw/core';
import type { Witness } from '../solver/types.js';

export type Verdict = 'wider' | 'narrower' | 'both' | 'unknown';

export interface PolicyChange {
  /**
   * An action's name, or a label: `(any other action)`, `property update [^x_billing_]`,
   * `statement member_networks`.
   */
  readonly action: string;
  readonly kind: 'action' | 'default' | 'property' | 'statement';
  /** `unknown` if either direction is open. It may still have a witness for the other. */
  readonly verdict: Verdict;
  /** Denied before, allowed now. */
  readonly gained?: Witness;
  /** Allowed before, denied now. */
  readonly lost?: Witness;
  /** Why the verdict is `unknown`. */
  readonly reason?: string;
  /** For a property: the operation, and the pattern of the section. */
  readonly operation?: PropertyOperation;
  readonly section?: string;
  /** For a statement: its id. */
  readonly statement?: string;
}

export interface Diff {
  readonly changes: readonly PolicyChange[];
}
