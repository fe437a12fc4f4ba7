import { isObject, lookup } from './lookup.js';

/**
 * Whether an object is what a JWT library gives for a whole token: its header, and its claims under
 * `key`. express-oauth2-jwt-bearer leaves one in `req.auth`, where adapters look for credentials.
 */
export function wrapsClaims(value: object, key: string): boolean {
  return (
    isObject(lookup(value, key)) &&
    isObject(lookup(value, 'header') ?? lookup(value, 'protectedHeader'))
  );
}

/** Whether credentials are such a token, so that what they lack may be in its payload. */
export function isWholeToken(credentials: object): boolean {
  return wrapsClaims(credentials, 'payload') && lookup(credentials, 'roles') === undefined;
}
