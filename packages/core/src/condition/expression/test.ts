import { OPERATORS, type Operator } from '../operators.js';
import { ABORT, FALSE, negate, TRUE, UNKNOWN, type Outcome } from '../outcome.js';
import { NOT_GIVEN, type Inputs, type Obstacle } from './inputs.js';
import { couldBeStoredAlike } from './normalization.js';
import { readMembers, readOperand, readPath } from './read.js';
import { isPath, operandsOf, type Operand, type Path, type Test } from './syntax.js';
import { isUnchanged } from './unchanged.js';
import { isNumber, isSingle, type Scalar, type Value } from './values.js';

type Form<Name> = Extract<Test, { form: Name }>;

/** The outcome of one test of an expression. */
export function runTest(test: Test, inputs: Inputs): Outcome {
  if (inputs.isNew && comparesNextWithTarget(test, inputs)) return UNKNOWN;
  const outcome = answer(test, inputs);
  return test.negated ? negate(outcome) : outcome;
}

function answer(test: Test, inputs: Inputs): Outcome {
  switch (test.form) {
    case 'compare': {
      const { operator, left, right } = test;
      const [a, b] = [readOperand(left, inputs), readOperand(right, inputs)];
      return compare(operator, left, a, right, b, inputs);
    }
    case 'null':
      return isNull(readPath(test.path, inputs, true));
    case 'unchanged':
      return unchanged(test, inputs);
    case 'among':
      return among(test, inputs);
    case 'member':
      return member(test, inputs);
  }
}

function compare(
  operator: Operator,
  left: Operand,
  a: Value | undefined,
  right: Operand,
  b: Value | undefined,
  inputs: Inputs,
): Outcome {
  if (a === undefined || b === undefined) return UNKNOWN;
  if (!isSingle(a)) return unknown('shape', left, a, right, b, inputs);
  if (!isSingle(b)) return unknown('shape', right, b, left, a, inputs);
  const { withNull, test } = OPERATORS[operator];
  const hasLiteralNumber = (isLiteral(left) && isNumber(a)) || (isLiteral(right) && isNumber(b));
  const outcome = a === null || b === null ? withNull : test(a, b, hasLiteralNumber);
  if (outcome === UNKNOWN) {
    return b === null
      ? unknown('kinds', right, b, left, a, inputs)
      : unknown('kinds', left, a, right, b, inputs);
  }
  if (outcome === TRUE || operator !== '==') return outcome;
  if (isChosen(left, inputs) && looksAlike(a, b))
    return unknown('normalized', left, a, right, b, inputs);
  if (isChosen(right, inputs) && looksAlike(a, b))
    return unknown('normalized', right, b, left, a, inputs);
  return FALSE;
}

/** Notes an obstacle for the first of two operands that is a path. */
function unknown(
  obstacle: Obstacle,
  one: Operand,
  value: unknown,
  other: Operand,
  otherValue: unknown,
  inputs: Inputs,
): Outcome {
  if (isPath(one)) inputs.note(one, obstacle, value, otherValue);
  else if (isPath(other)) inputs.note(other, obstacle, otherValue, value);
  return UNKNOWN;
}

function among({ left, constants }: Form<'among'>, inputs: Inputs): Outcome {
  const value = readOperand(left, inputs);
  let outcome = FALSE;
  for (const one of constants) {
    const part =
      isNullLiteral(one) && isPath(left)
        ? isNull(readPath(left, inputs, true))
        : compare('==', left, value, one, one.value, inputs);
    if (part === TRUE) return TRUE;
    outcome |= part;
  }
  return outcome;
}

function member({ left, list }: Form<'member'>, inputs: Inputs): Outcome {
  const [value, asksForNull] = [readOperand(left, inputs), isNullLiteral(left)];
  let outcome = FALSE;
  const isWithinLimit = readMembers(list, inputs, asksForNull, (one) => {
    const part = asksForNull ? isNull(one) : compare('==', left, value, list, one, inputs);
    outcome = part === TRUE ? TRUE : outcome | part;
    return part === TRUE;
  });
  return isWithinLimit ? outcome : pastLimit(list, inputs);
}

function unchanged({ next, target }: Form<'unchanged'>, inputs: Inputs): Outcome {
  const [after, before] = [readPath(next, inputs), readPath(target, inputs)];
  if (after === undefined || before === undefined) return UNKNOWN;
  const outcome = isUnchanged(after, before, inputs, (a, b) =>
    compare('==', next, a, target, b, inputs),
  );
  if (outcome === UNKNOWN) inputs.note(next, 'kinds', after, before);
  return outcome === ABORT ? pastLimit(next, inputs) : outcome;
}

/** Ends a decision that has visited too many items. */
export function pastLimit(path: Path, inputs: Inputs): Outcome {
  inputs.note(path, 'limit');
  return ABORT;
}

/** In a create they are one object, so "unchanged" would always hold. */
function comparesNextWithTarget(test: Test, inputs: Inputs): boolean {
  const paths = operandsOf(test).filter(isPath);
  const next = paths.find(({ root }) => root === 'next');
  if (!next || !paths.some(({ root }) => root === 'target')) return false;
  if (inputs.startOf(next) === NOT_GIVEN) return false;
  inputs.note(next, 'create');
  return true;
}

/** Whether a client decides what an operand holds. */
export function isChosen(operand: Operand, { isNew }: Inputs): boolean {
  return isPath(operand) && (operand.root === 'next' || (isNew && operand.root === 'target'));
}

function looksAlike(a: Scalar | null, b: Scalar | null): boolean {
  const isTextOrNumber = (value: unknown): value is string | number | bigint =>
    typeof value === 'string' || isNumber(value);
  return isTextOrNumber(a) && isTextOrNumber(b) && couldBeStoredAlike(a, b);
}

function isNull(value: Value | undefined): Outcome {
  if (value === undefined) return UNKNOWN;
  return value === null ? TRUE : FALSE;
}

function isLiteral(operand: Operand): boolean {
  return operand.kind === 'constant' && operand.isLiteral;
}

export function isNullLiteral(operand: Operand): boolean {
  return operand.kind === 'constant' && operand.isLiteral && operand.value === null;
}
