import type { PropertyOperation, Resource } from '@bylaw/core';
import type { AnalysisOptions, Witness } from '../solver/types.js';

export interface DiffOptions extends AnalysisOptions {
  /** With them, it also compares who may read and write each guarded property. Both sides share them. */
  readonly resources?: readonly Resource[] | undefined;
}

export type Verdict = 'wider' | 'narrower' | 'both' | 'unknown';

export interface PolicyChange {
  /**
   * An action's name, or a label: `(any other action)`, `property update [^x_billing_]`,
   * `statement member_networks`, `read user.email`.
   */
  readonly action: string;
  readonly kind: 'action' | 'default' | 'property' | 'statement' | 'resource';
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
  /** For a resource: its name, the property, path or relation, and what is done with that. */
  readonly resource?: string;
  readonly path?: string;
  readonly use?: 'read' | 'create' | 'write' | 'each';
}

export interface Diff {
  readonly changes: readonly PolicyChange[];
}
