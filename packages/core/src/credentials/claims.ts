import { isObject, isThenable, lookup, lookupPath } from '../condition/lookup.js';

/** A claim's name, else a dotted path. A list of names reaches a nested claim with a dot in it. */
export type ClaimPath = string | readonly string[];

/** Where in the claims each credential is. `roles` defaults to `roles`, and `user_id` to `sub`. */
export type ClaimPaths = Readonly<Record<string, ClaimPath>>;

export interface ClaimCredentials {
  readonly [name: string]: unknown;
  readonly roles: string[];
  /** Every claim, for rules such as `claims.email_verified:True`. */
  readonly claims: object;
}

/**
 * Reads the claims of a JWT that has been verified. Only the claims that `paths` names become
 * credentials, since a provider may let users set a claim called `is_admin` or `tenant`.
 *
 * @example
 * credentialsFromClaims(payload, { roles: 'realm_access.roles', project_id: 'org_id' });
 */
export function credentialsFromClaims(claims: object, paths: ClaimPaths = {}): ClaimCredentials {
  if (!isObject(claims) || Array.isArray(claims) || isThenable(claims)) {
    throw new TypeError('The claims must be the payload of a verified token, as an object.');
  }
  const { roles: rolesPath = 'roles', ...others } = paths;
  const found = claimAt(claims, rolesPath) ?? [];
  const roles = Array.isArray(found) ? [...(found as unknown[])] : [found];
  if (!roles.every((role) => typeof role === 'string')) {
    throw new TypeError(
      `The claim ${JSON.stringify(rolesPath)} must be a role or a list of roles.`,
    );
  }
  const entries = Object.entries({ user_id: 'sub', ...others })
    .map(([name, path]) => [name, claimAt(claims, path)] as const)
    .filter(([, value]) => value !== undefined);
  return { ...Object.fromEntries(entries), roles, claims };
}

function claimAt(claims: object, path: ClaimPath): unknown {
  if (typeof path === 'string') return lookup(claims, path) ?? lookupPath(claims, path.split('.'));
  if (Array.isArray(path) && path.length > 0) return lookupPath(claims, path);
  throw new TypeError('The path of a claim must be a string or a list of strings.');
}
