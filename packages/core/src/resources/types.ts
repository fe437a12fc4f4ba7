import type { RegisteredAction } from '../condition/action.js';
import type { PropertyOperation } from '../protections/protections.js';
import type { DataOf, NameOf, PathOf } from './model-type.js';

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

/** Who may read and write a property: an action whose rule decides, or `true` or `false` for all. */
export interface PropertyRules {
  /** Default: `true`. */
  readonly read?: RegisteredAction | boolean;
  /** Setting it in a create. Default: as `write`. */
  readonly create?: RegisteredAction | boolean;
  /** Changing or removing it. Default: as `read`. */
  readonly write?: RegisteredAction | boolean;
}

/**
 * A resource, or `() => resource` for resources that refer to each other. With a call signature here,
 * the compiler would need the type of each to find that of the other. So the function's result is
 * checked when it is called.
 */
type RelatedResource = Resource | CallableFunction;

/** The resource of an object, or of a list of objects, inside another. */
export type Relation =
  | RelatedResource
  | {
      readonly resource: RelatedResource;
      /** An action that each related object must pass to be sent. */
      readonly each?: RegisteredAction;
    };

export interface ResourceDefinition {
  readonly name: string;
  /** The properties that the service defines. Protections never apply to them. */
  readonly core: readonly string[];
  /** It has no meta properties: a key outside `core` and `relations` is never sent or written. */
  readonly closed?: boolean;
  /**
   * Rules for core properties, and for paths into them such as `address.street`. An action, `true`
   * or `false` by itself stands for `read`.
   */
  readonly properties?: Readonly<Record<string, PropertyRules | RegisteredAction | boolean>>;
  /** The objects inside this one, by their key. Each is read as its own resource, and never written. */
  readonly relations?: Readonly<Record<string, Relation>>;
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

type PropertiesOf<Model> = {
  readonly [Path in PathOf<Model>]?: PropertyRules | RegisteredAction | boolean;
};

type RelationsOf<Model> = { readonly [Name in NameOf<Model>]?: Relation };

/** The options that hold names of properties, with the names that `Model` has. */
interface NamesIn<Model> {
  readonly core: readonly NameOf<Model>[];
  readonly properties?: PropertiesOf<Model>;
  readonly relations?: RelationsOf<Model>;
  readonly meta?: NameOf<Model>;
  readonly readOnly?: readonly NameOf<Model>[];
  readonly aliases?: Readonly<Record<string, NameOf<Model>>>;
  readonly triggers?: readonly (Omit<Trigger, 'property'> & { readonly property: NameOf<Model> })[];
  readonly parent?: { readonly at: NameOf<Model>; readonly resource: Resource };
}

/** A `ResourceDefinition` whose names are those of `Model`. */
export interface DefinitionOf<Model>
  extends NamesIn<Model>, Omit<ResourceDefinition, keyof NamesIn<unknown>> {}

/** A kind of stored object, as `defineResource` returns it. `Model` is the type of that object. */
export interface Resource<Model = unknown> extends ResourceDefinition {
  /** Never set. It carries the type to `change.data`. */
  readonly '~model'?: Model;
  readonly closed: boolean;
  readonly properties: Readonly<Record<string, PropertyRules>>;
  readonly relations: Readonly<Record<string, Relation>>;
  readonly readOnly: readonly string[];
  readonly aliases: Readonly<Record<string, string>>;
  readonly triggers: readonly Trigger[];
  /** What rules see of a stored object: its properties, its aliases and the targets of its relations. */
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
export interface Change<Model = unknown> {
  /** The whole object to store, with the properties that the caller cannot see still in it. */
  readonly value: Record<string, unknown>;
  /**
   * What an ORM's `update` takes: only the top-level properties that changed, each whole, with
   * `null` for a removed one. It can be empty. In a create it holds all of `value`.
   * Its type trusts the app to have validated the body.
   */
  readonly data: DataOf<Model>;
  readonly created: string[];
  readonly updated: string[];
  readonly deleted: string[];
}
