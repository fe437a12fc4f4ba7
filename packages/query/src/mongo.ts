import type { Filter } from '@bylaw/core';
import { MONGO_TYPES, type Columns, type FieldType, type ResolvedColumn } from './columns.js';
import { fold, type FoldOptions } from './fold.js';
import { expressionOf } from './mongo-expression.js';
import type { Test } from './tests.js';
import { fit } from './values.js';

export type MongoColumns = Columns<FieldType>;

export interface MongoOptions extends FoldOptions<FieldType> {
  /** Makes an ObjectId, for fields of that type: `(hex) => new ObjectId(hex)`. */
  readonly objectId?: (hex: string) => unknown;
}

type Query = Record<string, unknown>;

/**
 * A filter as a MongoDB query, for the driver or for Mongoose. Nest it in `$and`, or spread it
 * first: it has the keys `$and` and `$nor`, which would replace earlier ones of yours.
 *
 * @example
 * await Note.find({ $and: [toMongo(filter, { columns: { owner: 'text' } }), { archived: false }] });
 */
export function toMongo(filter: Filter, options: MongoOptions): Query {
  const query = fold<Query>(filter, options, {
    engine: 'mongo',
    types: MONGO_TYPES,
    isMixed: () => true,
    group: (kind, parts) => ({ [`$${kind}`]: parts }),
    test(test, place, negated) {
      if (place.table !== undefined || /(^|\.)(\$|\.|$)/.test(place.column))
        throw new TypeError(`The column of ${JSON.stringify(place.property)} is no MongoDB field.`);
      // The expression decides. Plain operators look inside arrays and follow the collation, and
      // Mongoose casts their values or drops them, so they only narrow the search for an index.
      const $expr = expressionOf(test, place, negated);
      const narrowing = negated || place.key !== undefined ? {} : narrow(test, place, options);
      return narrowing && { ...narrowing, $expr };
    },
  });
  return query === true ? {} : spreadable(query || { $expr: { $literal: false } });
}

/**
 * An app spreads a query into its own, where a later key replaces an earlier one, and Mongoose's
 * `or()` adds to an `$or`. So the query stands under no field, no `$or` and no `$expr`, and under
 * two keys, of which either is enough. `$and` is the one for which MongoDB uses an index.
 */
function spreadable(query: Query): Query {
  return { $and: [query], $nor: [{ $nor: [query] }] };
}

function narrow(test: Test, place: ResolvedColumn, { objectId }: MongoOptions): Query | false {
  const { column, type } = place;
  if (test.kind === 'type')
    return test.types.every((one) => one === 'null' || one === 'missing') ? { [column]: null } : {};
  if (test.kind !== 'in') return {};
  const values = test.values
    .flatMap((value) => fit(value, type, 'mongo') ?? [])
    // Mongoose cannot cast a 64-bit integer for a Number.
    .filter((value) => type !== 'integer' || typeof value === 'number');
  if (values.length === 0) return false;
  if (type !== 'objectId') return { [column]: { $in: values } };
  if (!objectId) throw new TypeError(`The ObjectId field "${column}" needs the option objectId.`);
  return { [column]: { $in: values.map((hex) => objectId(String(hex))) } };
}
