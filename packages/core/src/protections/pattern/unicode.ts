// Python's character categories and case rules, derived on first use from the runtime's Unicode data.
import { codeOf, rangesContain, invert, merge, type Ranges } from './ranges.js';

/* eslint-disable no-control-regex */
const CATEGORIES = {
  d: { ascii: /\d/, unicode: /\p{Nd}/u },
  s: { ascii: /[\t-\r ]/, unicode: /[\p{White_Space}\x1c-\x1f]/u },
  w: { ascii: /\w/, unicode: /[\p{L}\p{N}_]/u },
};
/* eslint-enable no-control-regex */

/** Later planes hold no letter, digit or space. */
const END_OF_LETTERS = 0x40000;
const END_OF_CASES = 0x20000;

const scanned = new Map<RegExp, Ranges>();

function scan(test: RegExp, end: number): Ranges {
  const known = scanned.get(test);
  if (known) return known;
  const found: [number, number][] = [];
  for (let code = 0; code < end; code++) {
    if (!test.test(String.fromCodePoint(code))) continue;
    const last = found.at(-1);
    if (last?.[1] === code - 1) last[1] = code;
    else found.push([code, code]);
  }
  scanned.set(test, found);
  return found;
}

/** What `\d`, `\s`, `\w` or one of their upper-case negations matches. */
export function categoryRanges(letter: string, ascii: boolean): Ranges {
  const name = letter.toLowerCase() as keyof typeof CATEGORIES;
  const tests = CATEGORIES[name];
  const ranges = ascii ? scan(tests.ascii, 0x80) : scan(tests.unicode, END_OF_LETTERS);
  return name === letter ? ranges : invert(ranges);
}

export function wordClass(ascii: boolean): RegExp {
  return ascii ? CATEGORIES.w.ascii : CATEGORIES.w.unicode;
}

// Where a mapping gives several characters, as for İ and ß, Python takes the first.
export const lower = (code: number): number => codeOf(String.fromCodePoint(code).toLowerCase());
const upper = (code: number): number => codeOf(String.fromCodePoint(code).toUpperCase());

let families: Map<number, number[]> | undefined;

/** Maps each character that has case to all those that Python takes for the same letter. */
function caseFamilies(): Map<number, number[]> {
  if (families) return families;
  families = new Map();
  const byCapital = new Map<string, number[]>();
  for (const [low, high] of scan(/\p{Changes_When_Casemapped}/u, END_OF_CASES)) {
    for (let code = low; code <= high; code++) {
      const capital = String.fromCodePoint(lower(code)).toUpperCase();
      const family = byCapital.get(capital) ?? [];
      family.push(code);
      byCapital.set(capital, family);
      families.set(code, family);
    }
  }
  return families;
}

/** Adds the characters that match the ranges when case is ignored. */
export function ignoreCase(ranges: Ranges, ascii: boolean): Ranges {
  const cased = caseFamilies();
  const added = new Set<number>();
  for (const [low, high] of merge(ranges)) {
    for (const code of low === high ? [low] : cased.keys()) {
      if (code < low || code > high) continue;
      for (const other of cased.get(code) ?? []) {
        if (!ascii || (code < 0x80 && other < 0x80)) added.add(other);
      }
    }
  }
  // For a range that ends beyond U+FFFF Python also tries the Unicode capital, even in ASCII mode.
  const wide = merge(ranges.filter(([low, high]) => low < high && high > 0xffff));
  for (const code of wide.length > 0 ? cased.keys() : []) {
    if (rangesContain(wide, upper(ascii ? code : lower(code)))) added.add(code);
  }
  return [...ranges, ...[...added].map((code) => [code, code] as const)];
}
