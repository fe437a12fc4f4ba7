import type { CredentialPath, Credentials, Slot, Target } from './condition.js';
import { isObject, isThenable, itemsOf, lookup } from './lookup.js';
import { Blocked, hidesNames } from './path.js';
import { slotText, slotValue } from './template.js';
import { textOf } from './text.js';
import { isWholeToken } from './token.js';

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
   */
  readonly problem: 'value' | 'path' | 'number' | 'id' | 'roles' | 'role' | 'token';
  readonly value?: unknown;
}

const WHOLE_TOKEN: Unreadable = { side: 'caller', name: 'payload', problem: 'token' };
export const SINGULAR_ROLE: Unreadable = { side: 'caller', name: 'role', problem: 'role' };

/** The slots whose values cannot be read. One that is missing is not among them. */
export function unreadableSlots(
  slots: readonly Slot[],
  target: Target,
  onlyPromises = false,
): Unreadable[] {
  return slots.flatMap((slot): Unreadable | [] => {
    const found = slotValue(slot, target);
    const value = found instanceof Blocked ? found.by : found;
    if (found === undefined || (onlyPromises && !isThenable(value))) return [];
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
  onlyPromises = false,
): Unreadable | undefined {
  if (root === undefined) return isWholeToken(credentials) ? WHOLE_TOKEN : undefined;
  if (typeof root === 'string' && path.length === 0) return undefined;
  const found = findUnreadable(root, path, 0, onlyPromises);
  return found && { side: 'caller', name: [names[0], ...path].join('.'), ...found };
}

function findUnreadable(
  start: unknown,
  path: readonly string[],
  index: number,
  onlyPromises: boolean,
): Pick<Unreadable, 'problem' | 'value'> | undefined {
  const name = path[index];
  for (const value of itemsOf(start) ?? [start]) {
    if (value === undefined) continue;
    const counts = !onlyPromises || isThenable(value);
    if (name === undefined) {
      if (counts && textOf(value) === undefined) return { problem: 'value', value };
      continue;
    }
    const next = isObject(value) && !Array.isArray(value) ? lookup(value, name) : undefined;
    if (next !== undefined) {
      const found = findUnreadable(next, path, index + 1, onlyPromises);
      if (found) return found;
    } else if (counts && (value === null || hidesNames(value))) return { problem: 'path', value };
  }
  return undefined;
}

/** What is not the name of a role in a credential that holds roles. */
export function unreadableRoles(credentials: Credentials, name: string): Unreadable | undefined {
  const held = lookup(credentials, name);
  if (held === undefined) return undefined;
  for (const value of itemsOf(held) ?? [held])
    if (typeof value !== 'string') return { side: 'caller', name, problem: 'roles', value };
  return undefined;
}

/**
 * The roles that a caller without `roles` may have all the same. They never grant, and no `not`
 * or deny passes over them. They are those that `role` names, in lower case, or any role at all if
 * that cannot be read.
 */
export function unconfirmedRoles(credentials: Credentials): readonly string[] | Unreadable {
  if (isWholeToken(credentials)) return WHOLE_TOKEN;
  const role = lookup(credentials, 'role');
  if (role == null) return [];
  const named = (itemsOf(role) ?? [role]) as readonly string[];
  return (
    unreadableRoles(credentials, 'role') ??
    // Some libraries keep several roles in this one text, with commas between them.
    named
      .flatMap((text) => [text, ...text.split(',').map((one) => one.trim())])
      .map((text) => text.toLowerCase())
  );
}

/** The promise that keeps the caller's scope open. */
export function unreadableScope(credentials: Credentials): Unreadable | undefined {
  for (const name of ['system_scope', 'system', 'domain_id']) {
    const value = lookup(credentials, name);
    if (isThenable(value)) return { side: 'caller', name, problem: 'value', value };
    if (typeof value === 'string' && value !== '') break;
  }
  return undefined;
}
