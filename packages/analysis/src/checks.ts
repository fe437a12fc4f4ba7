import { childrenOf, isConnective, type Condition } from '@bylaw/core/internal';

/** The checks and references that a rule's condition names itself, from left to right. */
export function directChecksOf(condition: Condition, found: Condition[] = []): Condition[] {
  if (isConnective(condition)) {
    for (const child of childrenOf(condition)) directChecksOf(child, found);
  } else {
    found.push(condition);
  }
  return found;
}
