type Fields = Record<string, unknown>;

/**
 * How to read one ORM's objects, which keep their properties somewhere other than in themselves.
 * None is imported. Each is recognised by a method, so that no JSON can pass for one.
 */
interface Orm {
  recognizes(value: object): boolean;
  /** Every property that was loaded, whatever `toJSON` hides. */
  fields(value: object): Fields;
  /** Where a property is kept that has no getter, such as a computed column. */
  store(value: object): object | undefined;
  /** Whether the model has this property and the query left it out. */
  isUnloaded(value: object, name: string): boolean;
  /** Whether the model stores a property, which a document may simply lack. */
  hasField?(value: object, name: string): boolean;
  /** Whether it is certainly a column, whose value refers to no other row. */
  hasColumn?(value: object, name: string): boolean;
  /** Whether the query left out a relation, or the part of a property that a dotted name leads to. */
  lacks?(value: object, name: string): boolean;
  /** Whether the query left out a part of this property. */
  isPartial?(value: object, name: string): boolean;
  /** Whether it is stored inside its owner, although it may have an id. */
  isEmbedded?(value: object): boolean;
}

interface MongooseDocument {
  readonly $__?: { readonly selected?: object };
  readonly $__parent?: object;
  readonly $__isNested?: boolean;
  readonly $isSubdocument?: boolean;
  readonly $__schema?: {
    readonly options: { readonly toJSON?: { readonly getters?: boolean } };
    readonly virtuals?: Record<string, { readonly options?: object } | undefined>;
    pathType(path: string): string;
  };
  readonly _doc?: object;
  toObject?(options: object): Fields | undefined;
  get(path: string): unknown;
  isSelected(path: string): boolean;
}

interface SequelizeInstance {
  readonly constructor: {
    readonly rawAttributes?: object;
    readonly tableAttributes?: object;
    readonly associations?: object;
  };
  readonly dataValues?: Fields;
  readonly getDataValue?: unknown;
  get(): Fields;
}

interface MikroEntity {
  readonly __helper?: {
    readonly __loadedProperties?: ReadonlySet<string>;
    readonly __managed?: boolean;
    readonly isInitialized?: unknown;
  };
  readonly __meta?: { readonly properties: object; readonly embeddable?: boolean };
}

/** MikroORM's `Ref`, which wraps a related entity. */
interface MikroReference {
  readonly isInitialized?: unknown;
  unwrap?(): object;
}

function reader<Value>(orm: {
  [Name in keyof Orm]: (value: Value, name: string) => ReturnType<Required<Orm>[Name]>;
}): Orm {
  return orm as unknown as Orm;
}

const MONGOOSE = reader<MongooseDocument>({
  recognizes: (value) => typeof value.toObject === 'function' && value.$__ !== undefined,
  fields(value) {
    const asStored = { transform: false, virtuals: false, getters: false, depopulate: false };
    const fields = value.toObject?.({ ...asStored, flattenMaps: true }) ?? {};
    if (value.$__parent || !value.$__schema?.options.toJSON?.getters) return fields;
    // Not for the parts of a value: a merge stores those again, and a getter may have masked one.
    for (const [name, one] of Object.entries(fields)) {
      if (typeof one !== 'object') fields[name] = value.get(name);
    }
    return fields;
  },
  isPartial: (value, name) =>
    Object.keys(value.$__?.selected ?? {}).some((path) => path.startsWith(`${name}.`)),
  lacks(value, name) {
    const populates = value.$__schema?.virtuals?.[name]?.options ?? {};
    if ('ref' in populates || 'refPath' in populates) return true;
    return name.includes('.') && !value.isSelected(name);
  },
  isEmbedded: (value) => value.$isSubdocument === true || value.$__isNested === true,
  // The `_doc` of a nested path is that of the whole document.
  store: (value) => (value.$__isNested ? undefined : value._doc),
  hasField: isMongooseField,
  isUnloaded: (value, name) => isMongooseField(value, name) && !value.isSelected(name),
});

function isMongooseField(value: MongooseDocument, name: string): boolean {
  return ['real', 'nested'].includes(value.$__schema?.pathType(name) ?? '');
}

const SEQUELIZE = reader<SequelizeInstance>({
  recognizes: (value) => typeof value.getDataValue === 'function' && value.dataValues !== undefined,
  fields(value) {
    // A model may hide a column behind a getter that gives nothing, or a function.
    const given = Object.entries(value.get()).filter(
      ([, one]) => one !== undefined && typeof one !== 'function',
    );
    return { ...value.dataValues, ...Object.fromEntries(given) };
  },
  store: (value) => value.dataValues,
  isUnloaded: (value, name) => Object.hasOwn(value.constructor.rawAttributes ?? {}, name),
  hasColumn: (value, name) => Object.hasOwn(value.constructor.tableAttributes ?? {}, name),
  lacks: (value, name) => Object.hasOwn(value.constructor.associations ?? {}, name),
});

const MIKRO_ENTITY = reader<MikroEntity>({
  recognizes: (value) => typeof value.__helper?.isInitialized === 'function',
  fields: (value) => ({ ...value }),
  store: () => undefined,
  isEmbedded: (value) => value.__meta?.embeddable === true,
  isUnloaded: ({ __helper: helper, __meta: meta }, name) =>
    helper?.__managed === true &&
    Object.hasOwn(meta?.properties ?? {}, name) &&
    helper.__loadedProperties?.has(name) === false,
});

const MIKRO_REFERENCE = reader<MikroReference>({
  recognizes: (value) =>
    typeof value.unwrap === 'function' && typeof value.isInitialized === 'function',
  fields: (value) => ({ ...value.unwrap?.() }),
  store: (value) => value.unwrap?.(),
  isUnloaded: (value, name) => MIKRO_ENTITY.isUnloaded(value.unwrap?.() ?? {}, name),
});

// A reference has the helper of its entity too, so it is asked first.
const ORMS = [MONGOOSE, SEQUELIZE, MIKRO_REFERENCE, MIKRO_ENTITY];

/** The ORM that made an object. TypeORM, Prisma and Drizzle give ordinary objects, and need none. */
export function ormOf(value: object): Orm | undefined {
  return ORMS.find((orm) => orm.recognizes(value));
}

/**
 * On a copy of an ORM's object, the function that tells which properties the query left out.
 * Registered, so that the other copy of this package honours it.
 */
export const IS_UNLOADED = Symbol.for('@bylaw/core/isUnloaded');

/** Whether a property, a relation or a dotted path is missing only because it was not loaded. */
export function isUnloaded(value: object, name: string): boolean {
  const { [IS_UNLOADED]: ask } = value as { [IS_UNLOADED]?: (name: string) => boolean };
  if (ask) return ask(name);
  const orm = ormOf(value);
  return orm !== undefined && (orm.isUnloaded(value, name) || orm.lacks?.(value, name) === true);
}

/** Whether a value is a part of an ORM's document, and no related one. */
export function isEmbedded(value: unknown): boolean {
  return typeof value === 'object' && value !== null && ormOf(value)?.isEmbedded?.(value) === true;
}

interface MikroCollection {
  isInitialized(): boolean;
  getItems(): unknown[];
}

/** Whether a value is MikroORM's list of related entities, which may not be loaded. */
export function isCollection(value: object): value is MikroCollection {
  const { isInitialized, getItems } = value as Partial<MikroCollection>;
  return typeof isInitialized === 'function' && typeof getItems === 'function';
}
