import type { RegisteredAction } from '../condition/action.js';
import type { PropertyOperation } from '../protections/protections.js';

/** An action that follows from a value in a write. */
export interface Trigger {
  readonly property: string;
  /**
   * The value that calls for the action, in any spelling: `'public'` covers `' Public'`, and `true`
   * covers `1` and `'yes'`. Without it, any new value but `null` and `''` does.
   */
  readonly becomes?: string | number | boolean;
  readonly enforce: RegisteredAction;
}

export interface ResourceDefinition {
  readonly name: string;
  /** The properties that the service defines. Protections never apply to them. */
  readonly core: readonly string[];
  /** The key that holds the meta properties. Without it, every key outside `core` is one. */
  readonly meta?: string;
  /** Core properties that no write may set or change. */
  readonly readOnly?: readonly string[];
  /** Other names by which rules may read core properties: `{ project_id: 'owner' }`. */
  readonly aliases?: Readonly<Record<string, string>>;
  readonly triggers?: readonly Trigger[];
  /**
   * The resource that this one belongs to, found under the key `at`. Rules see its properties too,
   * as a member's target shows those of its subject.
   */
  readonly parent?: { readonly at: string; readonly resource: Resource };
}

/** A kind of stored object, as `defineResource` returns it. */
export interface Resource extends ResourceDefinition {
  readonly readOnly: readonly string[];
  readonly aliases: Readonly<Record<string, string>>;
  readonly triggers: readonly Trigger[];
  /** What rules see of a stored object: its core properties, aliases and meta properties. */
  target(stored: object): Record<string, unknown>;
}

export type { PropertyOperation };

/** `merge` is a JSON Merge Patch (RFC 7396) and `patch` a JSON Patch (RFC 6902). */
export type WriteMode = 'create' | 'merge' | 'replace' | 'patch';

export interface Write {
  readonly mode: WriteMode;
  /** The object as it is stored. For a create, what the server fills in, such as the owner. */
  readonly stored?: object | undefined;
  /** What the client sent. */
  readonly body: unknown;
}

/** An allowed write. The lists name core and meta properties alike. */
export interface Change {
  /** The whole object to store, with the properties that the caller cannot see still in it. */
  readonly value: Record<string, unknown>;
  /**
   * What an ORM's `update` takes: only the top-level properties that changed, each whole, with
   * `null` for a removed one. It can be empty. In a create it holds all of `value`.
   */
  readonly data: Record<string, unknown>;
  readonly created: string[];
  readonly updated: string[];
  readonly deleted: string[];
}
