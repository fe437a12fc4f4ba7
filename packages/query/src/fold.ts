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

/** The declared types of column whose values are not texts. */
const NOT_TEXT: readonly string[] = ['integer', 'bigint', 'number', 'boolean'];

/** A test of an expression that no back end can write. It is an error unless its group is decided. */
class Unwritten {
  constructor(readonly text: string) {}
}

export function fold<Query extends object>(
  filter: Filter,
  { columns, limit = 10_000 }: FoldOptions<string>,
  backend: Backend<Query>,
): Query | boolean {
  checkColumns(columns, backend.types);
  if (!(limit > 0)) throw new TypeError('limit must be a number above 0.');
  if (!filter) throw notAFilter();
  type Part = Query | boolean | Unwritten;
  let size = 0;
  const query = visit(filter);
  if (!(query instanceof Unwritten)) return query;
  throw new Error(
    `A query cannot express the test ${JSON.stringify(query.text)}. Use widen() for a wider ` +
      'query, and check each row with matches() from @bylaw/core/client.',
  );

  // A filter shares its parts and a query cannot, so a small one can unfold exponentially.
  function grow(by: number): void {
    if ((size += by) > limit)
      throw new RangeError(
        `The query would have more than ${limit} tests and values. Simplify the rule, or raise limit.`,
      );
  }

  function visit(one: Filter): Part {
    grow(1);
    switch (one.kind) {
      case 'all':
        return true;
      case 'none':
        return false;
      case 'and': {
        const all = group('and', one.filters.map(visit));
        return all instanceof Unwritten && one.filters.some(isTextOfOtherColumn) ? false : all;
      }
      case 'or':
        return group('or', one.filters.map(visit));
      case 'not':
        return leaf(one.filter, true);
      case 'in':
      case 'caseless':
      case 'whole':
      case 'type':
        return leaf(one, false);
      case 'external':
        if (one.test) return new Unwritten(one.text);
        throw new Error(
          `A query cannot express the check ${JSON.stringify(one.text)}. ` +
            'Use widen() for a wider query and a check of each row.',
        );
    }
    throw notAFilter(one);
  }

  /**
   * `target.size == 5` has a part for texts such as "5.0". SQLite and MongoDB would store one in a
   * column for numbers too, but it is better to leave such a row out than to refuse the rule.
   */
  function isTextOfOtherColumn(one: Filter): boolean {
    if (one.kind !== 'type' || !one.strict || one.types.some((type) => type !== 'string'))
      return false;
    return NOT_TEXT.includes(resolveColumn(columns, one).type);
  }

  function leaf(one: PropertyFilter, negated: boolean): Part {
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

  function group(kind: 'and' | 'or', given: Part[]): Part {
    const deciding = kind === 'or';
    if (given.includes(deciding)) return deciding;
    const unwritten = given.find((part) => part instanceof Unwritten);
    if (unwritten) return unwritten;
    const parts = given.filter((part): part is Query => typeof part !== 'boolean');
    return parts.length > 1 ? backend.group(kind, parts) : (parts[0] ?? !deciding);
  }
}

/** Only a caller without types gets here, so the compiler refuses a kind that is passed in. */
export function notAFilter(_unhandled?: never): TypeError {
  return new TypeError('Expected the result of filter(), or the awaited one of filterAsync().');
}
