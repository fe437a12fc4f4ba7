import { FALSE, TRUE, type Outcome } from './outcome.js';

/** A single value: one that a policy spells out, or that an operator is given to compare. */
export type Value = string | number | boolean;

interface OperatorDefinition {
  /** How the opposite operator is spelled, if there is one. It needs no entry of its own. */
  readonly negation: string | undefined;
  /** Whether a statement's `match` takes it, and its negation, as a `type`. */
  readonly inStatements: boolean;
  /** Compares a value with those in the policy. `UNKNOWN` is for values that it cannot compare. */
  readonly test: (value: Value, operands: readonly Value[]) => Outcome;
}

/**
 * The operators, by their spelling. The filter and the analysis cannot run a test, so each has a
 * `Record<Operator, ...>` that says the same in its own terms.
 */
export const OPERATORS = {
  eq: {
    negation: 'neq',
    inStatements: true,
    test: (value, operands): Outcome =>
      operands.some((operand) => isSameValue(operand, value)) ? TRUE : FALSE,
  },
} satisfies Record<string, OperatorDefinition>;

export type Operator = keyof typeof OPERATORS;

/** An operator or its negation, with the spelling that was used. */
export interface SpelledOperator {
  readonly spelling: string;
  readonly operator: Operator;
  readonly negated: boolean;
}

/** Every operator, each followed by its negation. */
export const SPELLED_OPERATORS: readonly SpelledOperator[] = (
  Object.keys(OPERATORS) as Operator[]
).flatMap((operator) => {
  const { negation }: OperatorDefinition = OPERATORS[operator];
  const plain = { spelling: operator, operator, negated: false };
  return negation ? [plain, { spelling: negation, operator, negated: true }] : [plain];
});

/** Text equals only text. 0 and 1 equal the booleans too, as databases store them. */
function isSameValue(a: Value, b: Value): boolean {
  return typeof a === 'string' || typeof b === 'string' ? a === b : Number(a) === Number(b);
}
