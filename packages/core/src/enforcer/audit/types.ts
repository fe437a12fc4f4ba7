import type { Location } from '../../condition/condition.js';

/** Who asked about what. It holds ids and names, and never a token or a property's value. */
interface Subject {
  /** The caller's `user_id`, else `sub`, else `id`. */
  readonly userId: string | undefined;
  /** The caller's `project_id`, else `tenant_id`, else `tenant`. */
  readonly tenantId: string | undefined;
  /** The target's `id`. */
  readonly targetId: string | undefined;
  /** The request's path, where statements decide. */
  readonly path: string | undefined;
  /** The version of the policy in force. */
  readonly version: string;
}

export interface Decision extends Subject {
  /**
   * - `action`: a rule decided an action
   * - `view`: a rule decided only what to show, such as an item of a list
   * - `write`: the properties and the triggers of a body were checked
   * - `statement`: the statements decided
   */
  readonly kind: 'action' | 'view' | 'write' | 'statement';
  /** For a write outside a route, its mode. */
  readonly action: string;
  readonly allowed: boolean;
  /** The rule or the statement that decided. There is none if nothing matched, or in most writes. */
  readonly rule: (Location & { readonly name: string }) | undefined;
  /** The names that a write was refused. */
  readonly properties: readonly string[];
}

export interface Disagreement extends Subject {
  readonly kind: 'action' | 'view' | 'property' | 'statement';
  /** For a property, the operation on it. */
  readonly action: string;
  readonly property: string | undefined;
  /** Whether the policy in force allowed it. */
  readonly live: boolean;
  /** `unknown` if the candidate needs a target that was not loaded, or a check that was not asked. */
  readonly candidate: boolean | 'unknown';
  readonly candidateVersion: string;
}

export interface ShadowOptions {
  /** Also report where the candidate's answer is unknown. */
  readonly unknown?: boolean | undefined;
}
