import type { Filter } from '@bylaw/core';
import {
  checkDialect,
  isExact,
  isName,
  SQL_TYPES,
  type ColumnType,
  type Dialect,
  type ResolvedColumn,
} from '../columns.js';
import { fold, type FoldOptions } from '../fold.js';
import type { Test } from '../tests.js';
import { group, oneOfWords, sql, type ColumnReference, type Fragment } from './fragment.js';
import type { Grammar, Operand } from './grammar.js';
import { mysql } from './mysql.js';
import { postgres } from './postgres.js';
import { sqlite } from './sqlite.js';

export interface SqlOptions extends FoldOptions<ColumnType> {
  /** `mysql` is MariaDB too. */
  readonly dialect: Dialect;
  /** The table, or its alias, of the columns that name none. */
  readonly table?: string;
  /**
   * In PostgreSQL, the properties whose columns are `text` or `varchar` with an ordinary collation,
   * or `true` for all. They are not compared a second time, byte for byte.
   */
  readonly exactText?: boolean | readonly string[];
}

const GRAMMARS: Readonly<Record<Dialect, Grammar>> = { sqlite, postgres, mysql };

/** Writes a column by its name, and its table's if it has one. */
export function quoteColumn(dialect: Dialect): (reference: ColumnReference) => string {
  return ({ table, column }) =>
    (table === undefined ? [column] : [table, column])
      .map((name) => GRAMMARS[dialect].quote(name))
      .join('.');
}

/** The condition, in brackets and never NULL, so that it is safe beside any other and under NOT. */
export function whereOf(filter: Filter, options: SqlOptions): Fragment {
  const { dialect } = options;
  checkDialect(dialect);
  if (options.table !== undefined && !isName(options.table))
    throw new TypeError('table must be the name or the alias of a table.');
  const grammar = GRAMMARS[dialect];
  const where = fold<Fragment>(filter, options, {
    engine: dialect,
    findsNaN: dialect === 'postgres',
    types: SQL_TYPES,
    isMixed: ({ type }) => dialect === 'sqlite' && type !== 'boolean' && type !== 'json',
    group,
    test(test, place, negated) {
      const column = [{ column: place.column, table: place.table ?? options.table }];
      const operand = operandOf(column, place, grammar, isExact(options.exactText, place));
      if (!negated) {
        const passes = writeTest(test, operand, grammar);
        if (place.key !== undefined) return sql`(${passes}) IS TRUE`;
        // IS TRUE would keep the database from using the column's index.
        const canBeNull = test.kind !== 'type' && place.nullable !== false;
        return canBeNull ? sql`(${passes} AND ${grammar.isPresent(column)})` : passes;
      }
      if (place.type === 'boolean' && test.kind === 'in') {
        // Drivers differ on whether a stored 2 is true, so it passes for neither value.
        const others = [true, false].filter((flag) => !test.values.includes(flag));
        const isNull = operand.isOfType(['null']);
        return others.length > 0 ? group('or', [operand.isOneOf(others), isNull]) : isNull;
      }
      // NOT would leave NULL as it is, and lose the row.
      return sql`(${writeTest(test, operand, grammar)}) IS NOT TRUE`;
    },
  });
  if (typeof where === 'boolean') return where ? sql`(1 = 1)` : sql`(1 = 0)`;
  return sql`(${where})`;
}

function operandOf(
  column: Fragment,
  place: ResolvedColumn,
  grammar: Grammar,
  isExact: boolean,
): Operand {
  if (place.key === undefined) return grammar.column(column, place, isExact);
  const operand = grammar.json(column, place.key);
  if (!place.isPath) return operand;
  // The key is a step of a rule's own path. Behind an array or a single value it is not missing,
  // but of the type `other`.
  const isBlocked = sql`(${oneOfWords(grammar.jsonType(column), ['object', 'null'])}) IS FALSE`;
  return {
    ...operand,
    isOfType: (types) =>
      types.includes('other')
        ? group('or', [isBlocked, operand.isOfType(types)])
        : group('and', [sql`NOT (${isBlocked})`, operand.isOfType(types)]),
  };
}

function writeTest(test: Test, operand: Operand, grammar: Grammar): Fragment {
  switch (test.kind) {
    case 'in':
      return operand.isOneOf(test.values, test.only);
    case 'caseless':
      return operand.isCaseless(test.text);
    case 'type':
      return operand.isOfType(test.types);
    case 'finite':
      return grammar.isFinite(operand.number);
    case 'between': {
      const above = test.closed === 'above' ? sql`>=` : sql`>`;
      const below = test.closed === 'below' ? sql`<=` : sql`<`;
      return group('and', [
        sql`${operand.number} ${above} ${grammar.number(test.above)}`,
        sql`${operand.number} ${below} ${grammar.number(test.below)}`,
      ]);
    }
  }
}
