import { compareInstants, instantOf } from './expression/instants.js';
import { compareAscending, compareNumerals, numeralOf } from './expression/numerals.js';
import { isDate, isNumber, type Scalar } from './expression/values.js';
import { fitsRuns, runsOf } from './expression/wildcards.js';
import { FALSE, TRUE, UNKNOWN, type Outcome } from './outcome.js';

interface OperatorDefinition {
  /** How the opposite operator is spelled, if there is one. It needs no entry of its own. */
  readonly negation: string | undefined;
  /** What it compares, in words. */
  readonly takes: string;
  /** Its outcome if one side is null, and the other is null or a single value. */
  readonly withNull: Outcome;
  /**
   * `UNKNOWN` is for values that it cannot compare. `hasLiteralNumber` says that the rule spells
   * one side out as a number.
   */
  readonly test: (left: Scalar, right: Scalar, hasLiteralNumber: boolean) => Outcome;
}

const outcomeOf = (holds: boolean): Outcome => (holds ? TRUE : FALSE);

const ordering = (holds: (order: number) => boolean): OperatorDefinition => ({
  negation: undefined,
  takes: 'two numbers or two times',
  withNull: UNKNOWN,
  test(left, right) {
    const order = orderOf(left, right);
    return order === undefined ? UNKNOWN : outcomeOf(holds(order));
  },
});

/** The operators that compare two single values, by their spelling. */
export const OPERATORS = {
  '==': { negation: '!=', takes: 'two values of one kind', withNull: FALSE, test: equals },
  '<': ordering((order) => order < 0),
  '<=': ordering((order) => order <= 0),
  '>': ordering((order) => order > 0),
  '>=': ordering((order) => order >= 0),
  like: {
    negation: undefined,
    takes: 'two texts',
    withNull: FALSE,
    test: (text, pattern): Outcome =>
      typeof text === 'string' && typeof pattern === 'string'
        ? outcomeOf(fitsRuns(text, runsOf(pattern)))
        : UNKNOWN,
  },
} satisfies Record<string, OperatorDefinition>;

export type Operator = keyof typeof OPERATORS;

function equals(left: Scalar, right: Scalar, hasLiteralNumber: boolean): Outcome {
  if (typeof left === typeof right && typeof left !== 'object') return outcomeOf(left === right);
  if (typeof left === 'boolean' || typeof right === 'boolean') {
    const [a, b] = [flagOf(left), flagOf(right)];
    return a === undefined || b === undefined ? UNKNOWN : outcomeOf(a === b);
  }
  const order = orderOf(left, right);
  if (isDate(left) || isDate(right)) return order === undefined ? UNKNOWN : outcomeOf(order === 0);
  // An id is no amount: 7 equals "7", and not "07".
  const isByValue = hasLiteralNumber || (isNumber(left) && isNumber(right));
  return outcomeOf(isByValue ? order === 0 : String(left) === String(right));
}

/** Databases without a boolean type store 0 and 1. */
export function flagOf(value: Scalar): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const number = isNumber(value) ? Number(value) : undefined;
  return number === 0 || number === 1 ? number === 1 : undefined;
}

/** Below zero if `left` comes first, or `undefined` unless both are numbers or both are times. */
export function orderOf(left: Scalar, right: Scalar): number | undefined {
  if (typeof left === 'boolean' || typeof right === 'boolean') return undefined;
  if (isNumber(left) && isNumber(right)) return compareAscending(left, right);
  if (typeof left !== 'object' && typeof right !== 'object') {
    const [a, b] = [numeralOf(left), numeralOf(right)];
    if (a && b) return compareNumerals(a, b);
  }
  if (isNumber(left) || isNumber(right)) return undefined;
  const [a, b] = [instantOf(left), instantOf(right)];
  return a && b && compareInstants(a, b);
}
