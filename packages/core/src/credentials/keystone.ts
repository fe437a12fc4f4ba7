import { isObject, lookup, lookupPath } from '../base/lookup.js';

/**
 * The credentials that an OpenStack service gives its policy. As there, what the token lacks is
 * `null`, which rules such as `domain_id:None` rely on.
 */
export interface KeystoneCredentials {
  readonly [name: string]: unknown;
  readonly roles: string[];
  readonly user_id: string;
  readonly project_id: string | null;
  readonly domain_id: string | null;
  readonly system_scope: string | null;
}

/** Each credential's place in a token. Its header is its name: `project_id` is `X-Project-Id`. */
const PLACES = {
  user_name: ['user', 'name'],
  user_domain_id: ['user', 'domain', 'id'],
  user_domain_name: ['user', 'domain', 'name'],
  project_id: ['project', 'id'],
  project_name: ['project', 'name'],
  project_domain_id: ['project', 'domain', 'id'],
  project_domain_name: ['project', 'domain', 'name'],
  domain_id: ['domain', 'id'],
  domain_name: ['domain', 'name'],
} as const;
type Name = keyof typeof PLACES;

function named(valueOf: (name: Name) => unknown): Record<Name, string | null> {
  const entries = (Object.keys(PLACES) as Name[]).map((name) => {
    const value = valueOf(name);
    return [name, typeof value === 'string' && value !== '' ? value : null];
  });
  return Object.fromEntries(entries) as Record<Name, string | null>;
}

/**
 * Reads the body of Keystone's answer to `GET /v3/auth/tokens`, with or without its `token`
 * envelope. It verifies nothing: pass only what Keystone has validated.
 */
export function credentialsFromKeystoneToken(body: unknown): KeystoneCredentials {
  const token = lookupPath(body, ['token']) ?? body;
  const user_id = lookupPath(token, ['user', 'id']);
  if (!isObject(token) || typeof user_id !== 'string' || user_id === '') {
    throw new TypeError('This is not a Keystone v3 token: it has no "token.user.id".');
  }
  const held = lookup(token, 'roles') ?? [];
  const roles = Array.isArray(held) ? held.map((role) => lookupPath(role, ['name'])) : [undefined];
  if (!roles.every((role) => typeof role === 'string')) {
    throw new TypeError('"token.roles" of a Keystone token must be a list of objects with a name.');
  }
  // Keystone's own rules read `token.domain.id` and the like. The catalog is large, and never read.
  const { catalog, ...rest } = token as Record<string, unknown>;
  return {
    roles,
    user_id,
    ...named((name) => lookupPath(token, PLACES[name])),
    system_scope: lookupPath(token, ['system', 'all']) === true ? 'all' : null,
    // Keystone leaves it out when no admin project is set up, and then every project counts.
    is_admin_project: (lookup(token, 'is_admin_project') ?? true) === true,
    token: rest,
  };
}

/** Node's `request.headers`, or the `Headers` of `fetch`. */
export type IdentityHeaders =
  | Readonly<Record<string, string | readonly string[] | undefined>>
  | { get(name: string): string | null };

/**
 * Reads the headers that keystonemiddleware sets, or gives `undefined` unless they confirm an
 * identity. Any client can send such headers, so use this only behind a proxy that replaces them.
 *
 * @example
 * bylaw({ enforcer, credentials: (req) => credentialsFromIdentityHeaders(req.headers) });
 */
export function credentialsFromIdentityHeaders(
  headers: IdentityHeaders,
): KeystoneCredentials | undefined {
  const header = headerReader(headers);
  const user_id = header('x-user-id');
  if (header('x-identity-status') !== 'Confirmed' || !user_id) return undefined;
  const list = (name: string): string[] =>
    (header(name) ?? '').split(',').flatMap((role) => role.trim() || []);
  const isService = header('x-service-identity-status') === 'Confirmed';
  const service = (name: string): string | null =>
    (isService && header(`x-service-${name}`)) || null;
  return {
    roles: list('x-roles'),
    user_id,
    ...named((name) => header(`x-${name.replaceAll('_', '-')}`)),
    system_scope: header('openstack-system-scope') || null,
    is_admin_project: (header('x-is-admin-project') ?? 'true').toLowerCase() === 'true',
    service_roles: isService ? list('x-service-roles') : [],
    service_user_id: service('user-id'),
    service_user_domain_id: service('user-domain-id'),
    service_project_id: service('project-id'),
    service_project_domain_id: service('project-domain-id'),
  };
}

function headerReader(headers: IdentityHeaders): (name: string) => string | undefined {
  if (typeof headers.get === 'function') {
    return (name) => (headers as Pick<Headers, 'get'>).get(name) ?? undefined;
  }
  const byName = new Map(
    Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value as unknown]),
  );
  return (name) => {
    const value = byName.get(name);
    return Array.isArray(value) ? value.join(', ') : (value as string | undefined);
  };
}
