import type { Filter } from '@bylaw/core';
import {
  AndNode,
  isOperationNodeSource,
  ParensNode,
  SelectQueryNode,
  sql,
  WhereNode,
} from 'kysely';
import type { KyselyPlugin, RawBuilder, SqlBool } from 'kysely';
import { split } from './sql/render.js';
import { quoteColumn, whereOf, type SqlOptions } from './sql/where.js';

/** A builder of a select, an update or a delete. */
interface FilterableQuery {
  where: unknown;
  withPlugin(plugin: KyselyPlugin): unknown;
}

/**
 * A filter as a Kysely expression.
 *
 * @example
 * db.selectFrom('notes').where(toKysely(filter, { dialect: 'sqlite', columns: { owner: 'text' } }));
 */
export function toKysely(filter: Filter, options: SqlOptions): RawBuilder<SqlBool> {
  return sql<SqlBool>(...split(whereOf(filter, options), quoteColumn(options.dialect)));
}

/**
 * The query, restricted to the filter's rows. Its own conditions, earlier and later, go in
 * brackets, so that an OR in raw SQL cannot get around the filter.
 *
 * @example
 * await applyFilter(db.deleteFrom('notes').where(sql`done or expired`), filter, options).execute();
 */
export function applyFilter<Query extends FilterableQuery>(
  query: Query,
  filter: Filter,
  options: SqlOptions,
): Query {
  if (typeof query?.where !== 'function' || typeof query.withPlugin !== 'function')
    throw notFilterable();
  if (hasSetOperation(query)) {
    throw new TypeError(
      'applyFilter() would restrict only the first select of a union, an intersect or an except. ' +
        'Apply it to each select, or to a select from the whole.',
    );
  }
  const allowed = toKysely(filter, options).toOperationNode();
  // Only a plugin sees a query's conditions, and it sees them all, when the query is compiled.
  return query.withPlugin({
    transformQuery({ node }) {
      if (
        node.kind !== 'SelectQueryNode' &&
        node.kind !== 'UpdateQueryNode' &&
        node.kind !== 'DeleteQueryNode'
      )
        throw notFilterable();
      const own = node.where?.where;
      const where = own ? AndNode.create(ParensNode.create(own), allowed) : allowed;
      return { ...node, where: WhereNode.create(where) };
    },
    transformResult: ({ result }) => Promise.resolve(result),
  }) as Query;
}

function hasSetOperation(query: unknown): boolean {
  const node = isOperationNodeSource(query) ? query.toOperationNode() : undefined;
  return node !== undefined && SelectQueryNode.is(node) && Boolean(node.setOperations?.length);
}

function notFilterable(): TypeError {
  return new TypeError("applyFilter() takes Kysely's builder of a select, an update or a delete.");
}
