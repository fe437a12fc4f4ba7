import { childrenOf, isConnective, type Condition } from '@bylaw/core/internal';

/**
 * The checks and references that a rule's condition names itself, from left to right. A `some`, an
 * `every` or an `on` is followed by those inside it, which may be about an item or another object.
 */
export function directChecksOf(condition: Condition, found: Condition[] = []): Condition[] {
  if (!isConnective(condition)) found.push(condition);
  if (condition.kind !== 'rule')
    for (const child of childrenOf(condition)) directChecksOf(child, found);
  return found;
}
