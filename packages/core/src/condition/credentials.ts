import type { CredentialPath, Credentials, ScopeType } from './condition.js';
import { isMap, isObject, isThenable, itemsOf, lookup } from './lookup.js';
import { textOf } from './text.js';

/** `'fault'` stands for credentials of a shape that the check cannot read. */
export type Match = boolean | 'fault';

/** Whether `roles` holds `role`, which is in lower case. */
export function holdsRole(roles: unknown, role: string | undefined): Match {
  if (roles === undefined) return false;
  if (typeof roles === 'string') return roles.toLowerCase() === role;
  const held = itemsOf(roles);
  if (held === undefined) return 'fault';
  let found = false;
  for (const one of held) {
    if (typeof one !== 'string') return 'fault';
    found ||= one === role || one.toLowerCase() === role;
  }
  return found;
}

/** The value at which a credential's path starts. */
export function rootOf(credentials: Credentials, { names }: CredentialPath): unknown {
  for (const name of names) {
    const value = name === 'system' ? systemOf(credentials) : lookup(credentials, name);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** Whether `path` leads from `value` to `text`. Along the way, a list matches if any item does. */
export function leadsTo(
  value: unknown,
  path: readonly string[],
  text: string | undefined,
  nullMatches: boolean,
  index = 0,
): Match {
  const items = itemsOf(value);
  if (items === undefined) return itemLeadsTo(value, path, text, nullMatches, index);
  for (const item of items) {
    const match = itemLeadsTo(item, path, text, nullMatches, index);
    if (match !== false) return match;
  }
  return false;
}

function itemLeadsTo(
  item: unknown,
  path: readonly string[],
  text: string | undefined,
  nullMatches: boolean,
  index: number,
): Match {
  if (item === undefined) return false;
  const name = path[index];
  if (name === undefined) {
    return text !== undefined && (nullMatches || item !== null) && textOf(item) === text;
  }
  if (!isObject(item) || Array.isArray(item)) return 'fault';
  return leadsTo(lookup(item, name), path, text, nullMatches, index + 1);
}

/** The texts for which `leadsTo` is true, and whether it is a fault for every other. */
export function textsAt(
  credentials: Credentials,
  credential: CredentialPath,
  nullMatches: boolean,
): { texts: string[]; faulty: boolean } {
  const root = rootOf(credentials, credential);
  const { path } = credential;
  const texts = valuesAt(credentials, credential).flatMap((value) =>
    value === null && !nullMatches ? [] : (textOf(value) ?? []),
  );
  const faulty = leadsTo(root, path, undefined, nullMatches) === 'fault';
  // A list is searched in order, so a fault hides the items behind it.
  const isReached = (text: string): boolean =>
    !faulty || leadsTo(root, path, text, nullMatches) === true;
  return { texts: [...new Set(texts)].filter(isReached), faulty };
}

/** Every value that a path leads to. */
export function valuesAt(credentials: Credentials, credential: CredentialPath): unknown[] {
  const spread = (value: unknown): readonly unknown[] => itemsOf(value) ?? [value];
  let values = spread(rootOf(credentials, credential));
  for (const name of credential.path) {
    values = values.flatMap((value) => (isObject(value) ? spread(lookup(value, name)) : []));
  }
  return values.filter((value) => value !== undefined);
}

/** oslo.policy copies `system_scope` over `system` before it decides, and real rules rely on it. */
export function systemOf(credentials: Credentials): unknown {
  const scope = lookup(credentials, 'system_scope');
  if (isGiven(scope)) return scope;
  const system = lookup(credentials, 'system');
  // A promise looks empty, but must not pass for a scope that is missing.
  return system === undefined && isThenable(scope) ? scope : system;
}

export function scopeOf(credentials: Credentials): ScopeType {
  if (isGiven(systemOf(credentials))) return 'system';
  return isGiven(lookup(credentials, 'domain_id')) ? 'domain' : 'project';
}

/** Python's truth: an empty list or mapping counts as nothing. */
function isGiven(value: unknown): boolean {
  if (!isObject(value)) return Boolean(value);
  if (isMap(value)) return value.size > 0;
  return (itemsOf(value) ?? Object.keys(value)).length > 0 || textOf(value) !== undefined;
}
