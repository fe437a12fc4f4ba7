import type { Filter } from '@bylaw/core';
import type { Column, Columns } from '@bylaw/query';
import { toKysely } from '@bylaw/query/kysely';
import { identifier, pageLimit, validate } from 'bylaw-example-kit';
import { sql } from 'kysely';
import { z } from 'zod';
import { type Collection, pathOf } from './collections.js';
import type { Database } from './database.js';
import { fromRow } from './store.js';

const pageQuery = z.strictObject({ limit: pageLimit(), marker: identifier.optional() });

/**
 * One page of the rows that pass a filter, in its envelope. Pages run in the order of the ids, so a
 * marker is never looked up: it can name what has since been deleted, and tells nothing of what is
 * hidden.
 */
export async function list(
  database: Database,
  collection: Collection,
  filter: Filter,
  query: unknown,
): Promise<object> {
  const { limit, marker = '' } = validate(pageQuery, query, 'query');
  const { core } = collection.resource;
  const lists = core.filter((name) => collection.types[name] === 'json');
  const pairs = lists.map((name) => sql`${name}, json(${sql.ref(name)})`);
  const source = database
    .selectFrom(collection.name)
    .selectAll()
    .select(sql`json_object(${sql.join(pairs)})`.as('rest'));
  const allowed = database
    .selectFrom(source.as('item'))
    .where(toKysely(filter, { dialect: 'sqlite', columns: columnsOf(collection) }));

  const { total } = await allowed
    .select(sql<number>`count(*)`.as('total'))
    .executeTakeFirstOrThrow();
  const rows = await allowed
    .select(core)
    .where('id', '>', marker)
    .orderBy('id')
    .limit(limit + 1)
    .execute();

  const items = rows.slice(0, limit).map((row) => fromRow(collection, row));
  const next = new URLSearchParams({ limit: String(limit), marker: items.at(-1)?.id ?? '' });
  return {
    [collection.name]: items,
    total,
    ...(rows.length > limit && { next: `${pathOf(collection)}?${next.toString()}` }),
  };
}

/**
 * What has no plain column is a key of `rest`: a list, or a property that this collection lacks,
 * which a statement about several collections may well name.
 */
function columnsOf({ resource, types }: Collection): Columns {
  const rest: Column = { type: 'json', column: 'rest' };
  const columns = resource.core.map((name): [string, Column] => {
    const type = types[name] ?? 'text';
    return [name, type === 'json' ? rest : type];
  });
  return { ...Object.fromEntries(columns), '*': rest };
}
