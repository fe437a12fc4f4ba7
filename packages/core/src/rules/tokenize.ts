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
export function* tokenize(rule: string, extended: boolean): Generator<Token> {
  for (const { 0: word, index } of rule.matchAll(extended ? EXTENDED_WORD : WORD)) {
    const token = (type: Token['type'], from: number, to: number): Token => ({
      type,
      text: word.slice(from, to),
      start: index + from,
      end: index + to,
    });
    let from = 0;
    for (; word[from] === '('; from += 1) yield token('(', from, from + 1);
    let to = word.length;
    while (to > from && word[to - 1] === ')') to -= 1;
    if (to > from) yield token(typeOf(word.slice(from, to), word.slice(from)), from, to);
    for (; to < word.length; to += 1) yield token(')', to, to + 1);
  }
}

function typeOf(text: string, withParentheses: string): Token['type'] {
  const word = text.length <= 3 ? text.toLowerCase() : '';
  if (word === 'and' || word === 'or' || word === 'not') return word;
  return /^(["']).*\1$/s.test(withParentheses) ? 'string' : 'check';
}
