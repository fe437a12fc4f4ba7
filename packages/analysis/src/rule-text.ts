import { labelOf, type Condition } from '@bylaw/core/internal';

/** A condition as a rule writes it. Unlike its label, this has the body of a `some` or an `every`. */
export function ruleTextOf(condition: Condition): string {
  if (condition.kind === 'some' || condition.kind === 'every')
    return `${condition.text} (${ruleTextOf(condition.condition)})`;
  if (condition.kind === 'not') return `not ${partTextOf(condition.condition)}`;
  if (condition.kind === 'and' || condition.kind === 'or')
    return condition.conditions.map(partTextOf).join(` ${condition.kind} `);
  // A URL may have a password in it.
  if (condition.kind === 'remote') return condition.text.replace(/\/\/[^/@]*@/, '//');
  return labelOf(condition);
}

function partTextOf(part: Condition): string {
  return part.kind === 'and' || part.kind === 'or' ? `(${ruleTextOf(part)})` : ruleTextOf(part);
}
