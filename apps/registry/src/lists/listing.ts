import type { Access, Filter, PropertyFilter } from '@bylaw/core';
import type { Column } from '@bylaw/query';
import type { Expression } from 'kysely';
import type { Action } from '../defaults.js';

export interface Order {
  readonly property: Property;
  readonly direction: 'asc' | 'desc';
}

/** A property that a client names. */
export interface Property {
  readonly name: string;
  readonly isMeta: boolean;
  readonly isLong?: boolean;
}

export type CoreTypes = Readonly<Record<string, 'text' | 'integer' | 'boolean'>>;

/** What a client can ask of one kind of list. */
export interface ListShape {
  /** The core properties to sort and filter by. Each is a column of the same name. */
  readonly core: CoreTypes;
  /** Those of them whose text can be longer than 255 characters. */
  readonly long?: readonly string[];
  readonly aliases?: Readonly<Record<string, string>>;
  /** Whether the column `properties` holds meta properties to sort and filter by. */
  readonly hasMeta?: boolean;
  /** By default newest first, 25 to a page. */
  readonly order?: Order;
  readonly limit?: number;
}

/** One list for one caller. */
export interface Listing<Row, Item> extends ListShape {
  readonly access: Access;
  /** What each item must pass, and the filter that it comes to. */
  readonly action: Action;
  readonly filter: Filter;
  /** A query whose rows have a unique `position`. It may leave out rows that fail `filter`. */
  source(filter: Filter, toSql: (filter: Filter) => Expression<boolean>): Expression<Row>;
  /** Where a rule finds a property that is not in `core`, if a query can find it at all. */
  columnOf?(test: PropertyFilter): Column | undefined;
  toItem(row: Row): Item;
  targetOf(item: Item): object;
}

export interface Paging {
  /** How many items all pages hold. Null if only a check of every row could tell. */
  readonly total: number | null;
  /** The path and query of the next page, if there is one. */
  readonly next: string | undefined;
}
