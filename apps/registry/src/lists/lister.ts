import type { Filter } from '@bylaw/core';
import { widen } from '@bylaw/query';
import { toKysely } from '@bylaw/query/kysely';
import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import { type Expression, sql } from 'kysely';
import { callerOf } from '../auth/authenticate.js';
import { Database } from '../database/database.js';
import { readListQuery } from './list-query.js';
import { after, columnsFor, matches, sortValue } from './list-sql.js';
import type { Listing, Paging } from './listing.js';
import { Markers, type Place } from './markers.js';

/** Where rows must be checked one by one, a page ends after this many denials, or this long. */
export const MAX_DENIED = 250;
const MAX_CHECKING_MS = 10_000;

/** Pages and counts in SQL what the policy lets a caller see. */
@Injectable()
export class Lister {
  constructor(
    private readonly database: Database,
    private readonly markers: Markers,
  ) {}

  async list<Row extends { position: number }, Item>(
    request: Request,
    listing: Listing<Row, Item>,
  ): Promise<Paging & { items: Item[] }> {
    const { access, action } = listing;
    const { limit, marker, order, equal } = readListQuery(request.query, listing, access);
    const { user_id, project_id } = callerOf(request);
    const scope = JSON.stringify([user_id, project_id, request.path, order]);
    const start = marker === undefined ? undefined : this.markers.open(marker, scope);

    const { columns, unplaced } = columnsFor(listing);
    // Unlike `canAsync`, this reports a `view`, which the decision log leaves out.
    const check = async (item: Item): Promise<boolean> =>
      (await access.allowedActions([action], listing.targetOf(item))).length > 0;
    const { filter, needsCheck } = widen(listing.filter, { check, skip: unplaced });
    const toSql = (one: Filter): Expression<boolean> =>
      toKysely(one, { dialect: 'sqlite', columns }).$castTo();
    const tests = sql.join([toSql(filter), ...equal.map(matches)], sql` AND `);
    const from = sql`FROM ${listing.source(filter, toSql)} WHERE ${tests}`;

    const direction = order.direction === 'asc' ? sql`ASC` : sql`DESC`;
    const page = sql<Row & { sort_value: Place['value'] }>`
      SELECT *, ${sortValue(order.property)} AS sort_value
      ${from} ${start ? sql`AND ${after(order, start)}` : sql``}
      ORDER BY sort_value ${direction}, position ${direction}
      LIMIT ${limit + 1 + (needsCheck ? MAX_DENIED : 0)}`;
    const count = sql<{ total: number }>`SELECT count(*) AS total ${from}`;
    const { rows, total } = await this.database.transaction().execute(async (transaction) => ({
      rows: (await page.execute(transaction)).rows,
      // The count of a wider query would include what is hidden.
      total: needsCheck ? null : ((await count.execute(transaction)).rows[0]?.total ?? 0),
    }));

    const candidates = rows.map(({ sort_value, ...row }) => ({
      item: listing.toItem(row as unknown as Row),
      place: { value: sort_value, position: row.position },
    }));
    const { items, end } = await fill(candidates, limit, (item) => !needsCheck || check(item));
    if (!end) return { items, total, next: undefined };
    const query = new URLSearchParams(Object.entries(request.query as Record<string, string>));
    query.set('marker', this.markers.seal(end, scope, needsCheck));
    return { items, total, next: `${request.path}?${query.toString()}` };
  }
}

/** The items of a page, and where it ends if more may follow. */
async function fill<Item>(
  candidates: readonly { item: Item; place: Place }[],
  limit: number,
  allows: (item: Item) => true | Promise<boolean>,
): Promise<{ items: Item[]; end?: Place | undefined }> {
  const items: Item[] = [];
  const deadline = Date.now() + MAX_CHECKING_MS;
  let end: Place | undefined;
  for (const [index, { item, place }] of candidates.entries()) {
    const isSpent = index - items.length === MAX_DENIED || Date.now() > deadline;
    if (end && isSpent) return { items, end };
    const isAllowed = await allows(item);
    if (isAllowed && items.length === limit) return { items, end };
    if (isAllowed) items.push(item);
    end = place;
  }
  return { items };
}
