import { BadRequestException } from '@nestjs/common';
import { fillPage, type pageQuery } from 'bylaw-example-kit';
import type { Request } from 'express';
import type { z } from 'zod';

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

export async function readPage<Item extends { id: string }>(
  request: Request,
  { limit, marker }: z.infer<typeof pageQuery>,
  listing: Listing<Item>,
): Promise<Page<Item>> {
  const before = marker === undefined ? undefined : await listing.positionOf(marker);
  if (marker !== undefined && before === undefined) {
    throw new BadRequestException('query.marker: nothing has this id');
  }

  const { rows, hasMore } = await fillPage<{ position: number; item: Item }>(
    limit,
    (last, count) => listing.read(last?.position ?? before, count),
    ({ item }) => listing.allows(item),
  );
  const items = rows.map(({ item }) => item);
  return { items, next: hasMore ? linkAfter(request, items) : undefined };
}

function linkAfter(request: Request, items: readonly { id: string }[]): string {
  const query = new URLSearchParams(request.query as Record<string, string>);
  query.set('marker', items.at(-1)?.id ?? '');
  return `${request.path}?${query.toString()}`;
}
