import type { Problem } from '../../source/reporter.js';
import { invalidRule } from '../invalid-rule.js';

const STARTS = [
  // A root or a keyword.
  /(?:caller|target|next|context|now|some|every)(?![\w$%-])/iy,
  // A negation as JavaScript has it, or a path from something that is no root.
  /![\w(]|[a-z_$][\w$]*(?:\.[a-z_$]|\[['"])/iy,
  // Any value before an operator.
  /(?:[\w$.+-]+(?![\w$.+-])|'[^']*'|"[^"]*")\s*(?:[=<>]|!=|(?:not\s+in|in|like|exists)\b)/iy,
  // A string that has an escape, or no end.
  /'[^'\\]*(?:\\|$)|"[^"\\]*(?:\\|$)/y,
];

/**
 * Whether a word that is no older check starts an expression, or a try at one. Any other gets the
 * error for a check without a colon.
 */
export function startsExpression(text: string, at: number): boolean {
  return STARTS.some((pattern) => {
    pattern.lastIndex = at;
    return pattern.test(text);
  });
}

/** Whether a word has a colon outside quotes, which makes it an older check. */
export function hasBareColon(word: string): boolean {
  let quote: string | undefined;
  for (let at = 0; at < word.length; at += 1) {
    const character = word[at];
    if (quote === undefined) {
      if (character === ':') return true;
      if (character === '"' || character === "'") quote = character;
    } else if (character === '\\') at += 1;
    else if (character === quote) quote = undefined;
  }
  return false;
}

export const NOT_IN_COMPAT: Problem = invalidRule(
  `this is an expression, which compat: 'oslo' does not read, since oslo.policy cannot`,
  'The rule gives the answer that oslo.policy does. To use expressions, leave that option out.',
);

export const NOT_IN_LISTS: Problem = invalidRule(
  'this is an expression, which the list form of a rule does not take',
  'Write the whole rule as one string, with "and" and "or".',
);
