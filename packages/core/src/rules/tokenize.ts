import type { Span } from '../source/source.js';

export interface Token extends Span {
  readonly type: '(' | ')' | 'and' | 'or' | 'not' | 'string' | 'check';
  readonly text: string;
}

/**
 * Anything but what Python counts as white space. It is spelled out, since with the `u` flag a long
 * word overflows the stack.
 */
const NOT_SPACE = String.raw`[^\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]`;
const WORD = new RegExp(`${NOT_SPACE}+`, 'g');
/** A word may also start with a quoted constant that holds spaces, and have spaces round its colon. */
const EXTENDED_WORD = new RegExp(
  String.raw`(?:\(*(?:"[^"\n]*"|'[^'\n]*')(?=:|\s+:\s)${NOT_SPACE}*|${NOT_SPACE}+)` +
    String.raw`(?:\s+:\s+${NOT_SPACE}+)?`,
  'g',
);

/**
 * Splits a rule as oslo.policy does: at white space, and then parentheses off both ends of a word.
 * `extended` also admits `"a string":%(x)s` and `left : right`.
 */
export class Tokenizer {
  readonly #words: RegExp;
  /** The next token starts at `#at`. The word that it is in ends at `#end`, and its text at `#close`. */
  #at = 0;
  #close = 0;
  #end = 0;

  constructor(
    readonly rule: string,
    extended: boolean,
  ) {
    this.#words = extended && /["']|\s:\s/.test(rule) ? EXTENDED_WORD : WORD;
  }

  /** Goes on at a place to which another reader has come. */
  resumeAt(at: number): void {
    this.#at = this.#end = at;
  }

  next(): Token | undefined {
    const { rule } = this;
    if (this.#at === this.#end) {
      this.#words.lastIndex = this.#end;
      const word = this.#words.exec(rule);
      if (!word) return undefined;
      this.#at = word.index;
      this.#close = this.#end = this.#words.lastIndex;
      while (this.#close > this.#at && rule[this.#close - 1] === ')') this.#close -= 1;
    }
    const start = this.#at;
    const first = rule.charAt(start);
    if (first === '(' || start >= this.#close) {
      return { type: first === '(' ? '(' : ')', text: first, start, end: (this.#at += 1) };
    }
    const text = rule.slice(start, (this.#at = this.#close));
    const word = text.length <= 3 ? text.toLowerCase() : '';
    if (word === 'and' || word === 'or' || word === 'not')
      return { type: word, text, start, end: this.#at };
    const isQuoted =
      (first === '"' || first === "'") && this.#end - start > 1 && rule[this.#end - 1] === first;
    return { type: isQuoted ? 'string' : 'check', text, start, end: this.#at };
  }
}
