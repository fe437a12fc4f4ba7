import type { ValueType } from '@bylaw/core';
import type { ResolvedColumn } from './columns.js';
import { patternOf } from './spellings.js';
import type { Test } from './tests.js';

const VALUE = '$$value';

const BSON_TYPES: Readonly<Record<Exclude<ValueType, 'other'>, readonly string[]>> = {
  missing: ['missing'],
  null: ['null'],
  string: ['string', 'objectId'],
  number: ['int', 'long', 'double'],
  boolean: ['bool'],
};

/** A test as an aggregation expression. Mongoose does not look inside `$let`, so it casts nothing. */
export function expressionOf(
  test: Test,
  { isPath, column, key }: ResolvedColumn,
  negated: boolean,
): object {
  const [first, ...rest] = column.split('.');
  const value = (key === undefined ? rest : [...rest, key]).reduce<unknown>(
    isPath ? stepOf : fieldOf,
    `$${first}`,
  );
  const passes = writeExpression(test);
  return { $let: { vars: { value }, in: negated ? { $not: [passes] } : passes } };
}

/** Unlike a path, this takes any key, and finds nothing in an array or in null. */
function fieldOf(value: unknown, key: string): object {
  const input = { $cond: [{ $eq: [{ $type: VALUE }, 'object'] }, VALUE, { $literal: {} }] };
  return { $let: { vars: { value }, in: { $getField: { field: { $literal: key }, input } } } };
}

/** A step of a rule's own path. What lies behind an array or a single value is of the type `other`. */
function stepOf(value: unknown, key: string): object {
  const isOpen = { $in: [{ $type: VALUE }, ['object', 'null', 'missing']] };
  return {
    $let: { vars: { value }, in: { $cond: [isOpen, fieldOf(VALUE, key), { $literal: [] }] } },
  };
}

function isOfType(type: ValueType): object {
  const names = type === 'other' ? Object.values(BSON_TYPES).flat() : BSON_TYPES[type];
  const isNamed = { $in: [{ $type: VALUE }, names] };
  // NaN is a double that rules cannot compare. In MongoDB it equals itself.
  const isOne = names.includes('double') ? { $and: [isNamed, { $ne: [VALUE, NaN] }] } : isNamed;
  return type === 'other' ? { $not: [isOne] } : isOne;
}

/** To an expression, neither bytes nor NaN are of the type `other`. */
function isStrictlyOfType(type: ValueType): object {
  if (type !== 'other') return isOfType(type);
  const names = [...Object.values(BSON_TYPES).flat(), 'binData', 'undefined'];
  return { $not: [{ $in: [{ $type: VALUE }, names] }] };
}

function writeExpression(test: Test): object {
  const text = { $toString: VALUE };
  // `$and` may evaluate its parts in any order, and these fail on a value of another type.
  const ifText = (then: object): object => ({ $cond: [isOfType('string'), then, false] });
  switch (test.kind) {
    case 'type':
      return { $or: test.types.map(test.strict ? isStrictlyOfType : isOfType) };
    case 'finite':
      return {
        $and: [isOfType('number'), { $gt: [VALUE, -Infinity] }, { $lt: [VALUE, Infinity] }],
      };
    case 'between':
      return {
        $and: [
          isOfType('number'),
          { [test.closed === 'above' ? '$gte' : '$gt']: [VALUE, test.above] },
          { [test.closed === 'below' ? '$lte' : '$lt']: [VALUE, test.below] },
        ],
      };
    case 'caseless': {
      // `$` would also match before a final line break.
      const regex = `^${patternOf(test.text, escape)}(?![\\s\\S])`;
      return ifText({ $regexMatch: { input: text, regex } });
    }
    case 'in': {
      if (test.only) {
        const isStoredSo = { $eq: [{ $type: VALUE }, test.only === 'bigint' ? 'long' : 'double'] };
        return { $and: [isStoredSo, { $in: [VALUE, test.values] }] };
      }
      const texts = test.values.filter((value) => typeof value === 'string');
      const others = test.values.filter((value) => typeof value !== 'string');
      // By bytes, since `$eq` follows the collation.
      const isSame = {
        $and: [
          { $eq: [{ $strLenBytes: text }, { $strLenBytes: '$$this' }] },
          { $eq: [{ $indexOfBytes: [text, '$$this'] }, 0] },
        ],
      };
      const isText = { $anyElementTrue: [{ $map: { input: { $literal: texts }, in: isSame } }] };
      return { $cond: [isOfType('string'), isText, { $in: [VALUE, others] }] };
    }
  }
}

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('\0', '\\x00');
}
