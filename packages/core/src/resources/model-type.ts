// What the compiler can tell from the type of a stored object. Nothing here exists at run time.

/** A value that no path leads into. The last two are MongoDB's ObjectId and the ORMs' decimals. */
type Scalar =
  | string
  | number
  | boolean
  | bigint
  | null
  | undefined
  | Date
  | Uint8Array
  | { toHexString(): string }
  | { toFixed(): string };

type Method = (...args: never) => unknown;

/** A relation that may not be loaded: a promise, or a collection or a reference of MikroORM. */
type Lazy = PromiseLike<unknown> | { isInitialized(): boolean };

type Item<Value> = Value extends readonly (infer One)[] ? One : Value;

/** Whether a type says nothing about its keys, as `unknown`, `object` and a `Record` do. */
type IsOpen<Value> = string extends keyof Value
  ? true
  : [keyof Value] extends [never]
    ? true
    : false;

/** Whether an object has an id or a foreign key, as a row of another table does. */
type HasId<Value> = [keyof Value & ('id' | 'uuid' | `${string}Id` | `${string}_id`)] extends [never]
  ? false
  : true;

/** The names of an object's properties, without its methods. */
export type NameOf<Model> = Model extends unknown
  ? IsOpen<Model> extends true
    ? string
    : {
        [Name in keyof Model & string]: unknown extends Model[Name]
          ? Name
          : NonNullable<Model[Name]> extends Method
            ? never
            : Name;
      }[keyof Model & string]
  : never;

/**
 * Those names, and the dotted paths below them. `Above` has the objects on the way. Any text is let
 * through after four names, and inside a second object with an id, since the paths through a graph
 * of entities would be too many to list.
 */
export type PathOf<Model, Above extends unknown[] = []> = Model extends unknown
  ? {
      [Name in NameOf<Model>]: Name | `${Name}.${PathIn<Model[Name & keyof Model], Above>}`;
    }[NameOf<Model>]
  : never;

type PathIn<Value, Above extends unknown[]> = unknown extends Value
  ? string
  : Value extends Scalar | Lazy
    ? never
    : Above['length'] extends 3
      ? string
      : Value extends readonly (infer One)[]
        ? PathInItem<One, Above>
        : PathInObject<Value, Above>;

/** A list of lists counts as a step, so that a type such as `Json = Json[] | ...` comes to an end. */
type PathInItem<One, Above extends unknown[]> = One extends readonly unknown[]
  ? PathIn<One, [...Above, false]>
  : PathIn<One, Above>;

type PathInObject<Value, Above extends unknown[]> =
  Value extends ReadonlyMap<unknown, unknown>
    ? string
    : true extends IsOpen<Value> | (HasId<Value> & Above[number])
      ? string
      : PathOf<Value, [...Above, HasId<Value>]>;

/** The keys that would be the foreign key of a relation, as `countryCode` is of `country`. */
type ForeignKey<Name extends string, Related> =
  `${Name}${Capitalize<keyof Related & string>}` | `${Name}_${keyof Related & string}`;

/**
 * Whether the value of a property is a related object, or a list of them. A call with a type
 * argument infers nothing from `relations`, so this goes by the shape.
 */
type IsRelated<Value, Name extends string, Model> = Value extends Scalar
  ? false
  : Value extends Lazy
    ? true
    : IsOpen<Value> extends true
      ? false
      : [keyof Model & ForeignKey<Name, Value>] extends [never]
        ? HasId<Value>
        : true;

type WithoutRelated<Value, Name extends string, Model> = unknown extends Value
  ? unknown
  : Value extends unknown
    ? true extends IsRelated<Item<Value>, Name, Model>
      ? never
      : Value
    : never;

/** The types of Prisma and TypeORM take neither `null` nor `unknown` for free-form JSON. */
type Json = NonNullable<unknown>;

type WithJson<Value> = unknown extends Value
  ? Json
  : string | number extends Value
    ? Value
    : Value extends Scalar | Method
      ? Value
      : { [Key in keyof Value]: WithJson<Value[Key]> };

/** A column keeps its type, unless that is free-form JSON or has some inside it. */
type Column<Value> = unknown extends Value
  ? Json
  : string | number extends Value
    ? [Exclude<Value, Scalar>] extends [never]
      ? Value
      : NonNullable<Value>
    : [Value] extends [WithJson<Value>]
      ? Value
      : WithJson<Value>;

/** `_count` is where Prisma counts related objects. */
type ColumnAt<Model, Name extends keyof Model> =
  Name extends Exclude<NameOf<Model>, '_count'>
    ? Exclude<Column<WithoutRelated<Model[Name], Name, Model>>, undefined>
    : never;

type Columns<Model> = {
  -readonly [
    Name in keyof Model as [ColumnAt<Model, Name>] extends [null] ? never : Name
  ]?: ColumnAt<Model, Name>;
};

/**
 * Some of an object's columns, as an ORM's `update` takes them, without methods and relations.
 * It is a lookup, since with a conditional type a `Change<User>` would not pass for a `Change`.
 */
export type DataOf<Model> = {
  known: Columns<Model>;
  open: Record<string, unknown>;
}[IsOpen<Model> extends true ? 'open' : 'known'];

/** As `NoInfer`, which needs TypeScript 5.4. Without it, a type would be made up from the names. */
export type NotInferred<Model> = [Model][Model extends unknown ? 0 : never];
