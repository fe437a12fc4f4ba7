import type { Condition } from './condition.js';
import { childrenOf, isScope } from './kinds.js';

const known = new WeakMap<Condition, boolean>();

/** Whether a condition, or a rule that it refers to, has an expression. */
export function hasExpression(root: Condition): boolean {
  const answer = known.get(root);
  if (answer !== undefined) return answer;
  // Children first, without recursion, so that many actions over one huge rule take linear time.
  const stack = [root];
  for (let condition = stack.at(-1); condition; condition = stack.at(-1)) {
    const children = known.has(condition) ? [] : childrenOf(condition);
    const open = children.filter((child) => !known.has(child));
    for (const child of open) stack.push(child);
    if (open.length > 0) continue;
    if (!known.has(condition))
      known.set(condition, isExpression(condition) || children.some((one) => known.get(one)));
    stack.pop();
  }
  return known.get(root) ?? false;
}

function isExpression(condition: Condition): boolean {
  return condition.kind === 'test' || isScope(condition);
}
