import { childrenOf, isConnective, labelOf, type Condition } from '@bylaw/core/internal';

/**
 * A text that two rules share if they differ only in layout, parentheses, order or the list form.
 * References are not followed: `role:admin` in place of `rule:is_admin` is a choice.
 */
export function formOf(condition: Condition, known: Map<Condition, string>): string {
  let form = known.get(condition);
  if (form === undefined) known.set(condition, (form = computeForm(condition, known)));
  return form;
}

function computeForm(condition: Condition, known: Map<Condition, string>): string {
  const { kind } = condition;
  if (isConnective(condition)) {
    const flatten = (part: Condition): readonly Condition[] =>
      part.kind === kind && kind !== 'not' ? childrenOf(part).flatMap(flatten) : [part];
    const parts = childrenOf(condition).flatMap(flatten);
    return `${kind}(${[...new Set(parts.map((part) => formOf(part, known)))].sort().join()})`;
  }
  if (kind === 'test') return JSON.stringify(condition, withoutLayout);
  if (kind === 'some' || kind === 'every' || kind === 'on') {
    const head = JSON.stringify({ ...condition, condition: undefined }, withoutLayout);
    return `${head}(${formOf(condition.condition, known)})`;
  }
  const text = labelOf(condition);
  return JSON.stringify(kind === 'role' && !text.includes('%') ? text.toLowerCase() : text);
}

/** An expression and its paths keep how they were written under `text`. JSON has no bigint. */
function withoutLayout(key: string, value: unknown): unknown {
  if (key === 'text') return undefined;
  return typeof value === 'bigint' ? [String(value)] : value;
}
