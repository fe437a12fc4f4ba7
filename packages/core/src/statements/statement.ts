import type { Condition, StatementValue, Location } from '../condition/condition.js';
import type { StatementPattern } from './pattern.js';

export const TOKEN_SCOPES = ['tenant', 'domain', 'admin'] as const;

export const CRUD: readonly string[] = ['create', 'read', 'update', 'delete'];
export const ANY_ACTION = '*';
export const ATTACH = '__attach__';

/** One entry of a statement's `condition` or `target_condition`, as it was written. */
export type Clause =
  | { readonly kind: 'is_owner' | 'is_domain_owner' | 'same_tenancy' }
  | { readonly kind: 'and' | 'or'; readonly clauses: readonly Clause[] }
  | {
      readonly kind: 'match';
      readonly property: string;
      readonly negated: boolean;
      readonly values: readonly StatementValue[];
    }
  | {
      readonly kind: 'transition';
      readonly property: string;
      readonly steps: readonly Transition[];
    }
  /** Clauses that hold for one action only. */
  | { readonly kind: 'for'; readonly action: string; readonly clause: Clause };

/** From a stored value, an update may go to these. */
export interface Transition {
  readonly from: readonly StatementValue[];
  readonly to: readonly StatementValue[];
}

/** A `belongs_to`: another tenant whose resources count as the caller's. */
export interface Share {
  readonly action: string;
  readonly property: 'tenant_id' | 'tenant_name';
  readonly value: string;
}

/** A list of conditions, all of which must hold. */
export interface Clauses {
  readonly clauses: readonly Clause[];
  readonly shares: readonly Share[];
}

export interface PropertyList {
  /** Whether these are the only names that are open, or the only ones that are closed. */
  readonly kind: 'only' | 'except';
  readonly names: ReadonlySet<string>;
}

export interface Attachment {
  /** `*`, a name, or a path such as `a.b` and `a.[].b`. */
  readonly relation: string;
  readonly target: Clauses;
  readonly skipsTenancy: boolean;
}

export interface Statement {
  readonly id: string;
  /** Its place among all the statements of the policy. */
  readonly order: number;
  readonly location: Location;
  readonly effect: 'allow' | 'deny';
  readonly action: string;
  /** The role, in lower case. Absent for `Nobody`. */
  readonly principal: string | undefined;
  readonly path: StatementPattern | undefined;
  readonly tenant:
    | { readonly credential: 'project_id' | 'project_name'; readonly pattern: StatementPattern }
    | undefined;
  /** Its principal, tenant and scope, as a condition on the caller. */
  readonly callers: Condition;
  readonly condition: Clauses;
  readonly properties: PropertyList | undefined;
  readonly attachment: Attachment | undefined;
}
