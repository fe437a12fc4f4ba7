import type { Filter, PropertyFilter } from '@bylaw/core';
import type { Column, Columns } from '@bylaw/query';
import { toKysely } from '@bylaw/query/kysely';
import { type RawBuilder, sql, type SqlBool } from 'kysely';
import type { ListQuery } from './list-query.js';
import type { Listing, Order, Property } from './listing.js';
import type { Place } from './markers.js';

/** A marker holds the value that was sorted by, and has to fit into a URL. */
const SORTED_BYTES = 255;

/** The column of each property that a listing's filter reads, and the properties that have none. */
export function columnsFor<Row, Item>(
  listing: Listing<Row, Item>,
): { columns: Columns; unplaced: string[] } {
  const columns = new Map<string, Column>();
  const unplaced = new Set<string>();
  for (const test of testsIn(listing.filter)) {
    const { property } = test;
    const column = Object.hasOwn(listing.core, property)
      ? listing.core[property]
      : listing.columnOf?.(test);
    if (column) columns.set(property, column);
    else unplaced.add(property);
  }
  return { columns: Object.fromEntries(columns), unplaced: [...unplaced] };
}

function testsIn(filter: Filter): PropertyFilter[] {
  // A Set, since a filter shares its parts.
  const parts = new Set([filter]);
  for (const part of parts) for (const inner of partsOf(part)) parts.add(inner);
  return [...parts].filter((part) => 'property' in part);
}

function partsOf(filter: Filter): readonly Filter[] {
  switch (filter.kind) {
    case 'and':
    case 'or':
      return filter.filters;
    case 'not':
      return [filter.filter];
    case 'all':
    case 'none':
    case 'external':
    case 'in':
    case 'caseless':
    case 'whole':
    case 'type':
      return [];
  }
}

export function matches({ property, value }: ListQuery['equal'][number]): RawBuilder<SqlBool> {
  if (!property.isMeta) return sql`${sql.id(property.name)} = ${value}`;
  const columns: Columns = { value: { type: 'json', column: 'properties', key: property.name } };
  const test: Filter = { kind: 'in', property: 'value', meta: true, values: [value] };
  return toKysely(test, { dialect: 'sqlite', columns });
}

export function sortValue({ name, isMeta, isLong }: Property): RawBuilder<Place['value']> {
  if (!isMeta) return isLong ? startOf(sql.id(name)) : sql.id(name);
  // The name is a parameter and no JSON path, which cannot spell every key.
  return startOf(sql`(SELECT atom FROM json_each(properties) WHERE key = ${name})`);
}

/** Hex keeps the order of the bytes, and gets a NUL through the driver. */
function startOf(text: RawBuilder<unknown>): RawBuilder<string | null> {
  return sql`iif(${text} IS NULL, NULL, hex(substr(CAST(${text} AS BLOB), 1, ${SORTED_BYTES})))`;
}

/** The rows that follow a place. As in SQLite's own order, no value is less than any value. */
export function after({ property, direction }: Order, place: Place): RawBuilder<SqlBool> {
  const key = sortValue(property);
  const beyond = direction === 'asc' ? sql`>` : sql`<`;
  if (property.name === 'position' && !property.isMeta) {
    return sql`position ${beyond} ${place.position}`;
  }
  if (place.value === null) {
    const tied = sql<SqlBool>`(${key} IS NULL AND position ${beyond} ${place.position})`;
    return direction === 'asc' ? sql`(${tied} OR ${key} IS NOT NULL)` : tied;
  }
  const valued = sql<SqlBool>`(${key}, position) ${beyond} (${place.value}, ${place.position})`;
  return direction === 'asc' ? valued : sql`(${valued} OR ${key} IS NULL)`;
}
