import type { Filter, PropertyFilter } from '@bylaw/core';
import { WILDCARD } from './columns.js';
import { notAFilter } from './fold.js';

export interface WidenOptions<Row> {
  /** Decides one row, as `access.canAsync` does. Only `true` keeps it. */
  readonly check: (row: Row) => boolean | Promise<boolean>;
  /** Properties to leave to the check as well. `'*'` is every meta property. */
  readonly skip?: readonly string[];
}

export interface Widened<Row> {
  /** Selects every row that is allowed, and if `needsCheck` perhaps more. */
  readonly filter: Filter;
  /** If so, a page may come out short, and the database's count is only an upper bound. */
  readonly needsCheck: boolean;
  /** The rows that are allowed, in order. It asks `check`, one row at a time, only if needed. */
  keep<Kept extends Row>(rows: Iterable<Kept>): Promise<Kept[]>;
}

const ALL: Filter = { kind: 'all' };

/**
 * Leaves out of a filter what a query cannot express, in return for a check of each row.
 *
 * @example
 * const wide = widen(filter, { check: (row) => access.canAsync('get_note', row) });
 * const notes = await wide.keep(await select(toSql(wide.filter, options)));
 */
export function widen<Row>(filter: Filter, options: WidenOptions<Row>): Widened<Row> {
  if (!filter?.kind) throw notAFilter();
  if (typeof options?.check !== 'function')
    throw new TypeError('widen() needs check, a function that decides each row.');
  const { check, skip = [] } = options;
  const known = new Map<Filter, Filter>();
  let needsCheck = false;

  const isSkipped = ({ property, meta }: PropertyFilter): boolean =>
    skip.includes(property) || (meta && skip.includes(WILDCARD));

  function visit(one: Filter): Filter {
    switch (one.kind) {
      case 'all':
      case 'none':
        return one;
      case 'and':
      case 'or':
        return visitGroup(one);
      case 'not':
        return isSkipped(one.filter) ? leaveToCheck() : one;
      case 'in':
      case 'caseless':
      case 'whole':
      case 'type':
        return isSkipped(one) ? leaveToCheck() : one;
      case 'external':
        return leaveToCheck();
    }
    // What is no filter stays as it is, and a back end refuses it.
    return one satisfies never;
  }

  function leaveToCheck(): Filter {
    needsCheck = true;
    return ALL;
  }

  function visitGroup(one: Filter & { kind: 'and' | 'or' }): Filter {
    let wider = known.get(one);
    if (!wider) {
      const filters = one.filters.map(visit).filter((part) => part !== ALL);
      if (one.kind === 'or' && filters.length < one.filters.length) wider = ALL;
      else wider = filters.length > 1 ? { kind: one.kind, filters } : (filters[0] ?? ALL);
      known.set(one, wider);
    }
    return wider;
  }

  const wider = visit(filter);
  return {
    filter: wider,
    needsCheck,
    async keep(rows) {
      const kept = [];
      for (const row of rows) if (!needsCheck || (await check(row)) === true) kept.push(row);
      return kept;
    },
  };
}
