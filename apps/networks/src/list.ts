import type { Grant } from '@bylaw/core';
import { fillPage, pageQuery, validate } from 'bylaw-example-kit';
import { type Collection, type Item, pathOf } from './collections.js';
import type { Database } from './database.js';
import { fromRow } from './store.js';

/**
 * One page of what a grant allows, in its envelope. Pages run in the order of the ids, so a marker
 * is never looked up: it can name what has since been deleted, and tells nothing of what is hidden.
 */
export async function list(
  database: Database,
  collection: Collection,
  grant: Grant,
  query: unknown,
): Promise<object> {
  const { limit, marker = '' } = validate(pageQuery, query, 'query');
  const { rows, hasMore } = await fillPage<Item>(
    limit,
    async (last, count) => {
      const batch = await database
        .selectFrom(collection.name)
        .selectAll()
        .where('id', '>', last?.id ?? marker)
        .orderBy('id')
        .limit(count)
        .execute();
      return batch.map((row) => fromRow(collection, row));
    },
    (item) => grant.allows(collection.resource.target(item)),
  );
  const next = new URLSearchParams({ limit: String(limit), marker: rows.at(-1)?.id ?? '' });
  return {
    [collection.name]: rows,
    ...(hasMore && { next: `${pathOf(collection)}?${next.toString()}` }),
  };
}
