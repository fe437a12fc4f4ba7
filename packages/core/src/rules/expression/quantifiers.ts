import type { QuantifierCondition } from '../../condition/condition.js';
import { ParseFailure, parseFailure } from '../parse-failure.js';
import { ROOTS, type OperandReader } from './operands.js';

/** Each level multiplies the items that a decision visits. */
const DEEPEST = 4;

const RESERVED = [...ROOTS, ...'now some every in like on and or not true false null'.split(' ')];

/** Reads `some name in path`, or gives `undefined` if the expression is no `some` or `every`. */
export function parseQuantifier(
  operands: OperandReader,
): Omit<QuantifierCondition, 'condition'> | undefined {
  const { scanner, bound } = operands;
  const start = scanner.next;
  const kind = (['some', 'every'] as const).find((word) => scanner.takeKeyword(word));
  if (!kind) return undefined;
  const hint = `Write it as: ${kind} m in target.members (m.user_id == caller.id).`;

  const nameStart = scanner.next;
  const name = scanner.peek(/\d/y) ? undefined : scanner.takeName();
  if (name === undefined) throw scanner.expected('a name for the item', hint);
  if (RESERVED.includes(name.toLowerCase()) || bound.has(name)) {
    const message = `"${name}" already has a meaning, so it cannot name the item`;
    throw parseFailure(scanner.spanFrom(nameStart), message, hint);
  }
  if (!scanner.takeKeyword('in')) throw scanner.expected('"in"', hint);
  const list = operands.path('to a list', hint);
  if (bound.size >= DEEPEST) {
    throw new ParseFailure({
      code: 'limit',
      message: `"some" and "every" nest deeper than the limit of ${DEEPEST}`,
      hint: 'A path on the right of "in" may run through lists: caller.id in target.teams.members.id.',
      level: 'error',
      ...scanner.spanFrom(start),
    });
  }
  if (!scanner.peek(/\(/y)) throw scanner.expected('a rule in round brackets', hint);
  return { kind, text: scanner.text.slice(start, scanner.at), name, list };
}
