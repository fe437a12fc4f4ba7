import { readSet } from './characters.js';
import { changeFlags, readGlobalFlags, skipComments, type PatternFlags } from './flags.js';
import { EVERYTHING, NEWLINE, invert } from './ranges.js';
import { PatternError, PatternReader, patternTooLarge } from './reader.js';
import { widthOf, type PatternNode, type Width } from './tree.js';

const MAX_DEPTH = 100;
/** Bounds memory: a Unicode \w alone has some 800 ranges. */
const MAX_RANGES = 200_000;
/** Python's own limit. */
const MAX_COUNT = 2 ** 32 - 2;
const QUANTIFIER = /[*+?]|\{(?!\})(\d*)(?:,(\d*))?\}/y;
const IDENTIFIER = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;

/** Groups that cannot be read: how they go on after "(?", the problem and the hint. */
const BAD_GROUPS: [RegExp, string, string][] = [
  [/\(/y, 'Conditional groups are not supported', 'Spell out the alternatives with "|".'],
  [/>/y, 'Atomic groups are not supported', 'Use a plain group, (?:...).'],
  [/#/y, 'The comment is not closed', 'End it with ")".'],
  [/[<']/y, 'Python does not name groups this way', 'Write (?P<name>...).'],
  [/P[<=]/y, 'The group name is not closed', 'Write (?P<name>...) or (?P=name).'],
  [
    /[aimsux-]+\)/y,
    'Flags for the whole pattern can only be turned on, and only at its start',
    'Move them to the start, or limit them to a part, as in (?i:...) or (?-i:...).',
  ],
];

interface Parser {
  reader: PatternReader;
  globalFlags: PatternFlags;
  /** By group number less one; undefined while the group is open. */
  widths: (Width | undefined)[];
  names: Map<string, number>;
  /** How many groups came before the outermost open lookbehind. */
  groupsBeforeLookbehind: number;
  depth: number;
  ranges: number;
}

/** Parses a pattern of Python 3.11's `re`. Throws a PatternError. */
export function parsePattern(source: string): PatternNode {
  const reader = new PatternReader(source);
  const globalFlags = readGlobalFlags(reader);
  const parser: Parser = {
    reader,
    globalFlags,
    widths: [],
    names: new Map(),
    groupsBeforeLookbehind: Infinity,
    depth: 0,
    ranges: 0,
  };
  const tree = readChoice(parser, globalFlags);
  if (reader.peek() === '') return tree;
  throw new PatternError('This ")" closes no group', 'Write \\) to match it.', reader.offset);
}

function readChoice(parser: Parser, flags: PatternFlags): PatternNode {
  const first = readSequence(parser, flags);
  const items = [first];
  while (parser.reader.eat('|')) items.push(readSequence(parser, flags));
  return items.length === 1 ? first : { kind: 'choice', items };
}

function readSequence(parser: Parser, flags: PatternFlags): PatternNode {
  const { reader } = parser;
  const items: PatternNode[] = [];
  for (;;) {
    skipComments(reader, flags);
    if (['', '|', ')'].includes(reader.peek())) return { kind: 'sequence', items };
    const start = reader.offset;
    const quantifier = reader.take(QUANTIFIER);
    items.push(
      quantifier ? repeat(reader, items.pop(), quantifier) : readAtom(parser, flags, start),
    );
  }
}

function repeat(
  reader: PatternReader,
  body: PatternNode | undefined,
  quantifier: RegExpExecArray,
): PatternNode {
  const fail = (problem: string, hint: string): never => {
    throw new PatternError(problem, hint, quantifier.index);
  };
  const [text, low, high = low] = quantifier;
  const min = text === '+' ? 1 : Number(low ?? 0);
  const max = text === '?' ? 1 : high ? Number(high) : Infinity;
  if (!body || body.kind === 'anchor' || body.kind === 'boundary') {
    const hint = `Write .${text} to repeat any character, or \\${text} to match it as text.`;
    return fail(`"${text}" has nothing to repeat`, hint);
  }
  if (body.kind === 'repeat') fail('A repeat is repeated', 'Remove one, or group it: (?:a+)*.');
  if ((high ? max : min) > MAX_COUNT) fail('The repeat count is too large', 'Use * or +.');
  if (min > max) fail(`The minimum of ${text} is above its maximum`, 'Swap the numbers.');
  if (!reader.eat('?') && reader.eat('+')) {
    fail('Possessive repeats are not supported', `Remove the "+" after "${text}".`);
  }
  return { kind: 'repeat', body, min, max };
}

function readAtom(parser: Parser, flags: PatternFlags, start: number): PatternNode {
  const { reader } = parser;
  const { multiline, ascii } = flags;
  if (reader.eat('.')) return { kind: 'set', ranges: flags.dotAll ? EVERYTHING : invert(NEWLINE) };
  if (reader.eat('^')) return { kind: 'anchor', anchor: multiline ? 'lineStart' : 'textStart' };
  if (reader.eat('$')) return { kind: 'anchor', anchor: multiline ? 'lineEnd' : 'end' };
  if (reader.eat('\\A')) return { kind: 'anchor', anchor: 'textStart' };
  if (reader.eat('\\Z')) return { kind: 'anchor', anchor: 'textEnd' };
  if (reader.eat('\\b')) return { kind: 'boundary', negated: false, ascii };
  if (reader.eat('\\B')) return { kind: 'boundary', negated: true, ascii };

  // Three octal digits are a character; one or two digits are a group's number.
  const referred = reader.take(/\\(?![0-7]{3})([1-9]\d?)|\(\?P=([^)]*)\)/y);
  if (referred) {
    const [, number, name = ''] = referred;
    return reference(parser, flags, number ? Number(number) : parser.names.get(name), start);
  }
  if (reader.eat('(')) return readGroup(parser, flags, start);
  const set = readSet(reader, flags, parser.globalFlags);
  parser.ranges += set.ranges.length;
  if (parser.ranges > MAX_RANGES) throw patternTooLarge();
  return set;
}

function reference(
  parser: Parser,
  flags: PatternFlags,
  index: number | undefined,
  offset: number,
): PatternNode {
  const text = parser.reader.since(offset);
  const width = index && parser.widths[index - 1];
  if (!width) {
    const hint = 'A backreference must come after the ")" of its group.';
    throw new PatternError(`${text} refers to no finished group`, hint, offset);
  }
  if (index > parser.groupsBeforeLookbehind) {
    const hint = 'Move the group in front of the lookbehind.';
    throw new PatternError(`${text} refers to a group in the same lookbehind`, hint, offset);
  }
  if (flags.ignoreCase) {
    const hint = `Write (?-i:${text}) to require the same case.`;
    throw new PatternError('Backreferences are not supported under the i flag', hint, offset);
  }
  return { kind: 'reference', index, width, offset };
}

function readGroup(parser: Parser, flags: PatternFlags, start: number): PatternNode {
  const { reader } = parser;
  if (!reader.eat('?')) return readCapture(parser, flags, start);
  const named = reader.take(/P<([^>]*)>/y);
  if (named) return readCapture(parser, flags, start, named[1]);
  const look = reader.take(/<?[=!]/y);
  if (look) return readLook(parser, flags, start, look[0]);
  const scoped = reader.take(/([a-zA-Z]*)(?:-([a-zA-Z]+))?:/y);
  if (scoped) {
    const inner = changeFlags(flags, scoped[1] ?? '', scoped[2] ?? '', start);
    return readGroupBody(parser, inner, start);
  }
  for (const [opening, problem, hint] of BAD_GROUPS) {
    if (reader.take(opening)) throw new PatternError(problem, hint, start);
  }
  const hint = 'Write (?:...) for a plain group, or \\( to match a parenthesis.';
  throw new PatternError(`Unknown kind of group (?${reader.peek()}`, hint, start);
}

function readCapture(
  parser: Parser,
  flags: PatternFlags,
  start: number,
  name?: string,
): PatternNode {
  const index = parser.widths.push(undefined);
  if (name !== undefined) {
    if (!IDENTIFIER.test(name)) {
      const hint = 'Use letters, digits and "_", and do not start with a digit.';
      throw new PatternError(`Bad group name "${name}"`, hint, start);
    }
    if (parser.names.has(name)) {
      throw new PatternError(`Two groups are named "${name}"`, 'Rename one of them.', start);
    }
    parser.names.set(name, index);
  }
  const body = readGroupBody(parser, flags, start);
  parser.widths[index - 1] = widthOf(body);
  return { kind: 'group', body, index };
}

function readLook(
  parser: Parser,
  flags: PatternFlags,
  start: number,
  opening: string,
): PatternNode {
  const behind = opening.startsWith('<');
  const outer = parser.groupsBeforeLookbehind;
  if (behind) parser.groupsBeforeLookbehind = Math.min(outer, parser.widths.length);
  const body = readGroupBody(parser, flags, start);
  parser.groupsBeforeLookbehind = outer;
  const [min, max] = widthOf(body);
  if (behind && (min !== max || max > MAX_COUNT)) {
    const hint = 'Write one lookbehind for each length, as in (?<!a)(?<!bc).';
    throw new PatternError('A lookbehind must match a fixed number of characters', hint, start);
  }
  return { kind: 'look', body, behind, negated: opening.endsWith('!') };
}

function readGroupBody(parser: Parser, flags: PatternFlags, start: number): PatternNode {
  if (++parser.depth > MAX_DEPTH) {
    const problem = `Groups are nested more than ${MAX_DEPTH} deep`;
    throw new PatternError(problem, 'Split the pattern into several sections.', start);
  }
  const body = readChoice(parser, flags);
  parser.depth--;
  if (parser.reader.eat(')')) return body;
  const hint = 'Close it with ")", or write \\( to match a parenthesis.';
  throw new PatternError('The group is not closed', hint, start);
}
