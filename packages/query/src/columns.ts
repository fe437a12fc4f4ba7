import type { PropertyFilter } from '@bylaw/core';

export type Dialect = 'sqlite' | 'postgres' | 'mysql';

const SHARED_TYPES = ['text', 'integer', 'bigint', 'number', 'boolean'] as const;
export const SQL_TYPES = [...SHARED_TYPES, 'uuid', 'enum'] as const;
export const MONGO_TYPES = [...SHARED_TYPES, 'objectId', 'mixed'] as const;

export type ColumnType = (typeof SQL_TYPES)[number];
export type FieldType = (typeof MONGO_TYPES)[number];

/**
 * Where a property is stored: its type alone, a column, or a key inside a JSON column. `missing`
 * says that no row has it.
 */
export type Column<Type = ColumnType> =
  | Type
  | 'missing'
  | {
      readonly type: Type;
      /** By default the name of the property. */
      readonly column?: string;
      /** The table, or its alias in the query. */
      readonly table?: string;
      /** Whether the column can be NULL. Prisma needs to know. */
      readonly nullable?: boolean;
      /** The labels of an `enum`. Prisma needs them, and PostgreSQL does to use an index. */
      readonly labels?: readonly string[];
      /** On MySQL, lets text beyond ASCII use an index. */
      readonly charset?: 'utf8mb4';
    }
  | {
      readonly type: 'json';
      readonly column: string;
      /** By default the name of the property. */
      readonly key?: string;
      readonly table?: string;
    };

/** By property. `'*'` is the JSON column that holds the meta properties which are not listed. */
export type Columns<Type = ColumnType> = Readonly<Record<string, Column<Type>>>;

/** A column, with its defaults filled in. */
export interface ResolvedColumn {
  readonly property: string;
  /** Whether the rule reads the property as a path, one step for each dot. */
  readonly isPath: boolean;
  readonly type: ColumnType | FieldType | 'json';
  readonly column: string;
  readonly table?: string;
  readonly key?: string;
  readonly nullable?: boolean;
  readonly labels?: readonly string[];
  readonly charset?: string;
}

export const WILDCARD = '*';
const SETTINGS = ['type', 'column', 'table', 'key', 'nullable', 'labels', 'charset'];

/** Whether the option `exactText` vouches for a column's collation. */
export function isExact(
  exactText: boolean | readonly string[] | undefined,
  { property }: ResolvedColumn,
): boolean {
  return exactText === true || (Array.isArray(exactText) && exactText.includes(property));
}

export function checkDialect(dialect: Dialect): void {
  if (dialect === 'sqlite' || dialect === 'postgres' || dialect === 'mysql') return;
  throw new TypeError(`dialect must be "sqlite", "postgres" or "mysql", not ${String(dialect)}.`);
}

/** Checks them all, so that a mistake shows for the first caller and not for a rare one. */
export function checkColumns(columns: Columns<string>, types: readonly string[]): void {
  if (typeof columns !== 'object' || columns === null)
    throw new TypeError('columns must map each property to a type, as in { owner: "text" }.');
  for (const property of Object.keys(columns)) {
    if (isMissing(columns, property)) continue;
    const problem = problemOf(property, columnSettings(columns[property]), types);
    if (problem) throw new TypeError(`columns[${JSON.stringify(property)}] ${problem}.`);
  }
}

function problemOf(
  property: string,
  settings: Partial<ResolvedColumn>,
  types: readonly string[],
): string | undefined {
  const { type, column, table, key } = settings;
  const unknown = Object.keys(settings).find((name) => !SETTINGS.includes(name));
  if (unknown !== undefined) return `has the unknown setting "${unknown}"`;
  if (type === 'json') {
    if (column === undefined) return 'needs the JSON column: { type: "json", column }';
    if (key !== undefined && typeof key !== 'string') return 'has a key that is not a string';
  } else if (type === undefined || !types.includes(type)) {
    return `has the type ${String(type)}, which is none of ${types.join(', ')} and json`;
  } else if (key !== undefined) return 'has a key, so its type must be "json"';
  if (property === WILDCARD && (type !== 'json' || key !== undefined))
    return 'must be { type: "json", column }';
  return isName(column ?? property) && (table === undefined || isName(table))
    ? undefined
    : 'has a column or table that is not a name';
}

export function isMissing(columns: Columns<string>, property: string): boolean {
  return (
    property !== WILDCARD && Object.hasOwn(columns, property) && columns[property] === 'missing'
  );
}

export function isName(name: unknown): boolean {
  return typeof name === 'string' && name !== '' && !name.includes('\0');
}

function columnSettings(column: Column<string> | undefined): Partial<ResolvedColumn> {
  return (
    typeof column === 'string' ? { type: column } : (column ?? {})
  ) as Partial<ResolvedColumn>;
}

export function resolveColumn(
  columns: Columns<string>,
  { property, meta, flat }: Pick<PropertyFilter, 'property' | 'meta' | 'flat'>,
): ResolvedColumn {
  const isListed = property !== WILDCARD && Object.hasOwn(columns, property);
  // Users write the JSON column, so it never stands in for a core property. A rule may read a
  // name with dots as a path, which the one key would miss.
  if (!isListed && !(meta && Object.hasOwn(columns, WILDCARD) && !property.includes('.'))) {
    const hint = Object.hasOwn(columns, WILDCARD)
      ? ' "*" covers only the meta properties of the resource given to filter(), and no name with a dot.'
      : '';
    throw new Error(
      `The policy reads the property ${JSON.stringify(property)}, which has no column. Add it to columns, as "missing" if no row has it.${hint}`,
    );
  }
  const settings = columnSettings(columns[isListed ? property : WILDCARD]) as ResolvedColumn;
  const { type, column = property, table, nullable, labels, charset } = settings;
  const key = type === 'json' ? (settings.key ?? property) : undefined;
  const isPath = !flat && property.includes('.');
  return { property, isPath, type, column, table, key, nullable, labels, charset };
}
