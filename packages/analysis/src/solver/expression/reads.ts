import {
  childrenOf,
  credentialPathsOf,
  nodesOf,
  pathsOf,
  type Condition,
} from '@bylaw/core/internal';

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

/**
 * Whether an expression and an older check read the same credential. A shape that the older check
 * cannot read then counts, since it may be just the one that the expression asks for.
 */
export function sharesCredential(conditions: readonly Condition[]): boolean {
  if (!conditions.some(hasExpression)) return false;
  const nodes = [...nodesOf({ kind: 'and', conditions })];
  const older = new Set(nodes.flatMap(olderCredentialsOf));
  return nodes.flatMap(pathsOf).some(({ root, item, steps: [name] }) => {
    if (root !== 'caller' || item !== undefined) return false;
    return name === undefined ? older.size > 0 : older.has(name);
  });
}

function isExpression({ kind }: Condition): boolean {
  return kind === 'test' || kind === 'some' || kind === 'every' || kind === 'on';
}

function olderCredentialsOf(check: Condition): readonly string[] {
  if (check.kind === 'role') return ['roles', 'service_roles', 'role'];
  const names = credentialPathsOf(check).flatMap((credential) => credential.names);
  return names.includes('system') ? [...names, 'system_scope'] : names;
}
