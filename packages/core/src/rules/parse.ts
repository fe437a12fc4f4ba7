import { nearest } from '../base/nearest.js';
import { ALWAYS, group, type Condition } from '../condition/condition.js';
import type { Root } from '../condition/expression/syntax.js';
import { limitProblem } from '../source/reporter.js';
import { loadsAsCheck, lowerCheck } from './check.js';
import { OperandReader } from './expression/operands.js';
import { parseQuantifier } from './expression/quantifiers.js';
import { hasBareColon, NOT_IN_COMPAT, startsExpression } from './expression/recognize.js';
import { Scanner } from './expression/scanner.js';
import { refuseItemInCheck } from './expression/slips.js';
import { parseTest } from './expression/tests.js';
import type { Lowering, RuleFinding } from './lowering.js';
import { ParseFailure, parseFailure } from './parse-failure.js';
import { Tokenizer, type Token } from './tokenize.js';

/** Parses the text form of a rule. What does not parse is lowered to oslo.policy's answer. */
export function parseRule(text: string, lowering: Lowering, findings: RuleFinding[]): Condition {
  if (text === '') return ALWAYS;
  const condition = parseOrDeny(text, lowering, findings);
  if (lowering.compat && findings.length > 0) blameExpression(text, findings);
  return condition;
}

function parseOrDeny(text: string, lowering: Lowering, findings: RuleFinding[]): Condition {
  try {
    return new RuleParser(text, lowering, findings).rule();
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error;
    findings.push(error.finding);
    const tokens = new Tokenizer(text, false);
    const [first, second] = [tokens.next(), tokens.next()];
    // oslo.policy takes a lone operator or string for the parsed rule, and raises when it asks it.
    if (first && !second) return { kind: 'fault', text, reason: 'the rule does not parse' };
    return { kind: 'constant', value: false, text: `${text} (does not parse)` };
  }
}

/** In a mode without expressions, one is the cause of all the mistakes that its words give. */
function blameExpression(text: string, findings: RuleFinding[]): void {
  const cause = findings.find(
    ({ level, start, end }) =>
      level === 'mistake' &&
      !hasBareColon(text.slice(start, end)) &&
      (startsExpression(text, start) || /^on$/i.test(text.slice(start, end))),
  );
  if (!cause) return;
  const kept = findings.filter(({ level, start }) => level !== 'mistake' || start < cause.start);
  findings.splice(0, findings.length, ...kept, { ...cause, ...NOT_IN_COMPAT });
}

/**
 * Older checks and the words that join them are split at white space, as in oslo.policy. Where a
 * check could stand and none does, the text goes to the readers of expressions.
 */
class RuleParser {
  readonly #tokens: Tokenizer;
  readonly #bound = new Map<string, Root>();
  #next: Token | undefined;
  #last: Token | undefined;

  constructor(
    readonly text: string,
    readonly lowering: Lowering,
    readonly findings: RuleFinding[],
  ) {
    this.#tokens = new Tokenizer(text, !lowering.compat);
    this.#advance();
  }

  rule(): Condition {
    const condition = this.#group('or', 0);
    if (this.#next) throw this.#unexpected(this.#next);
    return condition;
  }

  #group(kind: 'and' | 'or', depth: number): Condition {
    const conditions: Condition[] = [];
    do conditions.push(kind === 'or' ? this.#group('and', depth) : this.#operand(depth));
    while (this.#take(kind));
    return group(kind, conditions);
  }

  #operand(depth: number): Condition {
    const token = this.#next;
    if (token === undefined) throw this.#unfinished();
    if (depth > this.lowering.limits.depth) {
      const problem = limitProblem(this.lowering.limits, 'depth', 'the rule is nested deeper than');
      throw new ParseFailure({ ...problem, start: token.start, end: token.end, level: 'error' });
    }
    if (this.#take('not')) return { kind: 'not', condition: this.#operand(depth + 1) };
    if (this.#take('(')) {
      const condition = this.#group('or', depth + 1);
      if (this.#take(')')) return condition;
      if (this.#next) throw this.#unexpected(this.#next);
      throw parseFailure(token, 'this "(" is never closed', 'Add the missing ")".');
    }
    if (this.#isExpression(token)) return this.#expression(token, depth);
    if (this.#take('check')) return this.#check(token);
    if (token.type === 'string') {
      const hint = `Drop the quotes round a check. Only a constant before the colon takes them: 'public':%(visibility)s.`;
      throw parseFailure(token, `${token.text} is a quoted string, not a check`, hint);
    }
    const hint = 'Write a check here, such as role:admin.';
    throw parseFailure(token, `expected a check, but found "${token.text}"`, hint);
  }

  #check(token: Token): Condition {
    const { lowering } = this;
    const after = this.#next?.type === 'check' ? this.#next : undefined;
    if (this.#bound.size > 0) refuseItemInCheck(token, this.#bound);
    // The error for the space follows, and says more than one about an empty side.
    const findings = after && token.text.endsWith(':') ? [] : this.findings;
    const condition = lowerCheck(token.text, token.start, lowering, findings);
    if (lowering.compat || after?.text.toLowerCase() !== 'on') return condition;
    const hint = 'Write it as: rule:read_doc on target.doc.';
    if (condition.kind !== 'rule')
      throw parseFailure(after, 'only a rule can stand before "on"', hint);
    const operands = this.#operandsAt(after.end);
    const path = operands.path('after "on"', hint);
    return { kind: 'on', text: this.#resumeAfter(operands, token), path, condition };
  }

  #expression(first: Token, depth: number): Condition {
    const operands = this.#operandsAt(first.start);
    const head = parseQuantifier(operands);
    if (!head) {
      const test = parseTest(operands);
      this.#resumeAfter(operands, first);
      return test;
    }
    this.#resumeAfter(operands, first);
    this.#bound.set(head.name, head.list.root);
    const condition = this.#operand(depth);
    this.#bound.delete(head.name);
    return { ...head, condition };
  }

  #isExpression(token: Token): boolean {
    if ((token.type !== 'check' && token.type !== 'string') || this.#isOlderCheck(token))
      return false;
    const name = /^[^.[?=!<>]*/.exec(token.text)?.[0] ?? '';
    return this.#bound.has(name) || startsExpression(this.text, token.start);
  }

  /** Whatever loaded before there were expressions is one, also with its colon in quotes. */
  #isOlderCheck({ type, text }: Token): boolean {
    if (this.lowering.compat || text === '@' || text === '!' || hasBareColon(text)) return true;
    return type === 'check' && text.includes(':') && loadsAsCheck(text, this.lowering);
  }

  #operandsAt(start: number): OperandReader {
    return new OperandReader(new Scanner(this.text, start), this.#bound, this.lowering.limits);
  }

  /** Goes on after what the readers of expressions have taken since `first`, and gives its text. */
  #resumeAfter({ scanner: { at: end } }: OperandReader, { start }: Token): string {
    const text = this.text.slice(start, end);
    this.#last = { type: 'check', text, start, end };
    this.#tokens.resumeAt(end);
    this.#advance();
    return text;
  }

  #take(type: Token['type']): boolean {
    if (this.#next?.type !== type) return false;
    this.#last = this.#next;
    this.#advance();
    return true;
  }

  #advance(): void {
    const token = (this.#next = this.#tokens.next());
    // In `not(target.locked)`, no space follows the word.
    const word = token?.type === 'check' && /^(?:not|and|or)(?=\()/i.exec(token.text)?.[0];
    if (!word || this.#isOlderCheck(token)) return;
    const end = token.start + word.length;
    this.#next = { type: word.toLowerCase() as Token['type'], text: word, start: token.start, end };
    this.#tokens.resumeAt(end);
  }

  #unfinished(): ParseFailure {
    if (this.#last) {
      const hint = `Add a check after "${this.#last.text}", or remove it.`;
      return parseFailure(this.#last, `the rule ends after "${this.#last.text}"`, hint);
    }
    const hint = 'Write "@" to allow everyone, or "!" to allow no one.';
    return parseFailure({ start: 0, end: this.text.length }, 'the rule is only white space', hint);
  }

  #unexpected(token: Token): ParseFailure {
    if (token.type === ')')
      return parseFailure(token, 'this ")" closes nothing', 'Remove it, or add a "(".');
    const last = this.#last?.text ?? '';
    if (last.endsWith(':') || token.text.startsWith(':')) {
      const span = { start: this.#last?.start ?? token.start, end: token.end };
      const hint = `Remove the space: ${last}${token.text}`;
      return parseFailure(span, 'a space next to the colon splits this check in two', hint);
    }
    return parseFailure(
      token,
      `expected "and" or "or" before "${token.text}"`,
      joinHint(last, token),
    );
  }
}

function joinHint(last: string, { text }: Token): string {
  if (last === '!') return '"!" allows no one. To negate a check, write "not".';
  if (/^[\u2010-\u2015\u2212]/.test(text)) return 'This is a dash. For a minus, type "-".';
  if (text.startsWith(')')) return 'Put a space after the ")".';
  if (/^[<>]/.test(text)) return 'Write each comparison out, and join them with "and".';
  const meant = text.startsWith('&')
    ? 'and'
    : text.startsWith('|')
      ? 'or'
      : nearest(text, ['and', 'or']);
  return meant ? `Did you mean "${meant}"?` : 'Join checks with "and" or "or".';
}
