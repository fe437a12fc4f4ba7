// The top of a Prisma `where`. An app spreads it into its own, where a later key replaces an earlier
// one, or nests it in AND, OR or NOT, where Prisma drops a part that names no field.
import {
  isMissing,
  resolveColumn,
  WILDCARD,
  type Columns,
  type ResolvedColumn,
} from './columns.js';

export type Where = Record<string, unknown>;

/**
 * The condition stands under no field and no OR, which are the keys that apps use most, and under
 * two keys, so that it holds if the app replaces either.
 */
export function someRows(condition: Where): Where {
  const negation = { NOT: [condition] };
  const where = { AND: [condition], NOT: [negation] };
  // One copy is enough until the app spreads or changes this, and spares the database the second.
  // Prisma sends what `toJSON` gives as it is, which it cannot do with a bigint.
  const isUnchanged = (): boolean =>
    Object.keys(where).length === 2 && isOnly(where.AND, condition) && isOnly(where.NOT, negation);
  return Object.defineProperty(where, 'toJSON', {
    get: () => (isUnchanged() && !hasBigInt(condition) ? () => ({ AND: [condition] }) : undefined),
  });
}

/** No condition of the app's matters here, so this takes every key that no unique `where` needs. */
export function noRow(anchor: ResolvedColumn): Where {
  const never = contradictionOn(anchor);
  return { AND: [never], OR: [never], NOT: [{ NOT: [never] }] };
}

/** Prisma reads inherited keys and a spread does not, so this replaces none of the app's. */
export function everyRow(anchor: ResolvedColumn): Where {
  if (anchor.table !== undefined) return {};
  // A contradiction is NULL for a boolean that is, which only a declared one can be asked about.
  if (anchor.type === 'boolean' && anchor.nullable === undefined) return {};
  return Object.create({ NOT: [contradictionOn(anchor)] }) as Where;
}

/** A field of the model, with which to say "every row" and "no row". */
export function anchorOf(columns: Columns): ResolvedColumn {
  const fields = Object.keys(columns)
    .filter((property) => property !== WILDCARD && !isMissing(columns, property))
    .map((property) => resolveColumn(columns, { property, meta: false }))
    .filter(({ type }) => type !== 'json');
  const own = fields.filter(({ table }) => table === undefined);
  const anchor = own.find(({ type }) => type !== 'boolean') ?? own[0] ?? fields[0];
  if (anchor) return anchor;
  throw new TypeError('For Prisma, columns needs at least one field that is not JSON.');
}

function contradictionOn({ column, type, nullable }: ResolvedColumn): Where {
  if (type !== 'boolean') return { [column]: { in: [] } };
  const present = nullable ? [{ [column]: { not: null } }] : [];
  return { AND: [{ [column]: true }, { [column]: false }, ...present] };
}

function isOnly(list: unknown, item: Where): boolean {
  return Array.isArray(list) && list.length === 1 && list[0] === item;
}

function hasBigInt(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint';
  return Object.values(value).some(hasBigInt);
}
