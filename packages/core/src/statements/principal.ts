import { itemsOf, lookup } from '../base/lookup.js';
import type { Credentials } from '../condition/condition.js';
import { idOf } from '../condition/text.js';
import { unconfirmedRoles, unreadableRoles, type Unreadable } from '../condition/unreadable.js';
import { TENANT_SOURCES } from '../rules/check.js';

/** The credentials that statements read, with every fallback applied. */
export interface Principal {
  /** In lower case. Absent if there is `role`. */
  readonly roles: readonly string[] | undefined;
  /** What the `role` of a caller without `roles` names. Those can restrict, but never allow. */
  readonly role: readonly string[] | undefined;
  readonly project_id: string | undefined;
  readonly project_name: string | undefined;
  readonly project_domain_id: string;
  readonly token_scope: string | undefined;
}

/**
 * Reads credentials as statements do, or gives the value of the wrong shape: to skip a role or a
 * tenant that cannot be read could skip a deny, or widen the scope.
 */
export function readPrincipal(
  credentials: Credentials,
  withUnconfirmedRoles: boolean,
): Principal | Unreadable {
  const held = lookup(credentials, 'roles');
  const role = withUnconfirmedRoles ? unconfirmedRoles(credentials) : [];
  if ('problem' in role) return role;
  const wrongRoles = held == null ? undefined : unreadableRoles(credentials, 'roles');
  if (wrongRoles) return wrongRoles;

  const isGiven = (value: unknown): boolean => value != null && value !== '';
  const first = (names: readonly string[], counts: (value: unknown) => boolean) =>
    names
      .map((name) => ({ name, value: lookup(credentials, name) }))
      .find(({ value }) => counts(value));
  const found = [
    first(TENANT_SOURCES, (value) => value !== undefined),
    first(['project_name', 'tenant_name'], isGiven),
    first(['project_domain_id', 'domain_id'], isGiven),
    first(['token_scope'], isGiven),
  ];
  const wrong = found.find((one) => isGiven(one?.value) && idOf(one?.value) === undefined);
  if (wrong) return { side: 'caller', problem: 'id', ...wrong };

  const [tenant, name, domain, scope] = found.map((one) => idOf(one?.value));
  const roles = (held == null ? [] : (itemsOf(held) ?? [held])) as readonly string[];
  return {
    roles: role.length > 0 ? undefined : roles.map((one) => one.toLowerCase()),
    role: role.length > 0 ? role : undefined,
    project_id: tenant,
    project_name: name,
    project_domain_id: domain ?? 'default',
    token_scope: scope ?? (tenant ? 'tenant' : domain ? 'domain' : undefined),
  };
}
