import { instantOf } from '../condition/expression/instants.js';
import type { Constant } from '../condition/expression/syntax.js';
import { isNumber } from '../condition/expression/values.js';
import { flagOf } from '../condition/operators.js';
import { NONE, type Algebra } from './algebra.js';
import type { Filter, FilterValue, ValueType } from './filter.js';

/** A property of the row itself, as an expression reads it. */
export interface Column {
  readonly property: string;
  readonly meta: boolean;
  /** Whether a missing value counts as `null`. */
  readonly isOptional: boolean;
}

type Sides = Record<'yes' | 'no', Filter>;

/**
 * The rows in which a property equals one of some constants, and those in which it equals none,
 * without an `external` node wherever that is possible. `whole` is the same as one such node.
 */
export function equalsOneOf(
  algebra: Algebra,
  { isOptional, ...about }: Column,
  constants: readonly Constant[],
  whole: () => Sides,
): Sides {
  const isOfType = (...types: ValueType[]): Filter =>
    algebra.leaf({ kind: 'type', ...about, types, strict: true });
  const isOneOf = (values: Iterable<FilterValue>): Filter =>
    algebra.leaf({ kind: 'in', ...about, values: [...new Set(values)] });
  const nothing: ValueType[] = isOptional ? ['missing', 'null'] : ['null'];

  const asksForNull = constants.some(({ value, isLiteral }) => isLiteral && value === null);
  const given = constants.filter(({ value, isLiteral }) => !isLiteral || value !== null);
  const values = given.flatMap(({ value }) => (isPlainValue(value) ? value : []));
  if (constants.length === 0 || values.length < given.length) return whole();
  const ifNull = asksForNull ? isOfType(...nothing) : NONE;
  if (values.length === 0)
    return { yes: ifNull, no: isOfType('string', 'number', 'boolean', 'other') };

  const equal = values.flatMap(valuesEqualTo);
  // In a filter a bigint also stands for the double that prints like it, which may be another number.
  const lookalikes = values.flatMap(lookalikeOf).filter((double) => !equal.includes(double));
  if (values.some((value) => typeof value === 'string' && lookalikes.includes(Number(value))))
    return whole();
  const isEqual = algebra.and(isOneOf(equal), algebra.not(isOneOf(lookalikes)));
  const hasFlag = values.some((value) => typeof value === 'boolean');
  const takesFlags = values.every((value) => flagOf(value) !== undefined);
  // A number that the rule spells out equals endless texts, such as "50.00".
  const byValue = given.some(({ value, isLiteral }) => isLiteral && isNumber(value)) && whole();
  const comparable: ValueType[] = [
    ...(asksForNull ? [] : nothing),
    ...(hasFlag || byValue ? [] : (['string'] as const)),
    ...(hasFlag ? [] : (['number'] as const)),
    ...(takesFlags ? (['boolean'] as const) : []),
  ];
  const amongTexts = (side: keyof Sides): Filter =>
    byValue ? algebra.and(isOfType('string'), byValue[side]) : NONE;
  return {
    yes: algebra.or(ifNull, isEqual, amongTexts('yes')),
    no: algebra.or(
      algebra.and(algebra.not(isEqual), isOfType(...comparable)),
      // Of all numbers, only these two can be compared with a boolean.
      isOneOf(hasFlag ? [0, 1].filter((number) => !equal.includes(number)) : []),
      amongTexts('no'),
    ),
  };
}

type PlainValue = string | number | bigint | boolean;

/** A time equals many texts, and a text in ISO form equals a `Date`. */
function isPlainValue(value: Constant['value']): value is PlainValue {
  return typeof value === 'string'
    ? !instantOf(value)
    : isNumber(value) || typeof value === 'boolean';
}

function valuesEqualTo(value: PlainValue): FilterValue[] {
  const flag = flagOf(value);
  if (typeof value === 'boolean') return [value, Number(value)];
  if (typeof value === 'string') return [value, ...numbersPrintedAs(value)];
  const number = isDouble(value) ? Number(value) + 0 : value;
  return [number, String(value), ...(flag === undefined ? [] : [flag])];
}

function isDouble(value: number | bigint): boolean {
  return Number(value) <= value && Number(value) >= value;
}

function lookalikeOf(value: PlainValue): number[] {
  const isOne =
    typeof value === 'bigint' && !isDouble(value) && String(Number(value)) === String(value);
  return isOne ? [Number(value)] : [];
}

function numbersPrintedAs(text: string): (number | bigint)[] {
  const number = Number(text);
  if (/^-?[1-9]\d{15,99}$/.test(text) && !Number.isSafeInteger(number)) return [BigInt(text)];
  return Number.isFinite(number) && String(number) === text ? [number] : [];
}
