import { describe, expect, it } from 'vitest';
import { createEnforcer, credentialsFromClaims } from '../src/index.js';
import { recordingLogger } from './support.js';

const compat = { compat: 'oslo' };

/** The result of one check, also under `not` and once its rule is compiled, and what was logged. */
function resultOf(check, caller, target?, options = {}) {
  const logger = recordingLogger();
  const enforcer = createEnforcer({
    rules: { yes: check, no: `not ${check}` },
    logger,
    ...options,
  });
  const answers = new Set();
  for (let run = 0; run < 120; run += 1)
    answers.add(['yes', 'no'].map((action) => enforcer.can(action, caller, target)).join());
  const result = { 'true,false': true, 'false,true': false, 'false,false': logger.lines[0] };
  return result[[...answers].join(' ')];
}

class User {
  id = 7;
  toString() {
    return 'Ann';
  }
}

class List {
  *[Symbol.iterator]() {
    yield 'u';
  }
  toString() {
    return 'List [ "u" ]';
  }
}

describe.each([
  ['an entity', new User()],
  ['a list of a library', new List()],
  ['URLSearchParams', new URLSearchParams('id=u')],
  ['an error', new Error('u')],
  ["BSON's bytes", { _bsontype: 'Binary', toString: () => '\ufffd' }],
])('%s that prints itself', (_, value) => {
  it('cannot be compared', () => {
    expect(resultOf('id:%(x)s', { id: 'u' }, { x: value })).toMatch("target's x");
    expect(resultOf('id:u', { id: value })).toMatch("caller's id");
    expect(resultOf('id:%(x)s', { id: value }, { x: value })).toMatch('cannot be compared');
  });

  it("is that text under compat: 'oslo'", () => {
    const text = String(value);
    expect(resultOf('id:%(x)s', { id: value }, { x: value }, compat)).toBe(true);
    expect(resultOf('role:%(x)s', { roles: [text] }, { x: value }, compat)).toBe(true);
    const checks = { is: (match) => match === text };
    expect(resultOf('is:%(x)s', {}, { x: value }, { ...compat, checks })).toBe(true);
    const access = createEnforcer({ rules: { a: 'id:%(x)s' }, ...compat }).for({ id: value });
    expect(access.filter('a')).toMatchObject({ kind: 'in', values: [text] });
  });
});

it.each([
  ['a boxed string', Object('u')],
  ["BSON's UUID", { _bsontype: 'Binary', toHexString: () => 'u', toString: () => 'u' }],
])('%s is its text', (_, value) => {
  expect(resultOf('id:%(x)s', { id: 'u' }, { x: value })).toBe(true);
});

describe.each(['payload', 'claims', 'content'])('a whole token with its claims in %s', (key) => {
  const token = { header: { alg: 'RS256' }, [key]: { sub: 'u', roles: ['banned'] } };

  it('leaves checks unknown as credentials', () => {
    for (const check of ['role:banned', 'sub:u', 'sub:%(owner)s'])
      expect(resultOf(check, token, { owner: 'u' })).toMatch(`(token.${key})`);
  });

  it('is an error as claims', () => {
    expect(() => credentialsFromClaims(token)).toThrow(`Pass its "${key}"`);
  });
});

it.each([
  ["API Gateway's authorizer", { claims: { sub: 'u' }, scopes: null }, 'claims'],
  ["Supabase's result", { data: { claims: { sub: 'u' } }, error: null }, 'data.claims'],
])('%s is an error as claims', (_, result, path) => {
  expect(() => credentialsFromClaims(result)).toThrow(`Pass its "${path}"`);
  expect(credentialsFromClaims(result, { roles: `${path}.roles` }).roles).toEqual([]);
});

describe('a token with the claim "role" and no "roles"', () => {
  const claims = { sub: 'u', role: 'banned' };
  const caller = { ...credentialsFromClaims(claims), project_id: 'p' };

  it('leaves a check for that role unknown, and no other', () => {
    expect(caller.roles).toEqual([]);
    expect(resultOf('role:banned', caller)).toMatch("{ roles: 'role' }");
    expect(resultOf('role:admin', caller)).toBe(false);
    expect(resultOf('role:banned', caller, {}, compat)).toBe(false);
  });

  it('keeps the rows that name it out of a filter', () => {
    const enforcer = createEnforcer({ rules: { a: 'not role:%(x)s' }, logger: recordingLogger() });
    expect(JSON.stringify(enforcer.for(caller).filter('a'))).toContain('banned');
  });

  it('is restricted by a deny statement', () => {
    const statements = [
      { id: 'open', principal: 'Nobody', action: 'read', resource: { path: '/docs' } },
      { id: 'no', principal: 'banned', action: '*', effect: 'deny' },
    ];
    const enforcer = createEnforcer({ statements, logger: recordingLogger() });
    expect(enforcer.for(caller).grant('read', '/docs')).toBeFalsy();
    expect(enforcer.for({ roles: [] }).grant('read', '/docs')).toBeTruthy();
  });

  it('is read as the app says, once it maps the roles', () => {
    expect(resultOf('role:banned', credentialsFromClaims(claims, { roles: 'role' }))).toBe(true);
    expect(resultOf('role:banned', credentialsFromClaims(claims, { roles: 'a.b' }))).toBe(false);
    expect(resultOf('role:banned', credentialsFromClaims({ ...claims, roles: [] }))).toBe(false);
  });
});

describe('a mapped claim whose path cannot be followed', () => {
  it.each([
    ['a list of names', { teams: ['banned'] }, 'teams.name'],
    ['text', { teams: 'banned' }, 'teams.name'],
    ['one of several', { teams: 'banned', a: ['b'] }, [{ from: 'a' }, { from: 'teams.name' }]],
  ])('leaves a check unknown for %s', (_, claims, teams) => {
    const caller = credentialsFromClaims(claims, { teams });
    expect(resultOf('teams:banned', caller)).toMatch('mapping');
    expect(resultOf('teams.id:banned', caller)).toMatch('is unknown');
    expect(resultOf('teams:banned', caller, {}, compat)).toBe(false);
  });

  it.each([{}, compat])('gives no scope with %j', (options) => {
    const caller = credentialsFromClaims({ on: 'x' }, { system_scope: 'on.a', domain_id: 'on.b' });
    const defaults = [{ name: 'a', rule: '@', scopeTypes: ['system', 'domain'] }];
    const enforcer = createEnforcer({ defaults, logger: recordingLogger(), ...options });
    expect(enforcer.can('a', caller)).toBe(false);
  });
});
