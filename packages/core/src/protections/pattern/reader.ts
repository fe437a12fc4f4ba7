/** Stops compilation; `compilePattern` returns it as a problem. */
export class PatternError extends Error {
  constructor(
    problem: string,
    readonly hint: string,
    readonly offset: number,
  ) {
    super(problem);
  }
}

export function patternTooLarge(): PatternError {
  const hint = 'Split it into several sections, and write * or + instead of large repeat counts.';
  return new PatternError('The pattern is too large', hint, 0);
}

/** A position in a pattern's source. */
export class PatternReader {
  offset = 0;

  constructor(readonly source: string) {}

  /** The next character, or '' at the end. */
  peek(): string {
    const code = this.source.codePointAt(this.offset);
    return code === undefined ? '' : String.fromCodePoint(code);
  }

  next(): string {
    const char = this.peek();
    this.offset += char.length;
    return char;
  }

  eat(text: string): boolean {
    const found = this.source.startsWith(text, this.offset);
    if (found) this.offset += text.length;
    return found;
  }

  /** Consumes what a sticky expression matches here. */
  take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.offset;
    const match = sticky.exec(this.source);
    if (match) this.offset += match[0].length;
    return match;
  }

  since(start: number): string {
    return this.source.slice(start, this.offset);
  }
}
