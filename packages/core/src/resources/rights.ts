import type { ReadPlans } from './plans.js';
import type { PropertyOperation } from './types.js';

/** What one caller may do to one stored object. */
export interface Rights {
  /** Delete includes read. Protections speak only of meta properties, and statements of both. */
  may(operation: PropertyOperation, name: string, kind: 'core' | 'meta'): boolean;
  /**
   * Whether a write to `name` may go ahead, given that the database could take it for one to
   * `other`. That is refused only where the policy singles `other` out.
   */
  mayAs(operation: PropertyOperation, name: string, other: string, kind: 'core' | 'meta'): boolean;
  allows(action: string): boolean;
  /** Present for as long as every answer would be the same for any other object. */
  readonly plans?: ReadPlans | undefined;
}

/** What the rules that are asked during a write know of it. */
export interface WriteUnderWay {
  /** Whether it is a create, so that the object is the client's. */
  readonly isNew: boolean;
  /**
   * The target as the write would leave it. Only an expression makes this worth the work. A shadow
   * policy passes its own rights, so that it never asks a question of the live ones.
   */
  readonly next: (rights?: Rights) => object;
}
