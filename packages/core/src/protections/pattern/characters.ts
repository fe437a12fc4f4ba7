// Reads the parts of a pattern that match one character: literals, escapes and classes.
import type { PatternFlags } from './flags.js';
import { LAST_CODE_POINT, codeOf, rangesCover, invert, merge, type Ranges } from './ranges.js';
import { PatternError, type PatternReader } from './reader.js';
import type { SetNode } from './tree.js';
import { categoryRanges, ignoreCase, lower } from './unicode.js';

/** Ranges as written, and the letters of categories such as `\w`. */
interface Members {
  ranges: [number, number][];
  categories: Set<string>;
  negated: boolean;
}

// \b gets here only inside a class, where it is a backspace.
const CONTROLS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const HEX_DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };
const NO_UNICODE_PROPERTIES =
  'Python has no Unicode properties. Use \\w, \\d, or [^\\W\\d_] for a letter.';
const ESCAPE_HINTS: Record<string, string> = {
  p: NO_UNICODE_PROPERTIES,
  P: NO_UNICODE_PROPERTIES,
  z: 'Write \\Z for the end of the name.',
  k: 'Write (?P=name) to refer to a named group.',
  Q: 'Put a backslash before each special character.',
};

export function readSet(
  reader: PatternReader,
  flags: PatternFlags,
  globalFlags: PatternFlags,
): SetNode {
  const start = reader.offset;
  const members: Members = { ranges: [], categories: new Set(), negated: false };
  if (reader.eat('[')) readClass(reader, members);
  else add(members, readMember(reader));

  // Python 3.11 matches such a capital or not, depending on how it optimises the pattern.
  const isWideCapital = ([low, high]: [number, number]): boolean =>
    low === high && low > 0xffff && lower(low) !== low;
  if (flags.ignoreCase && !flags.ascii && members.ranges.some(isWideCapital)) {
    throw new PatternError(
      'A capital letter beyond U+FFFF is not supported under the i flag',
      'Write the letter in lower case.',
      start,
    );
  }

  const ranges = resolve(members, flags);
  const unsafeFirst =
    flags.ascii !== globalFlags.ascii &&
    members.categories.size > 0 &&
    !rangesCover(resolve(members, { ...flags, ascii: globalFlags.ascii }), ranges);
  return { kind: 'set', ranges, unsafeFirstAt: unsafeFirst ? start : undefined };
}

function resolve({ ranges, categories, negated }: Members, flags: PatternFlags): Ranges {
  const all = [
    ...(flags.ignoreCase ? ignoreCase(ranges, flags.ascii) : ranges),
    ...[...categories].flatMap((letter) => categoryRanges(letter, flags.ascii)),
  ];
  return negated ? invert(all) : merge(all);
}

function add(members: Members, member: number | string): void {
  if (typeof member === 'string') members.categories.add(member);
  else members.ranges.push([member, member]);
}

function readClass(reader: PatternReader, members: Members): void {
  const open = reader.offset - 1;
  members.negated = reader.eat('^');
  // A "]" that comes first is a member.
  do {
    if (reader.peek() === '') {
      const hint = 'Close it with "]", or write \\[ to match a bracket.';
      throw new PatternError('The character class is not closed', hint, open);
    }
    const start = reader.offset;
    const low = readMember(reader);
    if (!reader.take(/-(?=[^\]])/y)) {
      add(members, low);
      continue;
    }
    const high = readMember(reader);
    if (typeof low === 'string' || typeof high === 'string' || high < low) {
      const hint = 'A range runs from a lower character to a higher one. Write \\- for a hyphen.';
      throw new PatternError(`Bad character range ${reader.since(start)}`, hint, start);
    }
    members.ranges.push([low, high]);
  } while (!reader.eat(']'));
}

/** Returns a code point, or the letter of a category. */
function readMember(reader: PatternReader): number | string {
  const start = reader.offset;
  if (!reader.eat('\\')) return codeOf(reader.next());
  const bad = (hint: string): never => {
    throw new PatternError(`Bad escape ${reader.since(start)}`, hint, start);
  };

  const octal = reader.take(/[0-7]{1,3}/y);
  if (octal) {
    const code = parseInt(octal[0], 8);
    return code <= 0o377 ? code : bad('Octal escapes end at \\377. Use \\u and four hex digits.');
  }
  const char = reader.next();
  const digits = HEX_DIGITS[char];
  if (digits) {
    const hex = reader.take(new RegExp(`[0-9a-fA-F]{${digits}}`, 'y'));
    if (!hex) return bad(`\\${char} takes exactly ${digits} hexadecimal digits.`);
    const code = parseInt(hex[0], 16);
    return code <= LAST_CODE_POINT ? code : bad('Unicode ends at \\U0010FFFF.');
  }
  if (char === 'N') {
    const hint = 'Write the character itself, or \\u and its four hexadecimal digits.';
    throw new PatternError('Named characters (\\N{...}) are not supported', hint, start);
  }
  if (/[dswDSW]/.test(char)) return char;
  if (/[^a-zA-Z0-9]/.test(char)) return codeOf(char);
  return CONTROLS[char] ?? bad(ESCAPE_HINTS[char] ?? 'Write \\\\ to match a backslash.');
}
