import type { Condition } from './condition.js';
import { nodesOf, pathsOf } from './kinds.js';

const known = new WeakMap<Condition, boolean>();

/** Whether a condition reads a path, and so is not made of older checks alone. */
export function hasExpression(condition: Condition): boolean {
  let result = known.get(condition);
  if (result === undefined) {
    result = [...nodesOf(condition)].some((node) => pathsOf(node).length > 0);
    known.set(condition, result);
  }
  return result;
}
