import { isObject, lookup } from '../base/lookup.js';

/** Where most JWT libraries, then Supabase and Okta, and keycloak-connect keep a token's claims. */
const CLAIMS_KEYS = ['payload', 'claims', 'content'];

/**
 * The key of the claims, if an object is what a JWT library gives for a whole token, with its header.
 * express-oauth2-jwt-bearer leaves one in `req.auth`, where adapters look for credentials.
 */
export function claimsKeyOf(value: object): string | undefined {
  if (!isObject(lookup(value, 'header') ?? lookup(value, 'protectedHeader'))) return undefined;
  return CLAIMS_KEYS.find((key) => isObject(lookup(value, key)));
}

/** Whether credentials are such a token, so that what they lack may be in its claims. */
export function isWholeToken(credentials: object): boolean {
  return claimsKeyOf(credentials) !== undefined && lookup(credentials, 'roles') === undefined;
}

/** Registered, so that the other copy of this package honours it. */
const ROLE_CLAIM = Symbol.for('@bylaw/core/roleClaim');

/**
 * The roles of a token that has the claim `role` in place of `roles`. The list is empty, since that
 * claim never grants. It carries the claim, so that a copy of the credentials still does.
 */
export function emptyRolesWithClaim(role: unknown): string[] {
  return Object.defineProperty([], ROLE_CLAIM, { value: role });
}

/** The claim that `emptyRolesWithClaim` was given, for as long as its list is empty. */
export function roleClaimOf(roles: unknown): unknown {
  return Array.isArray(roles) && roles.length === 0 ? Reflect.get(roles, ROLE_CLAIM) : undefined;
}
