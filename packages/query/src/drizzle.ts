import type { Filter } from '@bylaw/core';
import { sql, type SQL } from 'drizzle-orm';
import { split } from './sql/fragment.js';
import { whereOf, type SqlOptions } from './sql/where.js';

/**
 * A filter as a Drizzle condition.
 *
 * @example
 * db.select().from(notes).where(toDrizzle(filter, { dialect: 'sqlite', columns: { owner: 'text' } }));
 */
export function toDrizzle(filter: Filter, options: SqlOptions): SQL {
  return sql(...split(whereOf(filter, options)));
}
