import {
  couldBeStoredAlike,
  fitsRuns,
  lenientNumeralOf,
  normalized,
  type Ranges,
} from '@bylaw/core/internal';
import { ANY_CHARACTER, type Program, type ProgramStep } from '../text/automaton.js';
import { languageOf, type Language } from '../text/language.js';
import type { Scale } from './magnitudes.js';

/** One character of a set, or with `isRepeated` any number of them. */
interface Piece {
  readonly set: Ranges;
  readonly isRepeated?: boolean;
}

/** What a database may drop, or turn into other characters: all but printable ASCII. */
const UNUSUAL: Ranges = [
  [0, 31],
  [127, 0x10ffff],
];
const KELVIN_SIGN = '\u212a';

/** The texts that fit a pattern of `like`, given as the runs between its wildcards. */
export function wildcardLanguage(runs: readonly string[]): Language {
  const compile = (): Program =>
    programOf(
      runs.flatMap((run, at) => [
        ...(at > 0 ? [{ set: ANY_CHARACTER, isRepeated: true }] : []),
        ...Array.from(run, (char) => ({ set: setOf(char) })),
      ]),
    );
  const test = (text: string): boolean => fitsRuns(text, runs);
  return { ...languageOf(`like ${JSON.stringify(runs)}`, test, compile), example: runs.join('a') };
}

/** The texts that are a role in any letter case. Beyond ASCII, case depends on the neighbours. */
export function foldedLanguage(role: string): Language | undefined {
  const lower = role.toLowerCase();
  if (/[^ -~]/.test(lower)) return undefined;
  const pieces = Array.from(lower, (char) => ({
    set: setOf(char + char.toUpperCase() + (char === 'k' ? KELVIN_SIGN : '')),
  }));
  const test = (text: string): boolean => text.toLowerCase() === lower;
  return languageOf(`role ${lower}`, test, () => programOf(pieces));
}

// The automata of the next two accept too much, so they may only be asked to match.

/** The texts that a database could take for this one. */
export function alikeLanguage(text: string): Language {
  const key = normalized(text);
  const test = (other: string): boolean => couldBeStoredAlike(text, other);
  const hasManySpellings = lenientNumeralOf(key) !== undefined || /^[\da-f]{32}$/.test(key);
  const set = [...setOf('0123456789abcdefoxABCDEFOX+-.{} '), ...UNUSUAL].sort(([a], [b]) => a - b);
  const compile = (): Program =>
    hasManySpellings ? programOf([{ set, isRepeated: true }]) : alikeProgram(key);
  return languageOf(`alike ${key}`, test, compile);
}

/** The texts that have the characters of a numeral, or of a time. */
export function scaleLanguage(scale: Scale, test: (text: string) => boolean): Language {
  const digit = { set: setOf('0123456789') };
  const date = Array.from('0000-00-00', (char) => (char === '0' ? digit : { set: setOf(char) }));
  const pieces =
    scale === 'numeral'
      ? [{ set: setOf('0123456789+-.eE'), isRepeated: true }, digit]
      : [...date, { set: setOf('0123456789+-.:TZ'), isRepeated: true }];
  return languageOf(scale, test, () => programOf(pieces));
}

function programOf(pieces: readonly Piece[]): Program {
  const steps: ProgramStep[] = [{ assert: 'textStart', next: [1] }];
  for (const { set, isRepeated } of pieces) {
    const at = steps.length;
    if (isRepeated) steps.push({ next: [at + 1, at + 2] }, { read: set, next: [at] });
    else steps.push({ read: set, next: [at + 1] });
  }
  steps.push({ assert: 'textEnd', next: [steps.length + 1] }, { accepts: true, next: [] });
  return { start: 0, steps };
}

/** Each unusual character may stand for any run of the key, and spaces may stand round it. */
function alikeProgram(key: string): Program {
  const chars = Array.from(key);
  const steps: ProgramStep[] = [{ assert: 'textStart', next: [1] }];
  for (let index = 0; index <= chars.length; index += 1) {
    const [at, char] = [steps.length, chars[index]];
    const isOuter = index === 0 || char === undefined;
    steps.push(
      { next: [at + 1, at + 2, at + 3] },
      { read: isOuter ? setOf(' ') : [], next: [at] },
      char === undefined
        ? { assert: 'textEnd', next: [at + 5] }
        : { read: setOf(char + char.toUpperCase()), next: [at + 5] },
      { read: UNUSUAL, next: [at + 4] },
      { next: char === undefined ? [at] : [at, at + 9] },
    );
  }
  return { start: 0, steps: [...steps, { accepts: true, next: [] }] };
}

function setOf(chars: string): Ranges {
  const codes = new Set(Array.from(chars, (char) => char.codePointAt(0) ?? 0));
  return [...codes].sort((a, b) => a - b).map((code) => [code, code]);
}
