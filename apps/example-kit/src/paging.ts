import { z } from 'zod';
import { identifier } from './validate.js';

const BATCH = 200;

export const pageQuery = z.strictObject({
  limit: z.coerce.number().int().min(1).max(1000).default(25),
  marker: identifier.optional(),
});

/**
 * Reads on past the rows that the policy denies, so that only the last page is short.
 *
 * @param read gives up to `count` rows that follow `last`, or that start the page
 */
export async function fillPage<Row>(
  limit: number,
  read: (last: Row | undefined, count: number) => Promise<Row[]>,
  allows: (row: Row) => boolean | Promise<boolean>,
): Promise<{ rows: Row[]; hasMore: boolean }> {
  const rows: Row[] = [];
  let batch: Row[] = [];
  do {
    batch = await read(batch.at(-1), BATCH);
    for (const row of batch) {
      if (!(await allows(row))) continue;
      if (rows.length === limit) return { rows, hasMore: true };
      rows.push(row);
    }
  } while (batch.length === BATCH);
  return { rows, hasMore: false };
}
