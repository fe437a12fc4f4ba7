import type { Problem } from '../source/reporter.js';

export function invalidRule(message: string, hint: string): Problem {
  return { code: 'invalid-rule', message, hint };
}
