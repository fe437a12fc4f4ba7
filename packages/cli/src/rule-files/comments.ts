import type { Source, WrittenRule } from '@bylaw/core/internal';
import { Lexer } from 'yaml';

export interface Comments {
  /** The lines that go above a rule: comments, and empty ones where the file has a gap. */
  readonly above: ReadonlyMap<WrittenRule, readonly string[]>;
  /** Those after the last rule. */
  readonly rest: readonly string[];
}

/** Gives each comment of a file to the rule that it stands beside, within, or else above. */
export function commentsOf(source: Source, rules: readonly WrittenRule[]): Comments {
  const pending = commentLines(source);
  const above = new Map<WrittenRule, string[]>();
  let next = 0;
  for (const rule of rules.toSorted((a, b) => a.place.start - b.place.start)) {
    const last = source.lineAt(Math.max(rule.place.end, rule.value.end) - 1);
    const lines: string[] = [];
    for (let one = pending[next]; one && one.line <= last; one = pending[(next += 1)]) {
      lines.push(one.text);
    }
    above.set(rule, lines);
  }
  return { above, rest: pending.slice(next).map(({ text }) => text) };
}

function commentLines({ text }: Source): { line: number; text: string }[] {
  const found: { line: number; text: string }[] = [];
  let [line, isScalar, isBlank] = [1, false, true];
  for (const lexeme of new Lexer().lex(text)) {
    if (!isScalar && lexeme.startsWith('#')) found.push({ line, text: lexeme.trimEnd() });
    if (lexeme === '\n' && isBlank) found.push({ line, text: '' });
    isBlank = lexeme.endsWith('\n') || (isBlank && lexeme.trim() === '');
    // The lexer announces plain and block scalars with this mark.
    isScalar = lexeme === '\x1f';
    line += lexeme.split('\n').length - 1;
  }
  return found;
}
