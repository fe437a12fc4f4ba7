import type { Enforcer } from '@bylaw/core';
import { withRelated } from '../resources/given.js';
import { Solver } from '../solver/solver.js';
import { diffActions } from './actions.js';
import { diffProtections } from './protections.js';
import { diffResources } from './resources.js';
import { sideOf } from './sides.js';
import { diffStatements } from './statements.js';
import type { Diff, DiffOptions } from './types.js';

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
  options: DiffOptions = {},
): Diff {
  const before = sideOf(oldEnforcer);
  const after = sideOf(newEnforcer);
  const resources = withRelated('diff', options.resources);
  const solver = new Solver(options);
  const parts = [diffActions, diffProtections, diffStatements];
  const changes = parts.flatMap((part) => part(solver, before, after));
  return { changes: [...changes, ...diffResources(solver, before, after, resources)] };
}
