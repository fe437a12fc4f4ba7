import type { Condition } from '../condition.js';
import { labelOf, mapChildren, pathsOf } from '../kinds.js';

const KNOWN = [new WeakMap<Condition, Condition>(), new WeakMap<Condition, Condition>()] as const;

/**
 * The condition with every check on `next` taken in the caller's favour. It denies those whom no
 * write could help, before the write is known. A condition that does not read `next` is returned.
 */
export function beforeWrite(condition: Condition, isNegated = false): Condition {
  const known = KNOWN[isNegated ? 1 : 0];
  let result = known.get(condition);
  if (!result) known.set(condition, (result = assume(condition, isNegated)));
  return result;
}

export function readsNext(condition: Condition): boolean {
  return beforeWrite(condition) !== condition;
}

function assume(condition: Condition, isNegated: boolean): Condition {
  if (pathsOf(condition).some(({ root }) => root === 'next'))
    return { kind: 'constant', value: !isNegated, text: labelOf(condition) };
  // The rule under `on` has no `next`.
  if (condition.kind === 'on') return condition;
  let isChanged = false;
  const copy = mapChildren(condition, (child) => {
    const replaced = beforeWrite(child, isNegated !== (condition.kind === 'not'));
    isChanged ||= replaced !== child;
    return replaced;
  });
  return isChanged ? copy : condition;
}
