// An ORM's getters and methods read the state that it keeps on an object, so a copy needs some.
import { get, put, type Fields } from '../../base/fields.js';
import { isObject } from '../../base/lookup.js';

/** Where Mongoose and Sequelize keep an object's values, by the names of its properties. */
const STORES = ['_doc', '$$populatedVirtuals', 'dataValues'];

/** Their other state, with the keys of it that hold only names and settings. */
const SETTINGS: Readonly<Record<string, readonly string[]>> = {
  $__: ['selected', 'exclude', 'strictMode'],
  _options: ['attributes', 'includeNames', 'raw'],
};

/** How a subdocument of Mongoose reaches its owner, whose rules the subdocument's copy does not know. */
export const OWNER_LINKS = ['$__parent', '__parentArray'];

/** With these MikroORM would flush a copy, and so erase what it lacks. Without them it throws. */
export const PERSISTENCE = ['__helper', '__meta'];

export function isStore(name: string): boolean {
  return STORES.includes(name);
}

export function isSettings(name: string): boolean {
  return Object.hasOwn(SETTINGS, name);
}

/** A store with only the `names` that may be read, each with what `valueOf` makes of its value. */
export function storeWith(
  store: Fields,
  names: readonly string[],
  valueOf: (name: string, stored: unknown) => unknown,
): Fields {
  const copy: Fields = {};
  for (const name of names)
    if (Object.hasOwn(store, name)) put(copy, name, valueOf(name, store[name]));
  return copy;
}

/** The state under `name`, without the earlier values and the other objects that it refers to. */
export function settingsIn(name: string, state: Fields): Fields {
  return Object.fromEntries((SETTINGS[name] ?? []).map((key) => [key, get(state, key)]));
}

/** MikroORM's `Ref`, which wraps a related entity that may not be loaded yet. */
export interface Reference {
  unwrap(): Fields;
  isInitialized(): boolean;
  load(...args: unknown[]): Promise<unknown>;
  loadOrFail(...args: unknown[]): Promise<unknown>;
}

export function isReference(value: unknown): value is Reference {
  // The reference to a lazy column has the same methods, and its own `initialized`.
  if (!isObject(value) || !Object.hasOwn(value, 'entity') || 'initialized' in value) return false;
  const { unwrap, isInitialized, load } = value as Partial<Reference>;
  return [unwrap, isInitialized, load].every((one) => typeof one === 'function');
}

/** The key of a reference that is not loaded, if that is what JSON shows in its place. */
export function shownKeyOf(reference: Reference, shown: unknown): Fields {
  const own = reference as unknown as Fields;
  const names = Object.getOwnPropertyNames(reference).filter(
    (name) => shown != null && (own[name] === shown || own[name] === (shown as Fields)[name]),
  );
  return Object.fromEntries(names.map((name) => [name, own[name]]));
}

/** Makes what is shown of an entity answer as its reference does. What that loads is redacted. */
export function asReference(
  shown: object,
  reference: Reference,
  redact: (entity: unknown) => unknown,
): object {
  const isLoaded = reference.isInitialized();
  const members = {
    load: (...args: unknown[]) => reference.load(...args).then(redact),
    loadOrFail: (...args: unknown[]) => reference.loadOrFail(...args).then(redact),
    isInitialized: () => isLoaded,
    unwrap: () => shown,
    ...(isLoaded && {
      $: shown,
      get: () => shown,
      getEntity: () => shown,
      getProperty: (name: string) => (shown as Fields)[name],
    }),
  };
  return withMembers(shown, members);
}

/** MikroORM's list of related entities, which may not be loaded yet. */
export interface Collection {
  isInitialized(): boolean;
  getItems(): unknown[];
  loadItems?(...args: unknown[]): Promise<unknown[]>;
}

/** Makes the items that are shown answer as their collection does. Without any, it is not loaded. */
export function asCollection(
  items: unknown[] | undefined,
  collection: Collection,
  redact: (entities: unknown) => unknown,
): object {
  const members = {
    loadItems: (...args: unknown[]) => collection.loadItems?.(...args).then(redact),
    isInitialized: () => items !== undefined,
  };
  if (items) return withMembers(items, { ...members, getItems: () => items });
  // GraphQL waits for the field that no resolver loads, and sends null.
  return withMembers({}, { ...members, then: (give: (none: null) => void) => give(null) });
}

function withMembers(holder: object, members: Fields): object {
  for (const [name, value] of Object.entries(members))
    if (!(name in holder)) Object.defineProperty(holder, name, { value, configurable: true });
  return holder;
}
