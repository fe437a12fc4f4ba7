import type { Filter } from '@bylaw/core';
import type { Param } from './fragment.js';
import { render } from './render.js';
import { quoteColumn, whereOf, type SqlOptions } from './where.js';

export interface ToSqlOptions extends SqlOptions {
  /** How many parameters come before these. With 2, PostgreSQL's placeholders start at `$3`. */
  readonly offset?: number;
}

/**
 * A filter as the condition of a WHERE clause.
 *
 * @example
 * const { sql, params } = toSql(filter, { dialect: 'postgres', columns: { owner: 'text' } });
 * await pool.query(`SELECT * FROM notes WHERE ${sql}`, params);
 */
export function toSql(filter: Filter, options: ToSqlOptions): { sql: string; params: Param[] } {
  const { dialect, offset = 0 } = options;
  if (!Number.isSafeInteger(offset) || offset < 0)
    throw new TypeError('offset must be a whole number, 0 or more.');
  return render(whereOf(filter, options), quoteColumn(dialect), (index) =>
    dialect === 'postgres' ? `$${offset + index + 1}` : '?',
  );
}
