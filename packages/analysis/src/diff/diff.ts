import type { Enforcer } from '@bylaw/core';
import type { AnalysisOptions } from '../solver/types.js';
import type { Diff } from './types.js';

export function diff(
  _old: Enforcer<string>,
  _new: Enforcer<string>,
  _options?: AnalysisOptions,
): Diff {
  throw new Error('diff is not built yet.');
}
