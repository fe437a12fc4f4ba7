import type { Enforcer } from '@bylaw/core';
import { Solver } from '../solver/solver.js';
import type { AnalysisOptions } from '../solver/types.js';
import { diffActions } from './actions.js';
import { diffProtections } from './protections.js';
import { sideOf } from './sides.js';
import { diffStatements } from './statements.js';
import type { Diff } from './types.js';

/**
 * Compares what two policies mean. What it leaves out is proved unchanged. It makes no request, and
 * calls no custom check.
 *
 * @example
 * const { changes } = diff(running, createEnforcer({ rules: edited }));
 * const isSafe = changes.every(({ verdict }) => verdict === 'narrower');
 */
export function diff(
  oldEnforcer: Enforcer<string>,
  newEnforcer: Enforcer<string>,
  options: AnalysisOptions = {},
): Diff {
  const before = sideOf(oldEnforcer);
  const after = sideOf(newEnforcer);
  const solver = new Solver(options);
  const parts = [diffActions, diffProtections, diffStatements];
  return { changes: parts.flatMap((part) => part(solver, before, after)) };
}
