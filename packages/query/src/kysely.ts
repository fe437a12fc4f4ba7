import type { Filter } from '@bylaw/core';
import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { split } from './sql/fragment.js';
import { whereOf, type SqlOptions } from './sql/where.js';

/**
 * A filter as a Kysely expression.
 *
 * @example
 * db.selectFrom('notes').where(toKysely(filter, { dialect: 'sqlite', columns: { owner: 'text' } }));
 */
export function toKysely(filter: Filter, options: SqlOptions): RawBuilder<SqlBool> {
  return sql<SqlBool>(...split(whereOf(filter, options)));
}
