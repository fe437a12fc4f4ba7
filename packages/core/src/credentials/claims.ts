import { isObject, isThenable, lookup, lookupPath } from '../base/lookup.js';
import { ARRAY, BOOLEAN, checkOptions, either, TEXT, type Expectation } from '../base/options.js';
import { Blocked } from '../condition/path.js';
import { claimsKeyOf, emptyRolesWithClaim } from '../condition/token.js';
import {
  claimAt,
  claimPathNames,
  isBracketed,
  isLeftOut,
  splitText,
  type ClaimPath,
} from './claim-values.js';

/** Where in the claims each credential is. `roles` defaults to `roles`, and `user_id` to `sub`. */
export type ClaimPaths = Readonly<Record<string, ClaimPath>>;

/** A claim that is read as a list. */
export interface ClaimList {
  readonly from: ClaimPath;
  /** What stands between the items, if the claim is one text. Brackets around it are dropped. */
  readonly split?: string;
  /** Whether the items are the keys of an object. One whose value is falsy is left out. */
  readonly keys?: boolean;
}

/** Where a credential is: at a path, in a claim that is read as a list, or in several joined. */
export type ClaimMapping = ClaimPath | ClaimList | readonly ClaimList[];

export interface ClaimCredentials {
  readonly [name: string]: unknown;
  readonly roles: string[];
  /** Every claim, for rules such as `claims.email_verified:True`. */
  readonly claims: object;
}

const LIST_OPTIONS: Record<keyof ClaimList, Expectation> = {
  from: either(TEXT, ARRAY),
  split: ['a separator, such as " " or ","', (value) => typeof value === 'string' && value !== ''],
  keys: BOOLEAN,
};

/** OAuth 2 separates scopes with spaces (RFC 6749, 3.3). Entra and Okta call the claim `scp`. */
const SCOPE_CLAIMS: readonly string[] = ['scope', 'scp'];
const DEFAULTS = { user_id: 'sub', scopes: SCOPE_CLAIMS.map((from) => ({ from })) };

/** Where API Gateway's authorizers and Supabase's result have the claims, with no header beside them. */
const HOLDERS = ['claims', 'data.claims'];

/**
 * Reads the claims of a JWT that has been verified. Only the claims that `paths` names become
 * credentials, since a provider may let users set a claim called `is_admin` or `tenant`. By default
 * `roles` is the claim `roles`, `user_id` is `sub`, and `scopes` is the list in `scope` or `scp`.
 *
 * @example
 * credentialsFromClaims(payload, { roles: 'realm_access.roles', project_id: 'org_id' });
 * credentialsFromClaims(payload, { roles: [{ from: 'roles' }, { from: 'groups', split: ',' }] });
 *
 * @throws TypeError for roles that cannot be read, or a mapped claim that the issuer left out
 */
export function credentialsFromClaims(
  claims: object,
  paths: Readonly<Record<string, ClaimMapping>> = {},
): ClaimCredentials {
  if (!isObject(claims) || Array.isArray(claims) || isThenable(claims)) {
    throw new TypeError('The claims must be the payload of a verified token, as an object.');
  }
  const { roles: rolesMapping = 'roles', ...others } = paths;
  const mappings = Object.entries({ ...DEFAULTS, ...others, roles: rolesMapping });
  const entries = mappings
    .map(([name, mapping]) => [name, credentialOf(claims, name, mapping)] as const)
    .filter(([, value]) => value !== undefined);
  if (entries.length === 0) refuseWholeToken(claims, Object.values(paths));
  const role = paths.roles === undefined ? lookup(claims, 'role') : undefined;
  return {
    roles: role == null ? [] : emptyRolesWithClaim(role),
    ...Object.fromEntries(entries),
    claims,
  };
}

function credentialOf(claims: object, name: string, mapping: ClaimMapping): unknown {
  const lists = listsOf(mapping);
  const isList = name === 'roles' || name === 'scopes' || !isClaimPath(mapping);
  const found = lists.flatMap((list) => {
    const value = valueOf(claims, list.from);
    if (value instanceof Blocked && name === 'roles') throw wrongRoles(list.from);
    if (value === undefined) return [];
    // As a missing credential it would pass every `not`. This one leaves its checks unknown.
    if (value instanceof Blocked) return [value];
    return [isList ? itemsIn(value, list, name) : value];
  });
  return found.length > 1 ? [...new Set(found.flat())] : found[0];
}

function isClaimPath(mapping: ClaimMapping): mapping is ClaimPath {
  if (!Array.isArray(mapping)) return !isObject(mapping);
  return mapping.length === 0 || !mapping.every(isObject);
}

function listsOf(mapping: ClaimMapping): readonly ClaimList[] {
  if (isClaimPath(mapping)) return [{ from: mapping }];
  const lists = [mapping].flat();
  for (const list of lists) checkOptions('credentialsFromClaims', list, LIST_OPTIONS);
  return lists;
}

function valueOf(claims: object, path: ClaimPath): unknown {
  const [first = '', ...rest] = claimPathNames(claims, path);
  const value = lookup(claims, first);
  if (value === undefined && isLeftOut(claims, first)) {
    throw new TypeError(
      `The issuer left the claim "${first}" out of this token, as it does for a group overage. ` +
        'Fetch it and add it to the claims, or have fewer groups put in the token.',
    );
  }
  return claimAt(value, rest);
}

/** A claim's value as a list, for the credential `name`. */
function itemsIn(value: unknown, { from, split, keys }: ClaimList, name: string): unknown[] {
  let items: unknown[] = value === null ? [] : [value].flat();
  if (keys) items = items.flatMap((item) => keysOf(item, from));
  else if (typeof value === 'string') {
    if (split !== undefined) items = splitText(value, split);
    else if (name === 'scopes' || SCOPE_CLAIMS.includes(String(from)))
      items = value.split(' ').filter((scope) => scope !== '');
    else if (name === 'roles' && isBracketed(value)) {
      // As one role it would hide every role in it from `not`. Only the app knows the separator.
      throw new TypeError(
        `The claim ${JSON.stringify(from)} is a list that was written as one text. ` +
          `Map it with { from: ${JSON.stringify(from)}, split: " " }, or the separator that it has.`,
      );
    }
  }
  if (name === 'roles' && !items.every((item) => typeof item === 'string')) throw wrongRoles(from);
  return items;
}

function keysOf(value: unknown, from: ClaimPath): string[] {
  if (isObject(value) && !Array.isArray(value))
    return Object.keys(value).filter((key) => lookup(value, key));
  throw new TypeError(`The claim ${JSON.stringify(from)} must be an object, to read its keys.`);
}

function wrongRoles(path: ClaimPath): TypeError {
  return new TypeError(
    `The claim ${JSON.stringify(path)} must be a role or a list of roles. For a list of objects, ` +
      'give a path such as "roles.name", and for the keys of an object, { from, keys: true }.',
  );
}

/** A library's whole result has none of the claims, and would pass for a caller without roles. */
function refuseWholeToken(claims: object, mappings: readonly (ClaimMapping | undefined)[]): void {
  const key =
    claimsKeyOf(claims) ?? HOLDERS.find((path) => isObject(lookupPath(claims, path.split('.'))));
  if (key === undefined) return;
  const lists = mappings.flatMap((mapping) => (mapping === undefined ? [] : listsOf(mapping)));
  if (lists.some(({ from }) => claimPathNames(claims, from)[0] === key.split('.')[0])) return;
  throw new TypeError(
    `This is a whole token, or a result that holds one. Pass its "${key}", as in ` +
      `credentialsFromClaims(req.auth.${key}).`,
  );
}
