import type { ResolvedColumn } from '../columns.js';
import type { Scalar } from '../values.js';
import { oneOf, param, sql, type Fragment } from './fragment.js';
import { hexPatternOf, nullTest, type Grammar } from './grammar.js';
import { jsonOperand } from './json.js';

// As text, since some drivers bind every number as a double.
const number = (value: Scalar): Fragment => sql`(${param(String(value))} + 0e0)`;
const integer = (value: Scalar): Fragment =>
  typeof value === 'bigint'
    ? sql`CAST(${param(String(value))} AS DECIMAL(20))`
    : param(Number(value));

const bytesOf = (text: Fragment): Fragment => sql`CAST(CONVERT(${text} USING utf8mb4) AS BINARY)`;

const isExactly = (text: Fragment, texts: readonly string[]): Fragment =>
  oneOf(bytesOf(text), texts.map(param).map(bytesOf));

const isCaseless = (text: Fragment, wanted: string): Fragment =>
  sql`LOWER(HEX(${bytesOf(text)})) REGEXP ${param(hexPatternOf(wanted))}`;

function isOneOf(
  column: Fragment,
  { type, charset }: ResolvedColumn,
  values: readonly Scalar[],
): Fragment {
  if (type === 'number') return oneOf(column, values.map(number));
  if (type === 'boolean' || type === 'integer' || type === 'bigint')
    return oneOf(column, values.map(integer));
  const texts = values.map(String);
  const exact = isExactly(column, texts);
  // Comparing the column itself uses an index, but is an error if its charset lacks a character.
  const isComparable = charset === 'utf8mb4' || texts.every((text) => !/\P{ASCII}/u.test(text));
  return isComparable ? sql`(${oneOf(column, texts.map(param))} AND ${exact})` : exact;
}

export const mysql: Grammar = {
  quote(name) {
    // Drivers that fill placeholders in themselves would take it for one.
    if (name.includes('?')) throw new TypeError(`A MySQL name cannot have a "?": ${name}`);
    return `\`${name.replaceAll('`', '``')}\``;
  },
  number,
  // Only JSON can hold a number beyond the doubles, and it is read as the largest of them.
  isFinite: (value) => sql`(ABS(${value}) < 1.7976931348623157e308)`,
  isPresent: (column) => sql`${column} IS NOT NULL`,
  column: (column, place) => ({
    number: column,
    isOneOf: (values) => isOneOf(column, place, values),
    isCaseless: (text) => isCaseless(column, text),
    isOfType: (types) => nullTest(column, types),
  }),
  jsonType: (column) => sql`LOWER(JSON_TYPE(CONVERT(${column} USING utf8mb4)))`,
  json(column, key) {
    const at = (path: string): Fragment =>
      sql`JSON_EXTRACT(CONVERT(${column} USING utf8mb4), ${param(path)})`;
    // MariaDB compares keys as they are written, and many encoders escape all but ASCII.
    const path = `$.${JSON.stringify(key)}`;
    const escaped = path.replace(
      /[\u0080-\uffff]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    const value = escaped === path ? at(path) : sql`COALESCE(${at(path)}, ${at(escaped)})`;
    const text = sql`JSON_UNQUOTE(${value})`;
    return jsonOperand({
      type: sql`JSON_TYPE(${value})`,
      typeNames: {
        null: ['NULL'],
        string: ['STRING'],
        number: ['INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL'],
        boolean: ['BOOLEAN'],
        other: ['ARRAY', 'OBJECT'],
      },
      flag: text,
      number: sql`${text} + 0e0`,
      writeNumber: number,
      isOneOf: (texts) => isExactly(text, texts),
      isCaseless: (wanted) => isCaseless(text, wanted),
    });
  },
};
