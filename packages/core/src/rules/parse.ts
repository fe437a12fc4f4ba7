import { nearest } from '../base/nearest.js';
import { ALWAYS, group, type Condition } from '../condition/condition.js';
import { limitProblem } from '../source/reporter.js';
import type { Span } from '../source/source.js';
import { lowerCheck } from './check.js';
import { invalidRule } from './invalid-rule.js';
import type { Lowering, RuleFinding } from './lowering.js';
import { Tokenizer, type Token } from './tokenize.js';

/** Parses the text form of a rule. What does not parse is lowered to oslo.policy's answer. */
export function parseRule(text: string, lowering: Lowering, findings: RuleFinding[]): Condition {
  if (text === '') return ALWAYS;
  const parser = new RuleParser(text, lowering, findings);
  try {
    return parser.rule();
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

class ParseFailure extends Error {
  constructor(readonly finding: RuleFinding) {
    super(finding.message);
  }
}

class RuleParser {
  readonly #tokens: Tokenizer;
  #next: Token | undefined;
  #last: Token | undefined;

  constructor(
    readonly text: string,
    readonly lowering: Lowering,
    readonly findings: RuleFinding[],
  ) {
    this.#tokens = new Tokenizer(text, !lowering.compat);
    this.#next = this.#tokens.next();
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
      throw new ParseFailure({ ...problem, ...spanOf(token), level: 'error' });
    }
    if (this.#take('not')) return { kind: 'not', condition: this.#operand(depth + 1) };
    if (this.#take('(')) {
      const condition = this.#group('or', depth + 1);
      if (this.#take(')')) return condition;
      if (this.#next) throw this.#unexpected(this.#next);
      throw parseFailure(token, 'this "(" is never closed', 'Add the missing ")".');
    }
    if (this.#take('check')) {
      const spaced = token.text.endsWith(':') && this.#next?.type === 'check';
      // The error for the space follows, and says more than one about an empty side.
      return lowerCheck(token.text, token.start, this.lowering, spaced ? [] : this.findings);
    }
    if (token.type === 'string') {
      const hint = `Drop the quotes round a check. Only a constant before the colon takes them: 'public':%(visibility)s.`;
      throw parseFailure(token, `${token.text} is a quoted string, not a check`, hint);
    }
    const hint = 'Write a check here, such as role:admin.';
    throw parseFailure(token, `expected a check, but found "${token.text}"`, hint);
  }

  #take(type: Token['type']): boolean {
    if (this.#next?.type !== type) return false;
    this.#last = this.#next;
    this.#next = this.#tokens.next();
    return true;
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
    const meant = SYMBOLS.get(token.text) ?? nearest(token.text, ['and', 'or']);
    const hint = meant ? `Did you mean "${meant}"?` : 'Join checks with "and" or "or".';
    return parseFailure(token, `expected "and" or "or" before "${token.text}"`, hint);
  }
}

const SYMBOLS = new Map([
  ['&&', 'and'],
  ['&', 'and'],
  ['||', 'or'],
  ['|', 'or'],
]);

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

function parseFailure(span: Span, message: string, hint: string): ParseFailure {
  return new ParseFailure({ ...invalidRule(message, hint), ...spanOf(span), level: 'mistake' });
}
