import type { Limits } from '@bylaw/core';
import { DataReader, type Source, type WrittenRule } from '@bylaw/core/internal';
import { Lexer } from 'yaml';

export interface Comments {
  /** The lines that go above a rule: comments, and empty ones where the file has a gap. */
  readonly above: ReadonlyMap<WrittenRule, readonly string[]>;
  /** Those after the last rule. */
  readonly rest: readonly string[];
}

/** Gives each comment of a file to the rule that it stands beside, within, or else above. */
export function commentsOf(
  source: Source,
  rules: readonly WrittenRule[],
  limits: Limits,
): Comments {
  const mapEnds = ruleMapEnds(source, rules, limits);
  const pending = commentLines(source);
  const above = new Map<WrittenRule, string[]>();
  let next = 0;
  for (const rule of rules.toSorted((a, b) => a.place.start - b.place.start)) {
    const end = mapEnds.get(rule.place.start) ?? rule.value.end;
    const last = source.lineAt(Math.max(rule.place.end, end) - 1);
    const lines: string[] = [];
    for (let one = pending[next]; one && one.line <= last; one = pending[(next += 1)]) {
      lines.push(one.text);
    }
    above.set(rule, lines);
  }
  return { above, rest: pending.slice(next).map(({ text }) => text) };
}

/** Where each rule map ends, by where its name starts. A rule knows only the place of its `rule`. */
function ruleMapEnds(
  source: Source,
  rules: readonly WrittenRule[],
  limits: Limits,
): Map<number, number> {
  const hasMaps = rules.some((one) => (one.message ?? one.description) !== undefined);
  const document = hasMaps ? new DataReader(limits).document(source) : undefined;
  const entries = document?.type === 'map' ? document.entries : [];
  return new Map(
    entries.flatMap(({ key, value }) => {
      const last = value.type === 'map' ? value.entries.at(-1) : undefined;
      return last ? [[key.start, Math.max(last.key.end, last.value.end)]] : [];
    }),
  );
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
