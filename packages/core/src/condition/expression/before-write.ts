import type { Condition } from '../condition.js';
import { childrenOf, labelOf, mapChildren, ownNodesOf, pathsOf } from '../kinds.js';

const READS_NEXT = new WeakMap<Condition, boolean>();
const RELAXED = [new WeakMap<Condition, Condition>(), new WeakMap<Condition, Condition>()] as const;

export function readsNext(condition: Condition): boolean {
  let reads = READS_NEXT.get(condition);
  if (reads === undefined)
    READS_NEXT.set(condition, (reads = [...ownNodesOf(condition)].some(isOnNext)));
  return reads;
}

/**
 * The condition with every check on `next` taken in the caller's favour. It denies those whom no
 * write could help, before the write is known. A condition that does not read `next` is returned.
 */
export function beforeWrite(condition: Condition): Condition {
  return readsNext(condition) ? relax(condition) : condition;
}

/** Children first, without recursion: rules can be deeper than this stack would be. */
function relax(root: Condition): Condition {
  const known = (isNegated: boolean): WeakMap<Condition, Condition> => RELAXED[isNegated ? 1 : 0];
  const stack: [Condition, boolean][] = [[root, false]];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const [node, isNegated] = top;
    const below = isNegated !== (node.kind === 'not');
    if (known(isNegated).has(node)) stack.pop();
    else if (isOnNext(node))
      known(isNegated).set(node, { kind: 'constant', value: !isNegated, text: labelOf(node) });
    // The rule under `on` has no `next`.
    else if (node.kind === 'on') known(isNegated).set(node, node);
    else {
      const open = childrenOf(node).filter((child) => !known(below).has(child));
      for (const child of open) stack.push([child, below]);
      if (open.length > 0) continue;
      const relaxed = (child: Condition): Condition => known(below).get(child) ?? child;
      // A node that stays itself keeps the answers of its custom checks for the second decision.
      const isSame = childrenOf(node).every((child) => relaxed(child) === child);
      known(isNegated).set(node, isSame ? node : mapChildren(node, relaxed));
    }
  }
  return known(false).get(root) ?? root;
}

function isOnNext(node: Condition): boolean {
  return pathsOf(node).some(({ root }) => root === 'next');
}
