import { describe, expect, it } from 'vitest';
import { ask } from '../../test/support.js';
import { credentialsFromClaims } from '../index.js';

const rolesOf = (claims, roles) => credentialsFromClaims(claims, { roles }).roles;

describe("a library's result in place of its claims", () => {
  const payload = { sub: 'u', roles: ['banned'] };
  const header = { alg: 'RS256' };

  it.each([
    ['express-oauth2-jwt-bearer', { header, payload, token: 'eyJ' }, 'payload'],
    ['jose', { protectedHeader: header, payload }, 'payload'],
    ['jsonwebtoken', { header, payload, signature: 'c2ln' }, 'payload'],
    ['Supabase', { header, claims: payload, signature: new Uint8Array() }, 'claims'],
  ])('is an error for %s', (_, result, key) => {
    expect(() => credentialsFromClaims(result)).toThrow(`Pass its "${key}"`);
    expect(() => credentialsFromClaims(result, { roles: 'realm.roles' })).toThrow(TypeError);
  });

  it('works with paths that lead into it, also for a caller who has no roles', () => {
    const result = { header, payload, token: 'eyJ' };
    expect(rolesOf(result, 'payload.roles')).toEqual(['banned']);
    expect(rolesOf(result, 'payload.groups')).toEqual([]);
  });

  it('is not mistaken for claims of the same names', () => {
    expect(credentialsFromClaims({ sub: 'u', header, payload }).user_id).toBe('u');
    expect(credentialsFromClaims({ payload }).roles).toEqual([]);
  });
});

describe('scopes', () => {
  it.each([
    [{ scope: 'read write' }, ['read', 'write']],
    [{ scp: ' read  write' }, ['read', 'write']],
    [{ scp: ['read', 'write'] }, ['read', 'write']],
    [{ scope: 'read', scp: 'read write' }, ['read', 'write']],
    [{ scope: 'a,b [c]' }, ['a,b', '[c]']],
    [{ scope: '' }, []],
    [{}, undefined],
  ])('of %j are %j', (claims, scopes) => {
    expect(credentialsFromClaims(claims).scopes).toEqual(scopes);
  });

  it('can be asked for one at a time', () => {
    const caller = credentialsFromClaims({ scope: 'read:notes write' });
    expect(ask('scopes:read:notes and not scopes:read', caller)).toBe(true);
  });

  it('are unknown to a rule if the claim has another shape', () => {
    expect(ask('not scopes:read', credentialsFromClaims({ scope: { read: true } }))).toBe(false);
  });

  it('can come from another claim, or serve as roles', () => {
    const claims = { scope: 'a b', permissions: 'c d' };
    expect(credentialsFromClaims(claims, { scopes: 'permissions', roles: 'scope' })).toMatchObject({
      scopes: ['c', 'd'],
      roles: ['a', 'b'],
    });
  });
});

describe('roles', () => {
  it.each([
    ['a list of objects', { roles: [{ name: 'a' }, { name: 'b' }] }, 'roles.name'],
    ['nested lists', { orgs: [{ roles: ['a'] }, {}, { roles: ['b'] }] }, ['orgs', 'roles']],
    ['an HTTP API of API Gateway', { groups: '[a b]' }, { from: 'groups', split: ' ' }],
    ['commas', { groups: 'a,b' }, { from: 'groups', split: ',' }],
    ['brackets and commas', { groups: '[a, b]' }, { from: 'groups', split: ',' }],
    ['JSON in a text', { groups: '["a","b"]' }, { from: 'groups', split: ',' }],
    ['a list that needs no split', { groups: ['a', 'b'] }, { from: 'groups', split: ' ' }],
    [
      'Zitadel',
      { 'urn:zitadel:iam:org:project:roles': { a: { 1: 'one.example' }, b: { 1: 'one.example' } } },
      { from: 'urn:zitadel:iam:org:project:roles', keys: true },
    ],
    ['flags', { can: { a: true, b: 1, c: false, d: null, e: 0 } }, { from: 'can', keys: true }],
    [
      "Keycloak's realm and client",
      { realm_access: { roles: ['a'] }, resource_access: { 'api.v2': { roles: ['a', 'b'] } } },
      [
        { from: 'realm_access.roles' },
        { from: ['resource_access', 'api.v2', 'roles'] },
        { from: 'resource_access.other.roles' },
      ],
    ],
  ])('are found in %s', (_, claims, mapping) => {
    expect(rolesOf(claims, mapping)).toEqual(['a', 'b']);
  });

  it('are split only when asked, and never inside a list', () => {
    expect(rolesOf({ roles: 'Not admin' }, 'roles')).toEqual(['Not admin']);
    expect(rolesOf({ roles: ['Not admin'] }, { from: 'roles', split: ' ' })).toEqual(['Not admin']);
    expect(rolesOf({ roles: '[]' }, { from: 'roles', split: ' ' })).toEqual([]);
  });

  it.each([
    [{ roles: '[user banned]' }, 'roles', 'split'],
    [{ roles: [{ name: 'banned' }] }, 'roles', '"roles.name"'],
    [{ roles: ['banned'] }, 'roles.name', '"roles.name" must be'],
    [{ roles: [{ id: 1 }] }, 'roles.name', '"roles.name" must be'],
    [{ realm: 'map[roles:[banned]]' }, 'realm.roles', '"realm.roles" must be'],
    [{ roles: 'banned' }, { from: 'roles', keys: true }, 'must be an object'],
    [{}, { from: 'roles', seperator: ' ' }, 'seperator'],
    [{}, { split: ' ' }, 'path of a claim'],
    [{}, ['roles', { from: 'groups' }], 'path of a claim'],
  ])('are refused in %j with %j', (claims, mapping, message) => {
    expect(() => rolesOf(claims, mapping)).toThrow(message);
  });
});

describe('other credentials', () => {
  it('take the same mappings, and a plain path keeps the value as it is', () => {
    const claims = { teams: [{ id: 1 }, { id: 2 }], tags: 'a b', org: { id: 7 }, none: [] };
    const mappings = { teams: 'teams.id', tags: { from: 'tags', split: ' ' }, text: 'tags' };
    expect(credentialsFromClaims(claims, { ...mappings, org: 'org', none: 'none' })).toEqual({
      teams: [1, 2],
      tags: ['a', 'b'],
      text: 'a b',
      org: { id: 7 },
      none: [],
      roles: [],
      claims,
    });
  });
});

describe('groups that did not fit in the token', () => {
  it.each([
    { _claim_names: { groups: 'src1' }, _claim_sources: { src1: {} } },
    { hasgroups: true },
  ])('are an error for %j, if they are mapped', (overage) => {
    const claims = { sub: 'u', roles: ['a'], ...overage };
    for (const mappings of [
      { roles: 'groups' },
      { teams: 'groups' },
      { roles: [{ from: 'roles' }, { from: 'groups' }] },
    ])
      expect(() => credentialsFromClaims(claims, mappings)).toThrow(/"groups".*overage/);
    expect(credentialsFromClaims(claims).roles).toEqual(['a']);
    expect(rolesOf({ ...claims, groups: ['fetched'] }, 'groups')).toEqual(['fetched']);
  });
});
