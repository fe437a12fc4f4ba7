import type { Span } from '../../source/source.js';
import { parseFailure, type ParseFailure } from '../parse-failure.js';

const SPACE = /\s*/y;
/** Wider than a name, since with the `u` flag a long word overflows the stack. */
const WORD = /[\w$\x80-\uffff]+/y;
const NO_LETTER = /[^\p{L}\p{M}\p{N}_$]/u;
const UP_TO_SPACE = /\S{1,40}/y;

/** Reads the words, signs and strings of an expression from the text of a rule. */
export class Scanner {
  constructor(
    readonly text: string,
    /** Where the last thing that was taken ends. */
    public at: number,
  ) {}

  /** Where the next thing starts, after any white space. */
  get next(): number {
    SPACE.lastIndex = this.at;
    SPACE.test(this.text);
    return SPACE.lastIndex;
  }

  /** What a sticky pattern matches, by default after white space. */
  peek(pattern: RegExp, from = this.next): string | undefined {
    pattern.lastIndex = from;
    return pattern.exec(this.text)?.[0];
  }

  take(pattern: RegExp, from = this.next): string | undefined {
    const found = this.peek(pattern, from);
    if (found !== undefined) this.at = from + found.length;
    return found;
  }

  takeName(from = this.next): string | undefined {
    const word = this.peek(WORD, from) ?? '';
    const name = word.slice(0, NO_LETTER.exec(word)?.index);
    if (name === '') return undefined;
    this.at = from + name.length;
    return name;
  }

  /** Takes a word in any letter case. */
  takeKeyword(keyword: string): boolean {
    const { at } = this;
    if (this.takeName()?.toLowerCase() === keyword) return true;
    this.at = at;
    return false;
  }

  /** The value of a quoted string. A pattern keeps the escapes of its stars and backslashes. */
  takeString(isPattern = false): string | undefined {
    const [start, { text }] = [this.next, this];
    const quote = text[start];
    if (quote !== "'" && quote !== '"') return undefined;
    const parts: string[] = [];
    let from = start + 1;
    for (let at = from; at < text.length; at += 1) {
      if (text[at] === quote) {
        this.at = at + 1;
        return parts.join('') + text.slice(from, at);
      }
      if (text[at] !== '\\' || at + 1 === text.length) continue;
      const escaped = text.charAt((at += 1));
      if (isPattern && (escaped === '*' || escaped === '\\')) continue;
      if (escaped !== quote && escaped !== '\\') {
        const hint = `A backslash escapes ${quote} and itself, and in a pattern also *. For a backslash, write \\\\.`;
        throw parseFailure({ start: at - 1, end: at + 1 }, `unknown escape "\\${escaped}"`, hint);
      }
      parts.push(text.slice(from, at - 1));
      from = at;
    }
    const hint =
      `Add the closing ${quote}. If it is there, YAML has taken " #" for the start of a comment: ` +
      'put the whole rule in double quotes.';
    throw parseFailure({ start, end: text.length }, 'this string is never closed', hint);
  }

  /** From `start` to the end of what was taken. */
  spanFrom(start: number): Span {
    return { start, end: this.at };
  }

  /** The failure for something other than `what` in the next place. */
  expected(what: string, hint: string): ParseFailure {
    const [start, found] = [this.next, this.peek(UP_TO_SPACE)];
    if (found === undefined) {
      const last = { start: Math.max(0, this.at - 1), end: this.at };
      return parseFailure(last, `expected ${what}, but the rule ends`, hint);
    }
    const span = { start, end: start + found.length };
    return parseFailure(span, `expected ${what}, but found "${found}"`, hint);
  }
}
