import { isMap, isObject, isThenable, itemsOf, lookup } from '../base/lookup.js';
import type {
  CompareCondition,
  CredentialCondition,
  CredentialPath,
  Credentials,
  ScopeType,
} from './condition.js';
import { Blocked } from './path.js';
import { printerOf, textOf } from './text.js';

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
export function credentialRoot(credentials: Credentials, { names }: CredentialPath): unknown {
  for (const name of names) {
    const value = name === 'system' ? systemOf(credentials) : lookup(credentials, name);
    if (value !== undefined) return value;
  }
  return undefined;
}

type OnCredential = CredentialCondition | CompareCondition;

/** Whether a check's path leads from `value` to `text`. On the way, a list matches if any item does. */
export function pathMatches(
  value: unknown,
  check: OnCredential,
  text: string | undefined,
  index = 0,
): Match {
  const items = itemsOf(value);
  if (items === undefined) return itemMatches(value, check, text, index);
  for (const item of items) {
    const match = itemMatches(item, check, text, index);
    if (match !== false) return match;
  }
  return false;
}

function itemMatches(
  item: unknown,
  check: OnCredential,
  text: string | undefined,
  index: number,
): Match {
  if (item === undefined) return false;
  const name = check.credential.path[index];
  if (name === undefined) return text !== undefined && textFor(check, item) === text;
  if (!isObject(item) || Array.isArray(item)) return 'fault';
  return pathMatches(lookup(item, name), check, text, index + 1);
}

function textFor(check: OnCredential, value: unknown): string | undefined {
  if (value === null && check.kind === 'compare' && !check.nullMatches) return undefined;
  return printerOf(check)(value);
}

/** The texts for which `pathMatches` is true, and whether it gives `'fault'` for all others. */
export function textsAt(
  credentials: Credentials,
  check: CompareCondition,
): { texts: string[]; faulty: boolean } {
  const root = credentialRoot(credentials, check.credential);
  const texts = valuesAt(credentials, check.credential).flatMap(
    (value) => textFor(check, value) ?? [],
  );
  const faulty = pathMatches(root, check, undefined) === 'fault';
  // A list is searched in order, so a fault hides the items behind it.
  const isReached = (text: string): boolean => !faulty || pathMatches(root, check, text) === true;
  return { texts: [...new Set(texts)].filter(isReached), faulty };
}

/** Every value that a path leads to. */
export function valuesAt(credentials: Credentials, credential: CredentialPath): unknown[] {
  const spread = (value: unknown): readonly unknown[] => itemsOf(value) ?? [value];
  let values = spread(credentialRoot(credentials, credential));
  for (const name of credential.path) {
    values = values.flatMap((value) => (isObject(value) ? spread(lookup(value, name)) : []));
  }
  return values.filter((value) => value !== undefined);
}

/** oslo.policy copies `system_scope` over `system` before it decides, and real rules rely on it. */
export function systemOf(credentials: Credentials): unknown {
  const scope = lookup(credentials, 'system_scope');
  if (isTruthyInPython(scope)) return scope;
  const system = lookup(credentials, 'system');
  return system === undefined && looksEmpty(scope) ? scope : system;
}

/** Whether a credential is a promise or `Blocked`. Neither has keys, yet neither is missing. */
export function looksEmpty(value: unknown): boolean {
  return isThenable(value) || value instanceof Blocked;
}

export function scopeOf(credentials: Credentials): ScopeType {
  if (isTruthyInPython(systemOf(credentials))) return 'system';
  return isTruthyInPython(lookup(credentials, 'domain_id')) ? 'domain' : 'project';
}

/** Python's truth: an empty list or mapping counts as nothing. */
function isTruthyInPython(value: unknown): boolean {
  if (!isObject(value)) return Boolean(value);
  if (isMap(value)) return value.size > 0;
  return (itemsOf(value) ?? Object.keys(value)).length > 0 || textOf(value) !== undefined;
}
