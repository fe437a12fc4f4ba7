import { backtrackingMatcher } from './backtracking.js';
import { checkExactness } from './exactness.js';
import { linearMatcher } from './linear.js';
import { parsePattern } from './parse.js';
import { PatternError, patternTooLarge } from './reader.js';
import type { PatternNode } from './tree.js';

export interface Pattern {
  readonly source: string;
  /** False if matching backtracks, so that a crafted name can make it slow. */
  readonly linear: boolean;
  /** Python's `re.search`. */
  test(name: string): boolean;
}

export interface PatternProblem {
  problem: string;
  hint: string;
  /** Where in the source the problem starts. */
  offset: number;
}

const MAX_LENGTH = 20_000;
/** Of the pattern with its counted repeats written out. */
const MAX_SIZE = 20_000;

/** Compiles a pattern of Python 3.11's `re`. Never throws. */
export function compilePattern(source: string): Pattern | PatternProblem {
  try {
    if (source.length > MAX_LENGTH) throw patternTooLarge();
    const tree = parsePattern(source);
    if (sizeOf(tree) > MAX_SIZE) throw patternTooLarge();
    checkExactness(tree);
    const linear = linearMatcher(tree);
    return { source, linear: linear !== undefined, test: linear ?? backtrackingMatcher(tree) };
  } catch (error) {
    // The engines are given only valid syntax, so what they refuse is beyond their own limits.
    const { message, hint, offset } = error instanceof PatternError ? error : patternTooLarge();
    return { problem: message, hint, offset };
  }
}

function sizeOf(node: PatternNode): number {
  if ('items' in node) return node.items.reduce((sum, item) => sum + sizeOf(item), 0) || 1;
  if (node.kind !== 'repeat') return 'body' in node ? sizeOf(node.body) : 1;
  return sizeOf(node.body) * Math.max(1, node.max === Infinity ? node.min : node.max);
}
