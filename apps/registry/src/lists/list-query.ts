import { AsyncCheckError, type Access } from '@bylaw/core';
import { BadRequestException, ForbiddenException } from '@nestjs/common';
import { identifier, line, pageLimit, validate } from 'bylaw-example-kit';
import { z } from 'zod';
import type { ListShape, Order, Property } from './listing.js';

/** Marks a meta property, also one that is named like a parameter, such as `limit`. */
const META = 'property-';
const MAX_FILTERS = 16;

const VALUES = {
  text: line,
  integer: z
    .string()
    .regex(/^\d{1,15}$/, 'expected a whole number')
    .transform(Number),
  boolean: z.stringbool().transform(Number),
};

export interface ListQuery {
  readonly limit: number;
  readonly marker: string | undefined;
  readonly order: Order;
  /** Properties that must have these values, as SQLite holds them. */
  readonly equal: readonly { readonly property: Property; readonly value: string | number }[];
}

/** @throws a 400 for a malformed query, and a 403 for one that names an unreadable property */
export function readListQuery(
  query: Record<string, unknown>,
  shape: ListShape,
  access: Access,
): ListQuery {
  const paging = z.object({
    limit: pageLimit(shape.limit),
    marker: z.string().optional(),
    sort_key: z.string().optional(),
    sort_dir: z.enum(['asc', 'desc']).optional(),
  });
  const { limit, marker, sort_key, sort_dir } = validate(paging, query, 'query');

  const filters = Object.entries(query).filter(([key]) => !Object.hasOwn(paging.shape, key));
  if (filters.length > MAX_FILTERS) {
    throw new BadRequestException(`query: expected at most ${MAX_FILTERS} filters`);
  }
  const equal = filters.map(([key, text]) => {
    const property = propertyOf(key, shape, ['query', key]);
    const schema = property.isMeta ? z.string() : VALUES[shape.core[property.name] ?? 'text'];
    return { property, value: validate<string | number>(schema, text, ['query', key]) };
  });

  const usual = shape.order ?? { property: { name: 'position', isMeta: false }, direction: 'desc' };
  const property =
    sort_key === undefined ? usual.property : propertyOf(sort_key, shape, ['query', 'sort_key']);
  refuseUnreadable(access, [property, ...equal.map((one) => one.property)]);
  return { limit, marker, equal, order: { property, direction: sort_dir ?? usual.direction } };
}

function propertyOf(key: string, shape: ListShape, place: string[]): Property {
  const { core, aliases = {}, hasMeta } = shape;
  const name = Object.hasOwn(aliases, key) ? (aliases[key] ?? key) : key;
  if (Object.hasOwn(core, name))
    return { name, isMeta: false, isLong: shape.long?.includes(name) ?? false };
  if (!hasMeta) {
    const names = Object.keys(core).join(', ');
    throw new BadRequestException(`${z.core.toDotPath(place)}: expected one of ${names}`);
  }
  const bare = key.startsWith(META) ? key.slice(META.length) : key;
  return { name: validate(identifier, bare, place), isMeta: true };
}

/**
 * An order, a match or a count would give a hidden value away. The question has no target, so it
 * passes only for a property that is readable on every row, and what is stored plays no part in it.
 */
function refuseUnreadable(access: Access, properties: readonly Property[]): void {
  const refused = properties.find(({ name, isMeta }) => isMeta && !isAlwaysReadable(access, name));
  if (!refused) return;
  throw new ForbiddenException(
    `The policy does not allow sorting or filtering by ${JSON.stringify(refused.name)}.`,
  );
}

function isAlwaysReadable(access: Access, name: string): boolean {
  try {
    return access.canProperty('read', name);
  } catch (error) {
    // A remote check answers for one row at a time.
    if (error instanceof AsyncCheckError) return false;
    throw error;
  }
}
