/** A value that a property can be compared with. */
export type FilterValue = string | number | bigint | boolean | null;

/**
 * `other` is what rules cannot compare: a list, an object, bytes, `NaN`, or the end of a path that
 * runs through a list or a single value. An id object, such as an ObjectId, counts as its text.
 */
export type ValueType = 'missing' | 'null' | 'string' | 'number' | 'boolean' | 'other';

interface OnProperty {
  /** Its name in the target, with any alias resolved. */
  readonly property: string;
  /** Whether the resource says that it is a meta property, which users write. */
  readonly meta: boolean;
  /** Set if `property` has a dot and is one name all the same, as under `compat: 'oslo'`. */
  readonly flat?: true;
}

/** A test of one property of a row. It is true or false, never unknown, also for `null`. */
export type PropertyFilter = OnProperty &
  (
    | {
        /**
         * It equals one of the values and has its type: `7` is not `"7"`, and `true` is not `1`. A
         * bigint among them equals the double that prints as it does.
         */
        readonly kind: 'in';
        readonly values: readonly FilterValue[];
      }
    | {
        /** It is a string that `toLowerCase` turns into one of the texts. */
        readonly kind: 'caseless';
        readonly texts: readonly string[];
      }
    | {
        /** It is a number that is `value` once its fraction is dropped. */
        readonly kind: 'whole';
        readonly value: number | bigint;
      }
    | {
        readonly kind: 'type';
        readonly types: readonly ValueType[];
        /**
         * Set if it comes from an expression. A `Date` is then `other` and not its text, and bytes,
         * `NaN`, an infinity, a promise and what was not loaded are of no type at all.
         */
        readonly strict?: true;
      }
  );

/**
 * The condition that is left on a row once the caller is known. It is simplified, so `all` and
 * `none` occur only alone, and `not` stands only before a test of a property.
 */
export type Filter =
  | { readonly kind: 'all' }
  | { readonly kind: 'none' }
  | { readonly kind: 'and' | 'or'; readonly filters: readonly Filter[] }
  | { readonly kind: 'not'; readonly filter: PropertyFilter }
  | PropertyFilter
  | {
      /**
       * A check that the other kinds cannot say. To take it for true gives every row that is
       * allowed, and perhaps more.
       */
      readonly kind: 'external';
      readonly text: string;
      /**
       * An expression in a form that `matches` and Bylaw's back ends read. Its shape is no API.
       * Without it, only `can` can answer the check, a row at a time.
       */
      readonly test?: object;
    };
