import type { Filter, PropertyFilter } from '@bylaw/core';
import {
  checkColumns,
  isMissing,
  resolveColumn,
  type Columns,
  type ResolvedColumn,
} from './columns.js';
import { holdsIfMissing, testsOf, type Store, type Test } from './tests.js';

export interface FoldOptions<Type> {
  readonly columns: Columns<Type>;
  /** The most tests and values that the query may have. By default 10,000. */
  readonly limit?: number;
}

/** How one kind of query is written. `true` and `false` stand for every row and for none. */
export interface Backend<Query> extends Store {
  /** The column types that it takes. */
  readonly types: readonly string[];
  /** Whether the engine lets this column hold values of another type than the declared one. */
  isMixed?(place: ResolvedColumn): boolean;
  /** The rows that pass the test, or if `negated` all the others, those with NULL included. */
  test(test: Test, place: ResolvedColumn, negated: boolean): Query | boolean;
  group(kind: 'and' | 'or', parts: Query[]): Query;
}

export function fold<Query extends object>(
  filter: Filter,
  { columns, limit = 10_000 }: FoldOptions<string>,
  backend: Backend<Query>,
): Query | boolean {
  checkColumns(columns, backend.types);
  if (!(limit > 0)) throw new TypeError('limit must be a number above 0.');
  if (!filter) throw notAFilter();
  let size = 0;
  return visit(filter);

  // A filter shares its parts and a query cannot, so a small one can unfold exponentially.
  function grow(by: number): void {
    if ((size += by) > limit)
      throw new RangeError(
        `The query would have more than ${limit} tests and values. Simplify the rule, or raise limit.`,
      );
  }

  function visit(one: Filter): Query | boolean {
    grow(1);
    switch (one.kind) {
      case 'all':
        return true;
      case 'none':
        return false;
      case 'and':
      case 'or':
        return group(one.kind, one.filters.map(visit));
      case 'not':
        return leaf(one.filter, true);
      case 'in':
      case 'caseless':
      case 'whole':
      case 'type':
        return leaf(one, false);
      case 'external':
        throw new Error(
          `A query cannot express the check ${JSON.stringify(one.text)}. ` +
            'Use widen() for a wider query and a check of each row.',
        );
    }
    throw notAFilter(one);
  }

  function leaf(one: PropertyFilter, negated: boolean): Query | boolean {
    if (isMissing(columns, one.property)) return holdsIfMissing(one) !== negated;
    const place = resolveColumn(columns, one);
    const held = backend.isMixed?.(place) ? { ...place, type: 'mixed' as const } : place;
    const tests = testsOf(one, held, backend);
    if (tests === true) return !negated;
    const parts = tests.map((test) => {
      grow(test.kind === 'in' ? test.values.length : 1);
      return backend.test(test, place, negated);
    });
    return group(negated ? 'and' : 'or', parts);
  }

  function group(kind: 'and' | 'or', given: (Query | boolean)[]): Query | boolean {
    const deciding = kind === 'or';
    if (given.includes(deciding)) return deciding;
    const parts = given.filter((part) => typeof part !== 'boolean');
    return parts.length > 1 ? backend.group(kind, parts) : (parts[0] ?? !deciding);
  }
}

/** Only a caller without types gets here, so the compiler refuses a kind that is passed in. */
export function notAFilter(_unhandled?: never): TypeError {
  return new TypeError('Expected the result of filter(), or the awaited one of filterAsync().');
}
