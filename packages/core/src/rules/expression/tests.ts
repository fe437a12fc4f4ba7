import type { TestCondition } from '../../condition/condition.js';
import { instantOf } from '../../condition/expression/instants.js';
import { numeralOf } from '../../condition/expression/numerals.js';
import type { Constant, Operand, Path, Test } from '../../condition/expression/syntax.js';
import { isNullLiteral } from '../../condition/expression/test.js';
import { OPERATORS, type Operator } from '../../condition/operators.js';
import { parseFailure, type ParseFailure } from '../parse-failure.js';
import { literal, type OperandReader } from './operands.js';
import type { Scanner } from './scanner.js';
import { refuseSlip } from './slips.js';

/** Each operator and each negation, by its spelling. */
const SPELLINGS = new Map<string, { operator: Operator; negated: boolean }>();
for (const operator of Object.keys(OPERATORS) as Operator[]) {
  const { negation } = OPERATORS[operator];
  SPELLINGS.set(operator, { operator, negated: false });
  if (negation) SPELLINGS.set(negation, { operator, negated: true });
}
const OPERATOR_WORD = /[=!<>]+|[a-z]+\b/iy;

/** Reads one test, such as `target.amount < 50`, and refuses one that could never be answered. */
export function parseTest(operands: OperandReader): TestCondition {
  const { scanner } = operands;
  const start = scanner.next;
  const test = new TestParser(scanner, operands, start).test();
  return { kind: 'test', text: scanner.text.slice(start, scanner.at), ...test };
}

class TestParser {
  constructor(
    readonly scanner: Scanner,
    readonly operands: OperandReader,
    readonly start: number,
  ) {}

  test(): Test {
    const { scanner, start } = this;
    if (scanner.take(/!/y)) {
      const rest = scanner.peek(/[\w$.]{1,60}/y) ?? '(...)';
      throw this.#failure('"!" does not negate', `Write: not ${rest}`);
    }
    const left = this.#operand();
    const spelled = SPELLINGS.get(scanner.peek(OPERATOR_WORD)?.toLowerCase() ?? '');
    if (spelled) {
      scanner.take(OPERATOR_WORD);
      const { operator, negated } = spelled;
      const right = operator === 'like' ? this.#pattern(left) : this.#operand();
      return this.#comparison(operator, negated, left, right);
    }
    const negated = scanner.take(/not\s+(?=in\b)/iy) !== undefined;
    if (scanner.takeKeyword('in')) return this.#membership(left, negated);
    if (left.kind === 'path')
      return { form: 'compare', operator: '==', negated, left, right: literal(true) };
    const hint = 'Compare it with a path, as in target.size < 50 or target.due > now.';
    throw parseFailure(scanner.spanFrom(start), 'a value alone is not a test', hint);
  }

  #operand(): Operand {
    const start = this.scanner.next;
    const operand = this.operands.operand();
    refuseSlip(this.scanner, start);
    return operand;
  }

  #pattern(left: Operand): Operand {
    if (left.kind !== 'path')
      throw this.#failure('"like" takes a path on its left', "Write: target.path like '/app/*'.");
    const text = this.scanner.takeString(true);
    if (text !== undefined) return literal(text);
    const hint = "Write the pattern in quotes, as in '/app/*', or take it from caller or context.";
    const path = this.operands.path('or a string for the pattern', hint);
    if (path.root === 'caller' || path.root === 'context') return path;
    throw this.#failure(
      `a pattern cannot come from ${path.root}, where users could write it`,
      hint,
    );
  }

  #comparison(operator: Operator, negated: boolean, left: Operand, right: Operand): Test {
    this.#checkSides(operator, left, right);
    if (operator === '==' && left.kind === 'path' && right.kind === 'path') {
      const [next, target] = left.root === 'next' ? [left, right] : [right, left];
      if (isSamePlace(next, target)) return { form: 'unchanged', negated, next, target };
    }
    const path = isNullLiteral(right) ? left : isNullLiteral(left) ? right : undefined;
    if (path?.kind === 'path') return { form: 'null', negated, path };
    return { form: 'compare', operator, negated, left, right };
  }

  #checkSides(operator: Operator, left: Operand, right: Operand): void {
    if (left.kind === right.kind && left.kind !== 'path') {
      const hint = 'One side must be a path, such as target.status, which takes no quotes.';
      throw this.#failure('this compares two literals, so its result never changes', hint);
    }
    const [constant, other] = left.kind === 'constant' ? [left, right] : [right, left];
    if (constant.kind !== 'constant') return;
    const { value } = constant;
    const isTime = typeof value === 'string' && instantOf(value) !== undefined;
    const times = "a time as '2030-06-01' or '2030-06-01T12:00:00Z'";
    if (other.kind === 'now' && !isTime)
      throw this.#failure('now can only be compared with a time', `Write ${times}.`);
    if (operator === '==' || operator === 'like' || isTime) return;
    if (value === null) {
      const hint = 'To ask whether a value is set, write "!= null".';
      throw this.#failure(`null has no order, so "${operator}" is never true of it`, hint);
    }
    if (typeof value === 'boolean' || (typeof value === 'string' && !numeralOf(value))) {
      const message = `"${operator}" takes numbers and times, and ${JSON.stringify(value)} is neither`;
      throw this.#failure(message, `Write a number as 50, and ${times}. For ranks, use in [...].`);
    }
  }

  #membership(left: Operand, negated: boolean): Test {
    const { scanner } = this;
    if (!scanner.take(/\[/y)) {
      const hint = "Write a path, as in target.editors, or a list in square brackets: ['a', 'b'].";
      const start = scanner.next;
      const list = this.operands.path('or a list after "in"', hint);
      refuseSlip(scanner, start);
      return { form: 'member', negated, left, list };
    }
    const constants: Constant[] = [];
    while (!scanner.take(/\]/y)) {
      const start = scanner.next;
      const item = this.operands.operand();
      if (item.kind !== 'constant') {
        const hint = 'Join the other comparisons with "or".';
        throw parseFailure(scanner.spanFrom(start), 'a list holds only literals', hint);
      }
      constants.push(item);
      if (!scanner.take(/,/y) && !scanner.peek(/\]/y))
        throw scanner.expected('"," or "]"', "Write a list as ['a', 'b'].");
    }
    for (const one of constants) this.#checkSides('==', left, one);
    return { form: 'among', negated, left, constants };
  }

  #failure(message: string, hint: string): ParseFailure {
    return parseFailure(this.scanner.spanFrom(this.start), message, hint);
  }
}

function isSamePlace(next: Path, target: Path): boolean {
  return (
    next.root === 'next' &&
    target.root === 'target' &&
    (next.item ?? target.item) === undefined &&
    next.steps.length === target.steps.length &&
    next.steps.every((name, index) => name === target.steps[index])
  );
}
