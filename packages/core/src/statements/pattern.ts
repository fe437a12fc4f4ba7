import { RE2JS } from 're2js';

/** Where in a text a pattern must match. */
export type Anchoring = 'anywhere' | 'start' | 'whole';

/** A pattern in Go's syntax, which is RE2's, so that matching takes linear time. */
export class StatementPattern {
  /** The pattern with its anchors and flags: two that are equal match the same texts. */
  readonly source: string;
  /** The only text that it matches, if there is just one and that is plain to see. */
  readonly exact: string | undefined;
  #compiled: RE2JS | undefined;

  /** @throws Error if `written` is no pattern */
  constructor(
    readonly written: string,
    anchoring: Anchoring,
    ignoreCase: boolean,
  ) {
    // A line break in a path must not end a `.*`, or it would lead round a deny.
    const flags = ignoreCase ? '(?is)' : '(?s)';
    const grouped = `${anchoring === 'anywhere' ? '' : '^'}(?:${written})`;
    this.source = flags + grouped + (anchoring === 'whole' ? '$' : '');
    const isLiteral = /^[\w:@ -]+$/.test(written);
    this.exact = isLiteral && anchoring === 'whole' && !ignoreCase ? written : undefined;
    if (/^[\w/.:@ -]+(?:\.\*)?$/.test(written)) return;
    // Alone as well, since `a)|(b` would break out of its group and lose an anchor. Neither is
    // kept: a compiled pattern is large, and most statements of a large policy are never reached.
    RE2JS.compile(written);
    if (written.includes('\\Q')) RE2JS.compile(this.source);
  }

  test(text: string): boolean {
    if (this.exact !== undefined) return text === this.exact;
    return (this.#compiled ??= RE2JS.compile(this.source)).test(text);
  }
}

/** An escape, a class, a counted repeat, a group of flags, or any one character. */
const PIECE = /\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]|\{\d+(?:,\d*)?\}|\(\?[\w-]*\)|./gsu;

/**
 * For each top-level alternative of a pattern, the runs of ASCII, in lower case, that every match
 * of it holds. It may miss some, but never gives one too many.
 */
export function requiredLiterals(pattern: string): string[][] {
  // These escapes take arguments, which would be mistaken for text.
  if (/\\[QpPx\d]/.test(pattern)) return [[]];
  const alternatives: string[][] = [];
  let runs: string[] = [];
  let run = '';
  let depth = 0;
  for (const [piece] of pattern.matchAll(PIECE)) {
    const literal = /^(?:\\([ -/:-@[-`{-~])|((?![.^$*+?()|[\\])[ -~]))$/.exec(piece);
    if (literal && depth === 0) {
      run += (literal[1] ?? literal[2] ?? '').toLowerCase();
      continue;
    }
    // After a group of flags, such as (?i), a repeat still applies to the character before it.
    runs.push(/^(?:[*+?{]|\(\?)/.test(piece) ? run.slice(0, -1) : run);
    run = '';
    if (piece === '(') depth += 1;
    if (piece === ')') depth -= 1;
    if (piece === '|' && depth === 0) {
      alternatives.push(runs);
      runs = [];
    }
  }
  return [...alternatives, [...runs, run]].map((found) => found.filter((one) => one !== ''));
}
