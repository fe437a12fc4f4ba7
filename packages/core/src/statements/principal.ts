import type { Credentials } from '../condition/condition.js';
import { itemsOf, lookup } from '../condition/lookup.js';
import { idOf } from '../condition/text.js';
import { TENANT_SOURCES } from '../rules/check.js';

/** The credentials that statements read, with every fallback applied. */
export interface Principal {
  /** In lower case. */
  readonly roles: readonly string[];
  readonly project_id: string | undefined;
  readonly project_name: string | undefined;
  readonly project_domain_id: string;
  readonly token_scope: string | undefined;
}

/**
 * Reads credentials as statements do. It gives `undefined` for ones of the wrong shape: to skip a
 * role or a tenant that cannot be read could skip a deny, or widen the scope.
 */
export function principalOf(credentials: Credentials): Principal | undefined {
  const held = lookup(credentials, 'roles') ?? [];
  const roles = itemsOf(held) ?? [held];
  const read = (names: readonly string[]): unknown[] =>
    names.map((name) => lookup(credentials, name));
  const isGiven = (value: unknown): boolean => value != null && value !== '';
  const values = [
    read(TENANT_SOURCES).find((value) => value !== undefined),
    read(['project_name', 'tenant_name']).find(isGiven),
    read(['project_domain_id', 'domain_id']).find(isGiven),
    lookup(credentials, 'token_scope'),
  ];
  if (!roles.every((role) => typeof role === 'string')) return undefined;
  if (values.some((value) => isGiven(value) && idOf(value) === undefined)) return undefined;

  const [tenant, name, domain, scope] = values.map(idOf);
  return {
    roles: roles.map((role) => role.toLowerCase()),
    project_id: tenant,
    project_name: name,
    project_domain_id: domain ?? 'default',
    token_scope: scope ?? (tenant ? 'tenant' : domain ? 'domain' : undefined),
  };
}
