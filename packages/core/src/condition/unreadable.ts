import { isObject, isThenable, itemsOf, lookup } from '../base/lookup.js';
import { ormOf } from '../base/orms.js';
import type { CredentialPath, Credentials, Slot, Target } from './condition.js';
import { looksEmpty } from './credentials.js';
import { Blocked, hidesName } from './path.js';
import { slotText, slotValue } from './template.js';
import { textOf } from './text.js';
import { claimsKeyOf, isWholeToken, roleClaimOf } from './token.js';

/** A value that leaves a check unknown, and where it is. */
export interface Unreadable {
  readonly side: 'caller' | 'target';
  /** The name or the path, as the policy has it. No part of it comes from a request. */
  readonly name: string;
  /**
   * - `value`: it cannot be compared
   * - `path`: the path cannot go on through it
   * - `number`: the slot takes a number
   * - `id`: it stands where one id should
   * - `roles`: it stands where the name of a role should
   * - `role`: the caller has `role` in place of `roles`
   * - `token`: the credentials are a whole token
   * - `mapping`: the path that maps a claim to it cannot be followed
   */
  readonly problem: 'value' | 'path' | 'number' | 'id' | 'roles' | 'role' | 'token' | 'mapping';
  readonly value?: unknown;
}

export const SINGULAR_ROLE: Unreadable = { side: 'caller', name: 'role', problem: 'role' };

function wholeToken(credentials: Credentials): Unreadable | undefined {
  if (!isWholeToken(credentials)) return undefined;
  return { side: 'caller', name: claimsKeyOf(credentials) ?? '', problem: 'token' };
}

/** Whether a value could still be `null` once loaded: a promise, or an ORM's relation. */
function couldBeNull(value: unknown, isOnPath: boolean): boolean {
  return isThenable(value) || (isOnPath && isObject(value) && ormOf(value) !== undefined);
}

/** The slots whose values cannot be read. One that is missing is not among them. */
export function unreadableSlots(
  slots: readonly Slot[],
  target: Target,
  onlyUnloaded = false,
): Unreadable[] {
  return slots.flatMap((slot): Unreadable | [] => {
    const found = slotValue(slot, target);
    const value = found instanceof Blocked ? found.by : found;
    if (found === undefined) return [];
    if (onlyUnloaded && !couldBeNull(value, found instanceof Blocked)) return [];
    const place = { side: 'target', name: slot.name, value } as const;
    if (found instanceof Blocked) return { ...place, problem: 'path' };
    if (slot.format === 'integer')
      return slotText(slot, value) === undefined ? { ...place, problem: 'number' } : [];
    return textOf(value) === undefined ? { ...place, problem: 'value' } : [];
  });
}

/** The first value that cannot be read at a credential's path, which starts at `root`. */
export function unreadableCredential(
  credentials: Credentials,
  { names, path }: CredentialPath,
  root: unknown,
  onlyUnloaded = false,
): Unreadable | undefined {
  if (root === undefined) return wholeToken(credentials);
  if (typeof root === 'string' && path.length === 0) return undefined;
  const found = findUnreadable(root, path, 0, onlyUnloaded);
  return found && { side: 'caller', name: [names[0], ...path].join('.'), ...found };
}

function findUnreadable(
  start: unknown,
  path: readonly string[],
  index: number,
  onlyUnloaded: boolean,
): Pick<Unreadable, 'problem' | 'value'> | undefined {
  const name = path[index];
  for (const value of itemsOf(start) ?? [start]) {
    if (value === undefined) continue;
    if (value instanceof Blocked) return { problem: 'mapping', value: value.by };
    const counts = !onlyUnloaded || couldBeNull(value, name !== undefined);
    if (name === undefined) {
      if (counts && textOf(value) === undefined) return { problem: 'value', value };
      continue;
    }
    const next = isObject(value) && !Array.isArray(value) ? lookup(value, name) : undefined;
    if (next !== undefined) {
      const found = findUnreadable(next, path, index + 1, onlyUnloaded);
      if (found) return found;
    } else if (counts && (value === null || hidesName(value, name)))
      return { problem: 'path', value };
  }
  return undefined;
}

/** The first value in a credential of roles that is not a string. */
export function unreadableRoles(credentials: Credentials, name: string): Unreadable | undefined {
  return unreadableIn(lookup(credentials, name), name);
}

function unreadableIn(held: unknown, name: string): Unreadable | undefined {
  if (held === undefined) return undefined;
  for (const value of itemsOf(held) ?? [held])
    if (typeof value !== 'string') return { side: 'caller', name, problem: 'roles', value };
  return undefined;
}

/**
 * The roles in the `role` of a caller who has no `roles`, in lower case. They never grant anything,
 * but they make `not role:x` unknown and a deny statement apply. If `role` cannot be read, this
 * gives the reason, and the caller may have any role.
 */
export function unconfirmedRoles(credentials: Credentials): readonly string[] | Unreadable {
  const held = lookup(credentials, 'roles');
  const token = held === undefined && wholeToken(credentials);
  if (token) return token;
  const role = held == null ? lookup(credentials, 'role') : roleClaimOf(held);
  if (role == null) return [];
  const named = (itemsOf(role) ?? [role]) as readonly string[];
  return (
    unreadableIn(role, 'role') ??
    // Some libraries keep several roles in this one text, with commas between them.
    named
      .flatMap((text) => [text, ...text.split(',').map((one) => one.trim())])
      .map((text) => text.toLowerCase())
  );
}

/** The value that makes the caller's scope unknown, if there is one. */
export function unreadableScope(credentials: Credentials): Unreadable | undefined {
  for (const name of ['system_scope', 'system', 'domain_id']) {
    const value = lookup(credentials, name);
    if (looksEmpty(value))
      return unreadableCredential(credentials, { names: [name], path: [] }, value);
    if (typeof value === 'string' && value !== '') break;
  }
  return undefined;
}
