import { PatternError, type PatternReader } from './reader.js';

export interface PatternFlags {
  ascii: boolean;
  ignoreCase: boolean;
  multiline: boolean;
  dotAll: boolean;
  verbose: boolean;
}

const NO_FLAGS: PatternFlags = {
  ascii: false,
  ignoreCase: false,
  multiline: false,
  dotAll: false,
  verbose: false,
};

/** Reads the `(?i)` groups that open a pattern. */
export function readGlobalFlags(reader: PatternReader): PatternFlags {
  let letters = '';
  let flags = NO_FLAGS;
  for (;;) {
    skipComments(reader, flags);
    const start = reader.offset;
    const match = reader.take(/\(\?([a-zA-Z]+)\)/y);
    if (!match) return flags;
    letters = [...new Set(letters + (match[1] ?? ''))].join('');
    flags = changeFlags(NO_FLAGS, letters, '', start);
  }
}

export function changeFlags(
  flags: PatternFlags,
  on: string,
  off: string,
  offset: number,
): PatternFlags {
  const fail = (problem: string, hint: string): never => {
    throw new PatternError(problem, hint, offset);
  };
  const unknown = /[^aimsux]/.exec(on + off);
  if (unknown) fail(`The flag "${unknown[0]}" is not supported`, 'Use a, i, m, s, u or x.');
  if (on.includes('a') && on.includes('u')) fail('The flags a and u conflict', 'Keep one of them.');
  if (/[au]/.test(off)) fail('The flags a and u cannot be turned off', 'Turn the other one on.');
  if ([...new Set(off)].some((flag) => on.includes(flag))) {
    fail('A flag is turned both on and off', 'Keep it on one side of the "-".');
  }
  const state = (flag: string, was: boolean): boolean =>
    on.includes(flag) || (was && !off.includes(flag));
  return {
    ascii: state('a', flags.ascii) && !on.includes('u'),
    ignoreCase: state('i', flags.ignoreCase),
    multiline: state('m', flags.multiline),
    dotAll: state('s', flags.dotAll),
    verbose: state('x', flags.verbose),
  };
}

/** Skips `(?#...)`, and under the x flag also whitespace and `#` comments. */
export function skipComments(reader: PatternReader, { verbose }: PatternFlags): void {
  // As in Python, a backslash hides the character that would end a comment.
  while (
    reader.take(/\(\?#(?:\\.|[^\\)])*\)/sy) ??
    (verbose && reader.take(/[\t-\r ]+|#(?:\\.|[^\\\n])*/sy))
  );
}
