import { BadRequestException } from '@nestjs/common';
import type { Request } from 'express';
import { z } from 'zod';
import { identifier } from './validate.js';

const BATCH = 200;

export const pageQuery = z.strictObject({
  limit: z.coerce.number().int().min(1).max(1000).default(25),
  marker: identifier.optional(),
});

export interface Page<Item> {
  readonly items: Item[];
  /** The path and query of the next page, if there is one. */
  readonly next: string | undefined;
}

interface Listing<Item> {
  /** Up to `count` items, newest first, that come after the position `before`. */
  read(before: number | undefined, count: number): Promise<{ position: number; item: Item }[]>;
  positionOf(id: string): Promise<number | undefined>;
  allows(item: Item): Promise<boolean>;
}

/** Reads on past the items that the policy denies, so that only the last page is short. */
export async function readPage<Item extends { id: string }>(
  request: Request,
  { limit, marker }: z.infer<typeof pageQuery>,
  listing: Listing<Item>,
): Promise<Page<Item>> {
  let before = marker === undefined ? undefined : await listing.positionOf(marker);
  if (marker !== undefined && before === undefined) {
    throw new BadRequestException('query.marker: nothing has this id');
  }

  const items: Item[] = [];
  for (;;) {
    const batch = await listing.read(before, BATCH);
    for (const { position, item } of batch) {
      before = position;
      if (!(await listing.allows(item))) continue;
      if (items.length === limit) return { items, next: linkAfter(request, items) };
      items.push(item);
    }
    if (batch.length < BATCH) return { items, next: undefined };
  }
}

function linkAfter(request: Request, items: readonly { id: string }[]): string {
  const query = new URLSearchParams(request.query as Record<string, string>);
  query.set('marker', items.at(-1)?.id ?? '');
  return `${request.path}?${query.toString()}`;
}
