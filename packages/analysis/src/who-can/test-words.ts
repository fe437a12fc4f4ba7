import {
  instantOf,
  runsOf,
  type Operand,
  type Operator,
  type Path,
  type Test,
} from '@bylaw/core/internal';
import { canBeNull, operandWords, pathWords, type Names } from './path-words.js';

// A test of a missing value neither passes nor fails, so "is not" would claim too much. Where the
// opposite has no words of its own, as "at least" is for "less than", it is "known not to".

type Form<Name> = Extract<Test, { form: Name }>;
type Order = Exclude<Operator, '==' | 'like'>;

const ORDERS = {
  '<': { opposite: '>=', mirrored: '>', numbers: 'less than', times: 'earlier than' },
  '<=': { opposite: '>', mirrored: '>=', numbers: 'at most', times: 'no later than' },
  '>': { opposite: '<=', mirrored: '<', numbers: 'greater than', times: 'later than' },
  '>=': { opposite: '<', mirrored: '<=', numbers: 'at least', times: 'no earlier than' },
} as const satisfies Record<Order, object>;

/** Says that a test passes, or that it fails. A boolean says that this is always or never so. */
export function testWords(test: Test, passes: boolean, names: Names): string | boolean {
  const holds = passes !== test.negated;
  switch (test.form) {
    case 'compare':
      return comparisonWords(test, holds, names);
    case 'null':
      return nullWords(test.path, holds, names);
    case 'unchanged':
      return `the write ${holds ? 'keeps' : 'changes'} ${pathWords(test.target, names)}`;
    case 'among':
      return amongWords(test, holds, names);
    case 'member': {
      const { left, list } = test;
      const [value, values] = [operandWords(left, names), pathWords(list, names)];
      if (holds) return `${value} is among ${values}`;
      const absent = list.isOptional ? ', if there are any' : '';
      return `${value} ${knownNot(left, `be among ${values}`)}${absent}`;
    }
  }
}

function comparisonWords(test: Form<'compare'>, holds: boolean, names: Names): string {
  const { operator } = test;
  const isMirrored =
    test.left.kind === 'constant' || (test.left.kind === 'now' && test.right.kind === 'path');
  const [left, right] = isMirrored ? [test.right, test.left] : [test.left, test.right];
  const [one, other] = [operandWords(left, names), operandWords(right, names)];
  if (operator !== '==' && operator !== 'like') {
    const order = isMirrored ? ORDERS[operator].mirrored : operator;
    const { numbers, times } = ORDERS[holds ? order : ORDERS[order].opposite];
    return `${one} is ${isTime(left) || isTime(right) ? times : numbers} ${other}`;
  }
  const [does, toDo] =
    operator === 'like' ? patternVerbs(right, other) : [`is ${other}`, `be ${other}`];
  if (holds) {
    const couldBothBeNull = [left, right].every((side) => side.kind === 'path' && canBeNull(side));
    return `${one} ${does}${operator === '==' && couldBothBeNull ? ' and is not null' : ''}`;
  }
  if (left.kind === 'path' && right.kind === 'constant' && typeof right.value === 'boolean') {
    const rest = left.isOptional ? ', null or missing' : canBeNull(left) ? ' or null' : '';
    return `${one} is ${String(!right.value)}${rest}`;
  }
  const absent = right.kind === 'path' && right.isOptional ? ', if there is one' : '';
  return `${one} ${knownNot(left, toDo)}${absent}`;
}

function knownNot(subject: Operand, verb: string): string {
  const isOptional = subject.kind === 'path' && subject.isOptional;
  return `is ${isOptional ? 'missing or ' : ''}known not to ${verb}`;
}

function nullWords(path: Path, isNull: boolean, names: Names): string {
  const state = !isNull ? 'has a value' : path.isOptional ? 'is null or missing' : 'is null';
  return `${pathWords(path, names)} ${state}`;
}

function amongWords(
  { left, constants }: Form<'among'>,
  holds: boolean,
  names: Names,
): string | boolean {
  if (constants.length === 0) return !holds;
  const isOptional = left.kind === 'path' && left.isOptional;
  const hasNull = constants.some(({ value }) => value === null);
  const values = constants.map((one) => operandWords(one, names));
  if (holds && hasNull && isOptional) values.push('missing');
  const listed = [values.slice(0, -1).join(', '), values.at(-1)].filter(Boolean).join(' or ');
  const subject = operandWords(left, names);
  if (holds) return `${subject} is ${listed}`;
  return `${subject} ${hasNull ? `is known not to be ${listed}` : knownNot(left, `be ${listed}`)}`;
}

/** What a text does if it fits, as in "it starts with" and in "to start with". */
function patternVerbs(pattern: Operand, words: string): readonly [does: string, toDo: string] {
  if (pattern.kind !== 'constant')
    return [`fits the pattern in ${words}`, `fit the pattern in ${words}`];
  const runs = runsOf(String(pattern.value));
  const texts = runs.filter((run) => run !== '');
  const text = JSON.stringify(texts[0] ?? '');
  if (runs.length === 1) return [`is ${text}`, `be ${text}`];
  if (texts.length === 0) return ['is a text', 'be a text'];
  if (texts.length > 1) return [`fits the pattern ${words}`, `fit the pattern ${words}`];
  if (runs[0]) return [`starts with ${text}`, `start with ${text}`];
  return runs.at(-1)
    ? [`ends with ${text}`, `end with ${text}`]
    : [`contains ${text}`, `contain ${text}`];
}

function isTime(operand: Operand): boolean {
  if (operand.kind !== 'constant') return operand.kind === 'now';
  return typeof operand.value === 'string' && instantOf(operand.value) !== undefined;
}
