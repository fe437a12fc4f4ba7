import type { ValueType } from '@bylaw/core';
import type { ResolvedColumn } from '../columns.js';
import type { Scalar } from '../values.js';
import { group, oneOf, param, sql, type Fragment } from './fragment.js';
import { hexPatternOf, nullTest, type Grammar } from './grammar.js';
import { jsonOperand } from './json.js';

const asText = (value: Scalar): Fragment => param(String(value));
const number = (value: Scalar): Fragment => sql`CAST(${asText(value)} AS float8)`;

const isExactly = (text: Fragment, values: readonly Scalar[]): Fragment =>
  oneOf(sql`${text} COLLATE "C"`, values.map(asText));

const isCaseless = (text: Fragment, wanted: string): Fragment =>
  sql`encode(convert_to(${text}, 'UTF8'), 'hex') COLLATE "C" ~ ${param(hexPatternOf(wanted))}`;

function isOneOf(
  column: Fragment,
  { type, labels }: ResolvedColumn,
  values: readonly Scalar[],
): Fragment {
  switch (type) {
    case 'boolean':
      return oneOf(column, values.map(Boolean).map(param));
    case 'uuid':
      return oneOf(column, values.map(asText));
    case 'number':
      return oneOf(column, values.map(number));
    case 'integer':
    case 'bigint':
      // A bare parameter would take the column's type, and overflow a narrow one.
      return oneOf(
        column,
        values.map((value) => sql`CAST(${asText(value)} AS bigint)`),
      );
    case 'enum':
      // To compare an enum with a label that it lacks is an error.
      return values.every((value) => labels?.includes(String(value)))
        ? oneOf(column, values.map(asText))
        : isExactly(sql`CAST(${column} AS text)`, values);
    case 'text':
    case 'json':
    case 'mixed':
    case 'objectId': {
      // The first half uses an index. The second is for citext, char(n) and loose collations, in a
      // form that the planner expects nearly every row to pass, so that its estimate stays right.
      const exact = isExactly(sql`concat(${column})`, values);
      return sql`(${oneOf(column, values.map(asText))} AND NULLIF(${exact}, FALSE) IS NOT NULL)`;
    }
  }
}

/** NaN is of the type `other`. In PostgreSQL it equals itself. */
function isDoubleOfType(column: Fragment, types: readonly ValueType[]): Fragment {
  const isNaN = sql`(${column} = CAST('NaN' AS float8))`;
  const is = (type: ValueType): Fragment => {
    if (type === 'null') return sql`${column} IS NULL`;
    return type === 'other' ? sql`${isNaN} IS TRUE` : sql`${isNaN} IS FALSE`;
  };
  return group('or', types.map(is));
}

export const postgres: Grammar = {
  quote: (name) => `"${name.replaceAll('"', '""')}"`,
  number,
  // NaN is greater than every number.
  isFinite: (value) => sql`(abs(${value}) < CAST('Infinity' AS float8))`,
  // For a plain IS NOT NULL, the planner would take the share of NULLs off its estimate twice.
  isPresent: (column) => sql`NULLIF(${column} IS NULL, TRUE) IS NOT NULL`,
  column: (column, place, isExact) => ({
    number: column,
    isOneOf: (values) =>
      isExact && place.type === 'text'
        ? oneOf(column, values.map(asText))
        : isOneOf(column, place, values),
    isCaseless: (text) =>
      sql`(${column} IS NOT NULL AND ${isCaseless(sql`concat(${column})`, text)})`,
    isOfType: (types) => (place.type === 'number' ? isDoubleOfType : nullTest)(column, types),
  }),
  jsonType: (column) => sql`jsonb_typeof(CAST(${column} AS jsonb))`,
  json(column, key) {
    const [document, name] = [sql`CAST(${column} AS jsonb)`, sql`CAST(${param(key)} AS text)`];
    const text = sql`(${document} ->> ${name})`;
    const exact = sql`CAST(${text} AS numeric)`;
    return jsonOperand({
      type: sql`jsonb_typeof(${document} -> ${name})`,
      typeNames: {
        null: ['null'],
        string: ['string'],
        number: ['number'],
        boolean: ['boolean'],
        other: ['array', 'object'],
      },
      flag: text,
      // Rounded as JSON.parse does it, which a cast refuses to do at the ends of the range.
      number: sql`CASE WHEN abs(${exact}) < 2.5e-324 THEN 0 WHEN abs(${exact}) > 1.7976931348623158e308 THEN sign(${exact}) * CAST('Infinity' AS float8) ELSE CAST(${text} AS float8) END`,
      writeNumber: number,
      isOneOf: (texts) => isExactly(text, texts),
      isCaseless: (wanted) => isCaseless(text, wanted),
    });
  },
};
