import {
  hasExpression,
  credentialPathsOf,
  nodesOf,
  pathsOf,
  type Condition,
} from '@bylaw/core/internal';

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

function olderCredentialsOf(check: Condition): readonly string[] {
  if (check.kind === 'role') return ['roles', 'service_roles', 'role'];
  const names = credentialPathsOf(check).flatMap((credential) => credential.names);
  return names.includes('system') ? [...names, 'system_scope'] : names;
}
