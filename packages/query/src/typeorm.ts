import { randomUUID } from 'node:crypto';
import type { Filter } from '@bylaw/core';
import { Brackets } from 'typeorm';
import { render } from './sql/fragment.js';
import { whereOf, type SqlOptions } from './sql/where.js';

/**
 * A filter as a condition for TypeORM's query builder.
 *
 * @example
 * notes.createQueryBuilder('note').andWhere(toTypeOrm(filter, { dialect, columns, table: 'note' }));
 */
export function toTypeOrm(filter: Filter, options: SqlOptions): Brackets {
  // A query has one set of names, in which a second filter would overwrite the first one's values.
  const prefix = `bylaw_${randomUUID().replaceAll('-', '')}_`;
  const { sql, params } = render(whereOf(filter, options), (index) => `:${prefix}${index}`);
  const named = Object.fromEntries(params.map((value, index) => [prefix + index, value]));
  return new Brackets((query) => query.where(sql, named));
}
