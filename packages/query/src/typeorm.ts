import { randomUUID } from 'node:crypto';
import type { Filter } from '@bylaw/core';
import { Brackets, type ObjectLiteral, type QueryBuilder } from 'typeorm';
import type { Dialect } from './columns.js';
import type { Fragment, Param } from './sql/fragment.js';
import { render } from './sql/render.js';
import { quoteColumn, whereOf, type SqlOptions } from './sql/where.js';

type Builder = Pick<QueryBuilder<ObjectLiteral>, 'expressionMap'>;

/** A builder of a select, an update, a delete or a soft delete. */
interface FilterableQuery extends Builder {
  andWhere(condition: string): unknown;
  setParameters(parameters: ObjectLiteral): unknown;
}

/**
 * A filter as a condition for TypeORM's query builder. The conditions that the query has so far go
 * in brackets. A later one can still replace the filter or get around it, so prefer `applyFilter`.
 *
 * @example
 * notes.createQueryBuilder('note').andWhere(toTypeOrm(filter, { dialect, columns, table: 'note' }));
 */
export function toTypeOrm(filter: Filter, options: SqlOptions): Brackets {
  const where = whereOf(filter, options);
  const { dialect } = options;
  return new Brackets((query) => {
    // TypeORM gives a whole builder here, whose parents are the brackets and the query around it.
    const inner = query as unknown as Builder;
    for (let outer = outerOf(inner); outer; outer = outerOf(outer)) bracketConditions(outer);
    const { sql, parameters } = writeFor(inner, where, dialect);
    query.where(sql, parameters);
  });
}

/**
 * Restricts a query builder to the filter's rows, and returns it. Its own conditions, earlier and
 * later, go in brackets. `table` is by default the builder's alias.
 *
 * @example
 * const query = notes.createQueryBuilder('note').where('note.title = :q OR note.body = :q', { q });
 * await applyFilter(query, filter, { dialect, columns }).getMany();
 */
export function applyFilter<Query extends FilterableQuery>(
  query: Query,
  filter: Filter,
  options: SqlOptions,
): Query {
  if (typeof query?.andWhere !== 'function' || !query.expressionMap?.mainAlias)
    throw new TypeError(
      "applyFilter() takes TypeORM's builder of a select, an update or a delete, once it has a table.",
    );
  // Of the builder inside Brackets, TypeORM reads the conditions and nothing else.
  if (outerOf(query))
    throw new TypeError('applyFilter() takes a whole query. Inside Brackets, use toTypeOrm().');
  const map = query.expressionMap;
  const where = whereOf(filter, { ...options, table: options.table ?? map.mainAlias?.name });
  const { sql, parameters, readsJoin } = writeFor(query, where, options.dialect);
  query.setParameters(parameters);
  // TypeORM joins this to the bracketed conditions with AND, and no call of the app's resets it.
  const earlier = map.extraAppendedAndWhereCondition;
  map.extraAppendedAndWhereCondition = earlier ? `${earlier} AND ${sql}` : sql;
  // For `take` and `skip` it finds the page's ids, and then loads their joined rows without that.
  if (readsJoin) {
    bracketConditions(query);
    query.andWhere(sql);
  }
  return query;
}

function writeFor(
  { expressionMap }: Builder,
  where: Fragment,
  dialect: Dialect,
): { sql: string; parameters: Record<string, Param>; readsJoin: boolean } {
  const quote = quoteColumn(dialect);
  // A query has one set of names, in which a second filter would overwrite the first one's values.
  const prefix = `bylaw_${randomUUID().replaceAll('-', '')}_`;
  let readsJoin = false;
  const { sql, params } = render(
    where,
    ({ table, column }) => {
      const isMain = table === expressionMap.mainAlias?.name;
      readsJoin ||= !isMain;
      // An update or a delete has one table, and its SQL lacks the builder's alias.
      return quote(
        isMain && !expressionMap.aliasNamePrefixingEnabled ? { column } : { table, column },
      );
    },
    (index) => `:${prefix}${index}`,
  );
  const parameters = Object.fromEntries(params.map((value, index) => [prefix + index, value]));
  return { sql, parameters, readsJoin };
}

/** The builder whose condition this one is. That of a subquery has another table, and is left alone. */
function outerOf(builder: Builder): Builder | undefined {
  const outer = (builder as { parentQueryBuilder?: Builder }).parentQueryBuilder;
  return outer?.expressionMap.mainAlias === builder.expressionMap.mainAlias ? outer : undefined;
}

/** TypeORM joins conditions as text, so `a OR b` and then `c` would be `a OR (b AND c)`. */
function bracketConditions({ expressionMap: { wheres } }: Builder): void {
  // In place, since the `andWhere` that is running already holds this list.
  const condition = wheres.splice(0);
  if (condition.length > 0)
    wheres.push({ type: 'simple', condition: { operator: 'brackets', condition } });
}
