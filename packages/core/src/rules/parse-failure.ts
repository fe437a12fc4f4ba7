import type { Span } from '../source/source.js';
import { invalidRule } from './invalid-rule.js';
import type { RuleFinding } from './lowering.js';

/** Ends the parsing of one rule. */
export class ParseFailure extends Error {
  constructor(readonly finding: RuleFinding) {
    super(finding.message);
  }
}

export function parseFailure({ start, end }: Span, message: string, hint: string): ParseFailure {
  return new ParseFailure({ ...invalidRule(message, hint), start, end, level: 'mistake' });
}
