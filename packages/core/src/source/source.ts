import type { Location } from '../condition/condition.js';

/** The text of one file. */
export class Source {
  /** Without a byte-order mark, and with every line ending in `\n`. */
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.text = text.replace(/^\ufeff+/, '').replace(/\r\r?\n|\r/g, '\n');
  }

  /** The line of an offset, counted from 1. */
  lineAt(offset: number): number {
    const starts = this.#starts();
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? Infinity) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** Where a line starts, and where it ends before its line break. */
  spanOfLine(line: number): Span {
    const starts = this.#starts();
    return { start: starts[line - 1] ?? 0, end: (starts[line] ?? this.text.length + 1) - 1 };
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
      starts.push(at + 1);
    }
    return (this.#lineStarts = starts);
  }
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Place extends Span {
  readonly source: Source;
}

export function locationOf({ source, start }: Place): Location {
  return { file: source.file, line: source.lineAt(start) };
}

/** A place for a problem with a file as a whole. */
export function wholeFile(file: string): Place {
  return { source: new Source(file, ''), start: 0, end: 0 };
}
