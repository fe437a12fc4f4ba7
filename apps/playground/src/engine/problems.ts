import type { Finding } from '@bylaw/analysis';
import { PolicyError } from '@bylaw/core';
import { kindOfFile } from '../workspace/workspace.js';
import type { Problem } from './types.js';

/** What was read, unless there are errors among the problems. */
export interface Reading<Value> {
  readonly value?: Value;
  readonly problems: readonly Problem[];
}

export function problemOf({ file, excerpt = '', ...finding }: Finding): Problem {
  // Only the underline of its excerpt says where a diagnostic ends.
  const length = excerpt.length - excerpt.lastIndexOf(' ') - 1;
  return { ...finding, editor: kindOfFile(file) ?? 'settings', length: Math.max(length, 1) };
}

export function reading<Value>(read: () => Value): Reading<Value> {
  try {
    return { value: read(), problems: [] };
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    return { problems: error.diagnostics.map(problemOf) };
  }
}
