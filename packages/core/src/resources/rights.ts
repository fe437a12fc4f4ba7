import type { ReadPlans } from './plans.js';
import type { PropertyOperation } from './types.js';

/** What the rules let one caller do to one stored object. */
export interface RuleRights {
  /**
   * `use` is given for the action of a property or a relation, which falls to no default rule. For
   * a read the object may be a part of the stored one, so a check on what it lacks is unknown.
   */
  allows(action: string, use?: 'read' | 'write'): boolean;
}

/** The same, with what protections and statements say of its properties. */
export interface Rights extends RuleRights {
  /** Delete includes read. Protections speak only of meta properties, and statements of both. */
  may(operation: PropertyOperation, name: string, kind: 'core' | 'meta'): boolean;
  /**
   * Whether a write to `name` may go ahead, given that the database could take it for one to
   * `other`. That is refused only where the policy singles `other` out.
   */
  mayAs(operation: PropertyOperation, name: string, other: string, kind: 'core' | 'meta'): boolean;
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
