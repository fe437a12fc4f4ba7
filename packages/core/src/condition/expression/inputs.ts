import type { Path } from './syntax.js';

/** A decision that visits more items of lists, and related objects, is denied. */
export const MOST_VISITS = 1_000_000;

/** Where a path starts if the decision has no target, or no `next`. */
export const NOT_GIVEN = Symbol('not given');

/**
 * Why an expression is unknown:
 * - `missing`: the value is not there, or is null in the credentials or the context
 * - `unloaded`: the object that should have it was loaded without it
 * - `path`: the path cannot go on through a value
 * - `shape`: it is no value that an expression can read, or not a single one
 * - `list`, `object`: the expression takes one of these, and it is something else
 * - `kinds`: the operator cannot compare it with the other side
 * - `normalized`: a database could take it for the other side
 * - `create`: it is compared with the target, and nothing is stored yet
 * - `limit`: the decision has visited too many items
 */
export type Obstacle =
  | 'missing'
  | 'unloaded'
  | 'path'
  | 'shape'
  | 'list'
  | 'object'
  | 'kinds'
  | 'normalized'
  | 'create'
  | 'limit';

/** What a test reads: the request of a decision, or the row that a filter is asked about. */
export interface Inputs {
  /** The value of a path's root or item, or `NOT_GIVEN`. */
  startOf(path: Path): unknown;
  /** The clock in milliseconds. */
  now(): number;
  /** Whether a client has chosen the target, as in a create. */
  readonly isNew: boolean;
  /** The items of each Set and collection that has been read. */
  copies?: WeakMap<object, readonly unknown[]> | undefined;
  /** Counts an item, and tells whether that is within the limit. */
  visit(): boolean;
  /** Is told why a path leaves a test unknown. `values` are the path's, and the other side's. */
  note(path: Path, obstacle: Obstacle, ...values: unknown[]): void;
}
