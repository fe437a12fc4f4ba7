/** `start..end` is the key. All offsets point into the parsed text. */
export interface IniEntry {
  key: string;
  /** Continuation lines are joined with `\n`. */
  value: string;
  start: number;
  end: number;
  valueStart: number;
}

/** `start..end` is the name between the brackets. */
export interface IniSection {
  name: string;
  start: number;
  end: number;
  entries: IniEntry[];
}

export interface IniProblem {
  message: string;
  hint: string;
  start: number;
  end: number;
}

/** A line without the whitespace around it. */
interface Line {
  text: string;
  start: number;
  indent: number;
}

const PROBLEMS = {
  orphan: {
    message: 'This line comes before any section header',
    hint: 'Put a [header] line above it, or start it with # to make it a comment.',
  },
  delimiter: {
    message: 'This line has no "=" or ":"',
    hint: 'Write "key = value". To continue a value, indent the line deeper than its key.',
  },
  emptyKey: { message: 'The key is missing', hint: 'Write "key = value".' },
  emptyHeader: { message: 'The section header is empty', hint: 'Put a name between the brackets.' },
  unclosed: { message: 'The section header is not closed', hint: 'End it with "]".' },
};

/** A file with this many lines that do not parse is some other kind of file. */
const MOST_PROBLEMS = 1000;

// Python's str.isspace: unlike \s, it has U+001C to U+001F and U+0085, and lacks U+FEFF.
// eslint-disable-next-line no-control-regex
const SPACE = /[\p{White_Space}\x1c-\x1f]/u;

/**
 * Reads INI as Python's configparser does, from text whose lines end in `\n`.
 * `[DEFAULT]`, repeated sections and repeated keys are returned as written.
 */
export function parseIni(text: string): { sections: IniSection[]; problems: IniProblem[] } {
  const sections: IniSection[] = [];
  const problems: IniProblem[] = [];
  let entries: IniEntry[] | undefined;
  let entry: IniEntry | undefined;
  let indent = 0;
  // Blank lines belong to a value only if more of it follows.
  let blanks = 0;

  const report = (kind: keyof typeof PROBLEMS, { start, text }: Line): void => {
    problems.push({ ...PROBLEMS[kind], start, end: start + text.length });
  };

  for (const line of lines(text)) {
    if (problems.length === MOST_PROBLEMS) break;
    if (line.text === '') blanks++;
    if (line.text === '' || /^[#;]/.test(line.text)) continue;
    if (entry && line.indent > indent) {
      entry.value += '\n'.repeat(blanks + 1) + line.text;
      blanks = 0;
      continue;
    }
    indent = line.indent;
    blanks = 0;

    const bracket = line.text.startsWith('[');
    const close = line.text.lastIndexOf(']');
    if (bracket && close > 1) {
      entry = undefined;
      entries = [];
      const name = line.text.slice(1, close);
      sections.push({ name, start: line.start + 1, end: line.start + close, entries });
      continue;
    }

    entry = readEntry(line);
    if (bracket && !(entry && entries)) {
      report(close === 1 ? 'emptyHeader' : 'unclosed', line);
      // What follows was meant for the broken section, not for the one above it.
      entry = undefined;
      entries = [];
    } else if (!entries) report('orphan', line);
    else if (!entry) report('delimiter', line);
    else if (entry.key === '') report('emptyKey', line);
    else entries.push(entry);
  }
  return { sections, problems };
}

function readEntry({ text, start }: Line): IniEntry | undefined {
  const delimiter = text.search(/[=:]/);
  if (delimiter < 0) return undefined;
  const key = strip(text.slice(0, delimiter), start);
  const value = strip(text.slice(delimiter + 1), start + delimiter + 1);
  return {
    key: key.text.toLowerCase(),
    value: value.text,
    start,
    end: start + key.text.length,
    valueStart: value.start,
  };
}

function* lines(text: string): Generator<Line> {
  let start = 0;
  for (const line of text.split('\n')) {
    yield strip(line, start);
    start += line.length + 1;
  }
}

function strip(text: string, start: number): Line {
  let indent = 0;
  let end = text.length;
  while (indent < end && SPACE.test(text.charAt(indent))) indent++;
  while (end > indent && SPACE.test(text.charAt(end - 1))) end--;
  return { text: text.slice(indent, end), start: start + indent, indent };
}
