import type { ValueType } from '@bylaw/core';
import { isNumeric } from '../values.js';
import { group, oneOf, oneOfWords, sql, type Fragment } from './fragment.js';
import type { Operand } from './grammar.js';

/** How a dialect reads the value of one JSON key. */
export interface JsonValue {
  /** The name of its type, or NULL if the key is missing. */
  readonly type: Fragment;
  readonly typeNames: Readonly<Record<Exclude<ValueType, 'missing'>, readonly string[]>>;
  /** `'true'` or `'false'`, if it is a boolean. */
  readonly flag: Fragment;
  /** Read only if it is a number. */
  readonly number: Fragment;
  writeNumber(value: number): Fragment;
  /** These two count only if it is a string. */
  isOneOf(texts: readonly string[]): Fragment;
  isCaseless(text: string): Fragment;
}

export function jsonOperand(value: JsonValue): Operand {
  const is = (type: ValueType): Fragment =>
    type === 'missing' ? sql`${value.type} IS NULL` : oneOfWords(value.type, value.typeNames[type]);
  const number = sql`CASE WHEN ${is('number')} THEN ${value.number} END`;
  return {
    number,
    isOfType: (types) => group('or', types.map(is)),
    isCaseless: (text) => group('and', [is('string'), value.isCaseless(text)]),
    isOneOf(values) {
      const texts = values.filter((one) => typeof one === 'string');
      const numbers = values.filter(isNumeric).map((one) => value.writeNumber(Number(one)));
      const flags = values.filter((one) => typeof one === 'boolean').map(String);
      const ways: Fragment[] = [];
      if (texts.length > 0) ways.push(sql`${is('string')} AND ${value.isOneOf(texts)}`);
      if (numbers.length > 0) ways.push(oneOf(number, numbers));
      if (flags.length > 0) ways.push(sql`${is('boolean')} AND ${oneOfWords(value.flag, flags)}`);
      return group('or', ways);
    },
  };
}
