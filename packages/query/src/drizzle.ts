import type { Filter } from '@bylaw/core';
import { sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import { drizzleColumn } from './drizzle-column.js';
import { split } from './sql/render.js';
import { quoteColumn, whereOf, type SqlOptions } from './sql/where.js';

/**
 * A filter as a Drizzle condition. In a relational query, `table` stands for the table whose
 * `where` this is, under whatever alias Drizzle gives it.
 *
 * @example
 * db.select().from(notes).where(toDrizzle(filter, { dialect: 'sqlite', columns: { owner: 'text' } }));
 */
export function toDrizzle(filter: Filter, options: SqlOptions): SQL {
  const quote = quoteColumn(options.dialect);
  return sql(
    ...split(whereOf(filter, options), ({ table, column }) => {
      const text = quote({ table, column });
      // Drizzle moves every column of its own to that alias, so one of another table stays text.
      return table !== undefined && table === options.table ? drizzleColumn(table, column) : text;
    }),
  );
}

/**
 * The rows that meet both your condition and the filter. Unlike Drizzle's `and`, it puts the
 * condition in brackets, so that an OR in raw SQL cannot get around the filter.
 *
 * @example
 * db.delete(notes).where(andFilter(sql`done or expired`, filter, { dialect, columns }));
 */
export function andFilter(
  condition: SQLWrapper | undefined,
  filter: Filter,
  options: SqlOptions,
): SQL {
  const allowed = toDrizzle(filter, options);
  return condition === undefined ? allowed : sql`((${condition}) and ${allowed})`;
}
