import type { ValueType } from '@bylaw/core';
import type { ResolvedColumn } from '../columns.js';
import { patternOf } from '../spellings.js';
import type { Scalar } from '../values.js';
import { sql, type Fragment } from './fragment.js';

/** Writes tests of one stored value. Each is true, or else false or NULL. */
export interface Operand {
  /** The value if it is a number, and otherwise NULL. */
  readonly number: Fragment;
  /** `only` is for a column that holds both integers and doubles. */
  isOneOf(values: readonly Scalar[], only?: 'bigint' | 'number'): Fragment;
  isCaseless(text: string): Fragment;
  isOfType(types: readonly ValueType[]): Fragment;
}

/** What differs between the dialects. */
export interface Grammar {
  quote(name: string): string;
  number(value: number): Fragment;
  /** True if a number is neither NaN nor infinite, and otherwise false or NULL. */
  isFinite(number: Fragment): Fragment;
  /** False if the column is NULL, and otherwise true. */
  isPresent(column: Fragment): Fragment;
  column(column: Fragment, place: ResolvedColumn, isExact: boolean): Operand;
  json(column: Fragment, key: string): Operand;
  /** The type of a JSON column's whole value, in lower case, or NULL. */
  jsonType(column: Fragment): Fragment;
}

/** A pattern for the spellings of a text as hexadecimal UTF-8, which no collation can blur. */
export function hexPatternOf(text: string): string {
  return `^${patternOf(text, (choice) => Buffer.from(choice).toString('hex'))}$`;
}

/** For a column of one type, the only test that is left: it is NULL, or it is not. */
export function nullTest(column: Fragment, types: readonly ValueType[]): Fragment {
  return types.includes('null') ? sql`${column} IS NULL` : sql`${column} IS NOT NULL`;
}
