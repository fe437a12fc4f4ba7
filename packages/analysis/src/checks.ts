import { childrenOf, type Condition } from '@bylaw/core/internal';

/** The checks and references that a rule's condition names itself, from left to right. */
export function checksOf(condition: Condition, found: Condition[] = []): Condition[] {
  if (condition.kind === 'and' || condition.kind === 'or' || condition.kind === 'not') {
    for (const child of childrenOf(condition)) checksOf(child, found);
  } else {
    found.push(condition);
  }
  return found;
}

/** A check as a rule writes it. */
export function textOfCheck(check: Condition): string {
  if (check.kind === 'rule') return `rule:${check.name}`;
  return 'text' in check ? check.text : check.kind;
}
