import type { Filter } from '@bylaw/core';
import {
  checkDialect,
  isExact,
  SQL_TYPES,
  type ColumnType,
  type Dialect,
  type ResolvedColumn,
} from './columns.js';
import { fold, type FoldOptions } from './fold.js';
import { anchorOf, everyRow, noRow, someRows, type Where } from './prisma-where.js';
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

const MOST_SPELLINGS = 512;
const INFINITIES: readonly Scalar[] = [Infinity, -Infinity];
/** Prisma rounds `Number.MAX_VALUE` up to an infinity, which it then cannot send. */
const LARGEST = 1.797693134862315e308;

/**
 * A filter as a Prisma `where`. A `column` is the name of a field in the model. Nest it in `AND`, or
 * spread it first: it has the keys `AND` and `NOT`, which would replace earlier ones of yours.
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
    test(test, place, negated) {
      const passes = writeWhere(test, place, negated, options);
      // Under the app's NOT or `every`, a test of NULL has to be false. Prisma refuses to ask that
      // of a required field, which columns need not declare for a test that is not negated.
      const canBeNull = !negated && test.kind !== 'type' && place.nullable === true;
      return canBeNull && typeof passes === 'object'
        ? { AND: [passes, { [place.column]: { not: null } }] }
        : passes;
    },
  });
  const anchor = anchorOf(options.columns);
  if (where === true) return everyRow(anchor);
  return where === false ? noRow(anchor) : someRows(where);
}

function writeWhere(
  test: Test,
  place: ResolvedColumn,
  negated: boolean,
  options: PrismaOptions,
): Where | boolean {
  const { column, type, key } = place;
  if (place.table !== undefined) refuse(place, 'it is in another table');
  if (key !== undefined) {
    if (options.dialect !== 'postgres' || negated || test.kind !== 'in')
      refuse(place, 'of a JSON key it can ask only what it equals, and only on PostgreSQL');
    const values = test.values.filter((value) => !INFINITIES.includes(value));
    return anyOf(values.map((equals) => ({ [column]: { path: [key], equals } })));
  }
  if (test.kind === 'type')
    return { [column]: test.types.includes('null') === negated ? { not: null } : null };

  // NOT would lose the rows that are NULL.
  const nulls = negated && place.nullable !== false ? [{ [column]: null }] : [];
  if (test.kind === 'between' || test.kind === 'finite') {
    const range = rangeOf(test);
    return anyOf([negated ? { NOT: { [column]: range } } : { [column]: range }, ...nulls]);
  }
  if (negated && test.kind === 'in' && INFINITIES.every((one) => test.values.includes(one))) {
    // Prisma cannot send them, but a range leaves both out.
    const notIn = test.values.filter((value) => !INFINITIES.includes(value));
    return anyOf([{ [column]: { ...rangeOf({ kind: 'finite' }), notIn } }, ...nulls]);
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
  if (values.length === 0) return negated;
  // Prisma splits a long `in` over several queries and joins their rows, also under a NOT, where
  // each of them lets through what the others forbid. It never splits a `notIn`.
  return anyOf([{ [column]: negated ? { notIn: values } : { in: values } }, ...nulls]);
}

function rangeOf(test: Test & { kind: 'between' | 'finite' }): Record<string, number> {
  // To PostgreSQL, NaN is greater than every number.
  if (test.kind === 'finite') return { gte: -LARGEST, lte: LARGEST };
  const { above, below, closed } = test;
  return { [closed === 'above' ? 'gte' : 'gt']: above, [closed === 'below' ? 'lte' : 'lt']: below };
}

function valuesOf(
  test: Test & { kind: 'in' | 'caseless' },
  place: ResolvedColumn,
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
  if (test.values.some((value) => INFINITIES.includes(value)))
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

function refuse({ property }: ResolvedColumn, reason: string): never {
  throw new Error(
    `Prisma cannot test ${JSON.stringify(property)} exactly: ${reason}. ` +
      'Use toSql() in a raw query, or widen() with skip.',
  );
}
