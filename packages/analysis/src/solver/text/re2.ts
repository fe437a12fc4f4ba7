import type { Ranges } from '@bylaw/core/internal';
import { RE2JS } from 're2js';
import { ANY_CHARACTER, type Assertion, type Program, type ProgramStep } from './automaton.js';
import { languageOf, type Language } from './language.js';

/** An instruction of RE2's compiled program, whose class has the number of each operation. */
interface Instruction {
  readonly constructor: Readonly<Record<string, unknown>>;
  readonly op: number;
  readonly out: number;
  readonly arg: number;
  readonly runes: ArrayLike<number>;
  matchRune(code: number): boolean;
}

/** By RE2's flags for them. */
const ASSERTIONS = new Map<number, Assertion>([
  [1, 'lineStart'],
  [2, 'lineEnd'],
  [4, 'textStart'],
  [8, 'textEnd'],
  [16, { negated: false, ascii: true }],
  [32, { negated: true, ascii: true }],
]);
const BUT_NEWLINE: Ranges = [
  [0, 9],
  [11, 0x10ffff],
];
/** The long s and the Kelvin sign, the only cases of ASCII letters beyond it. */
const ODD_CASES = [0x17f, 0x212a];
const END_OF_CASES = 0x20000;

/** The texts that a pattern of a statement matches. */
export function re2Language(pattern: { source: string; test(text: string): boolean }): Language {
  return languageOf(
    `re2 ${pattern.source}`,
    (text) => pattern.test(text),
    () => re2Program(pattern.source),
  );
}

function re2Program(source: string): Program {
  const { inst, start } = RE2JS.compile(source).re2().prog as {
    inst: Instruction[];
    start: number;
  };
  return { start, steps: inst.map(stepOf) };
}

function stepOf(instruction: Instruction): ProgramStep {
  const { op, out, arg, constructor: ops } = instruction;
  const next = [out];
  const assert = ASSERTIONS.get(arg);
  if (op === ops.MATCH) return { accepts: true, next: [] };
  if (op === ops.FAIL) return { next: [] };
  if (op === ops.NOP || op === ops.CAPTURE) return { next };
  if (op === ops.ALT || op === ops.ALT_MATCH) return { next: [out, arg] };
  if (op === ops.EMPTY_WIDTH && assert) return { assert, next };
  if (op === ops.RUNE_ANY) return { read: ANY_CHARACTER, next };
  if (op === ops.RUNE_ANY_NOT_NL) return { read: BUT_NEWLINE, next };
  if (op === ops.RUNE || op === ops.RUNE1) return { read: rangesOf(instruction), next };
  throw new Error(`This version of re2js has an instruction that is not known here: ${op}.`);
}

function rangesOf(instruction: Instruction): Ranges {
  const runes = Array.from(instruction.runes);
  const [only = 0] = runes;
  if (runes.length !== 1) {
    return runes.flatMap((low, at) => (at % 2 === 0 ? [[low, runes[at + 1] ?? low] as const] : []));
  }
  // One character, which may stand for all its cases.
  const cases = only < 0x80 ? [only, only ^ 0x20, ...ODD_CASES] : Array(END_OF_CASES).keys();
  const matching = [...new Set([only, ...cases])].filter((code) => instruction.matchRune(code));
  return matching.map((code) => [code, code]);
}
