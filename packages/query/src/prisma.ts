import type { Filter } from '@bylaw/core';
import { isExact, checkDialect, isMissing, placeOf, SQL_TYPES, WILDCARD } from './columns.js';
import type { ColumnType, Dialect, Place } from './columns.js';
import { fold, type FoldOptions } from './fold.js';
import { spellingsOf } from './spellings.js';
import type { Test } from './tests.js';
import { fit, type Scalar } from './values.js';

export interface PrismaOptions extends FoldOptions<ColumnType> {
  readonly dialect: Dialect;
  /**
   * The properties whose columns compare text exactly, or `true` for all. Prisma cannot ask for a
   * collation, so to compare any other text is an error.
   */
  readonly exactText?: boolean | readonly string[];
}

type Where = Record<string, unknown>;

const MOST_SPELLINGS = 512;

/**
 * A filter as a Prisma `where`. A `column` is the name of a field in the model.
 *
 * @example
 * const where = toPrisma(filter, { dialect: 'postgres', columns: { owner: 'text' }, exactText: true });
 * await prisma.note.findMany({ where: { AND: [where, { archived: false }] } });
 */
export function toPrisma(filter: Filter, options: PrismaOptions): Where {
  checkDialect(options.dialect);
  const where = fold<Where>(filter, options, {
    engine: options.dialect,
    types: SQL_TYPES,
    group: (kind, parts) => ({ [kind.toUpperCase()]: parts }),
    test: (test, place, negated) => write(test, place, negated, options),
  });
  const nothing = nothingIn(options);
  return where === true ? {} : where || nothing;
}

/** Prisma drops an empty OR that stands inside an AND, so "no rows" has to name a field. */
function nothingIn({ columns }: PrismaOptions): Where {
  for (const property of Object.keys(columns).filter((name) => name !== WILDCARD)) {
    if (isMissing(columns, property)) continue;
    const { type, column } = placeOf(columns, { property, meta: false });
    if (type === 'boolean') return { AND: [{ [column]: true }, { [column]: false }] };
    if (type !== 'json') return { [column]: { in: [] } };
  }
  throw new TypeError('For Prisma, columns needs at least one field that is not JSON.');
}

function write(
  test: Test,
  place: Place,
  negated: boolean,
  options: PrismaOptions,
): Where | boolean {
  const { column, type, key } = place;
  if (place.table !== undefined) refuse(place, 'it is in another table');
  if (key !== undefined) {
    if (options.dialect !== 'postgres' || negated || test.kind !== 'in')
      refuse(place, 'of a JSON key it can ask only what it equals, and only on PostgreSQL');
    const values = test.values.filter((value) => value !== Infinity && value !== -Infinity);
    return anyOf(values.map((equals) => ({ [column]: { path: [key], equals } })));
  }
  if (test.kind === 'type')
    return { [column]: test.types.includes('null') === negated ? { not: null } : null };

  // NOT would lose the rows that are NULL.
  const nulls = negated && place.nullable !== false ? [{ [column]: null }] : [];
  const matching = (where: Where): Where | boolean =>
    anyOf([negated ? { NOT: { [column]: where } } : { [column]: where }, ...nulls]);
  if (test.kind === 'between') {
    const { above, below, closed } = test;
    return matching({
      [closed === 'above' ? 'gte' : 'gt']: above,
      [closed === 'below' ? 'lte' : 'lt']: below,
    });
  }
  if (type === 'boolean' || type === 'enum') {
    const all = type === 'enum' ? place.labels : [true, false];
    const chosen = (all ?? refuse(place, 'an enum needs its labels')).filter((one: Scalar) =>
      test.kind === 'in'
        ? test.values.includes(one) !== negated
        : (String(one).toLowerCase() === test.text) !== negated,
    );
    return anyOf([...chosen.map((one) => ({ [column]: one })), ...nulls]);
  }
  const values = valuesOf(test, place, options);
  return values.length > 0 ? matching({ in: values }) : negated;
}

function valuesOf(
  test: Test & { kind: 'in' | 'caseless' },
  place: Place,
  { dialect, exactText }: PrismaOptions,
): readonly Scalar[] {
  const { type } = place;
  const isUuid = type === 'uuid' && dialect === 'postgres';
  if ((type === 'text' || type === 'uuid') && !isUuid && !isExact(exactText, place))
    refuse(place, 'its collation may ignore case, accents or spaces. If not, set exactText');
  if (test.kind === 'caseless') {
    if (isUuid) return [fit(test.text, type, dialect) ?? []].flat();
    return spellingsOf(test.text, MOST_SPELLINGS) ?? refuse(place, 'a role has too many spellings');
  }
  if (test.values.some((value) => value === Infinity || value === -Infinity))
    refuse(place, 'it cannot send an infinite number');
  // Prisma refuses a value that is too wide for the field.
  const end = type === 'integer' && dialect === 'postgres' ? 2n ** 31n : 2n ** 63n;
  if (type !== 'integer' && type !== 'bigint') return test.values;
  const values = test.values.map(BigInt).filter((value) => value >= -end && value < end);
  return type === 'bigint' ? values : values.map(Number).filter(Number.isSafeInteger);
}

function anyOf(parts: Where[]): Where | false {
  return parts.length > 1 ? { OR: parts } : (parts[0] ?? false);
}

function refuse({ property }: Place, reason: string): never {
  throw new Error(
    `Prisma cannot test ${JSON.stringify(property)} exactly: ${reason}. ` +
      'Use toSql() in a raw query, or widen() with skip.',
  );
}
