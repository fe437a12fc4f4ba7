import fc from 'fast-check';
import { RE2JS } from 're2js';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { SEED, thrownBy } from '../../test/support.js';
import { createEnforcer } from '../index.js';
import { StatementPattern } from './pattern.js';

const member = { roles: ['member'], project_id: 't1' };
const all = { id: 'all', principal: 'member', action: '*' };
const deciding = (statements, caller, path = '/', action = 'read') =>
  createEnforcer({ statements }).for(caller).grant(action, path)?.statement;

describe('which statement decides', () => {
  it('is the first allow, across roles and actions, unless any deny matches', () => {
    const statements = [
      { id: 'first', principal: 'B', action: 'read' },
      { ...all, principal: 'a' },
      { principal: 'c', action: '*', effect: 'DENY' },
    ];
    expect(
      [['A', 'b'], ['a'], ['a', 'c'], []].map((roles) => deciding(statements, { roles })),
    ).toEqual(['first', 'all', undefined, undefined]);
  });

  it('is never an attach statement, and `*` restricts no relation', () => {
    const attach = { ...all, action: '__attach__', relation_property: '*', target_condition: [] };
    expect(deciding([attach], member)).toBeUndefined();
    expect(
      createEnforcer({ statements: [all] })
        .for(member)
        .grant('create', '/')
        .allowsAttach('a', {}, undefined),
    ).toBe(true);
    expect(() => deciding([attach], member, '/', '__attach__')).toThrow(TypeError);
  });

  it.each([
    [{ tenant_id: 't1' }, { project_id: 't1' }, true, true],
    [{ tenant_id: 't1' }, { tenant: 't10' }, false, true],
    [{ tenant_id: 't1' }, { project_id: 'T1' }, false, false],
    [{ tenant_id: 'a|t.*' }, { tenant_id: 't10' }, true, true],
    [{ tenant_id: 'a|t.*' }, { tenant_id: 'at' }, false, true],
    [{ tenant_id: '7' }, { project_id: 7 }, true, true],
    [{ tenant_id: '.*' }, {}, true, true],
    [{ tenant_name: 'web' }, { tenant_name: 'web' }, true, true],
    [{ tenant_name: 'web' }, { project_id: 'web' }, false, false],
    [{ scope: ['tenant'] }, { project_id: 'p', domain_id: 'd' }, true, true],
    [
      { scope: ['domain'] },
      { project_id: null, project_domain_id: null, domain_id: 'd' },
      true,
      true,
    ],
    [{ scope: ['domain'] }, {}, false, false],
    [{ scope: ['admin'] }, { is_admin: true, system_scope: 'all' }, false, false],
    [{ scope: ['admin'] }, { project_id: 'p', token_scope: 'admin' }, true, true],
  ])('matches %j with %j: as an allow %j, as a deny %j', (keys, more, allows, denies) => {
    const caller = { roles: ['member'], ...more };
    expect(deciding([{ ...all, ...keys }], caller) !== undefined).toBe(allows);
    expect(deciding([all, { ...all, ...keys, effect: 'deny' }], caller) === undefined).toBe(denies);
  });

  it.each([
    { roles: ['member', { name: 'banned' }] },
    { ...member, project_id: ['t1'] },
    { ...member, domain_id: {} },
  ])('is none for the malformed %j', (caller) => {
    expect(deciding([all], caller)).toBeUndefined();
  });

  it('lets a deny close a path that is open to Nobody', () => {
    const statements = [
      { id: 'open', principal: 'Nobody', action: 'read', resource: { path: '/docs' } },
      { ...all, effect: 'deny' },
    ];
    expect([
      deciding(statements, {}, '/docs'),
      deciding(statements, {}, '/docs', 'delete'),
      deciding(statements, member, '/docs'),
    ]).toEqual(['open', undefined, undefined]);
  });
});

describe('paths', () => {
  it.each(['/servers/vital/reboot', '/servers/reboot/vital'])(
    'lets a deny on an object cover %s',
    (path) => {
      const deny = { ...all, effect: 'deny', resource: { path: '/servers/vital$' } };
      const access = createEnforcer({ statements: [all, deny] }).for(member);
      const grantOn = (id) =>
        access.grantFor({
          action: 'reboot',
          path: path.replace('vital', id),
          about: { collection: '/servers', id },
        });
      expect([grantOn('vital'), grantOn('other').statement]).toEqual([undefined, 'all']);
    },
  );

  it.each([
    '/v2/secrets/1',
    '/V2/SECRETS/1/',
    '//v2///secrets//1//',
    '/v2/%73ecrets/%31',
    '/v2/secrets/1?next=/public',
    '/v2/secrets/1#/public',
    'HTTP://example.com:80/v2/secrets/1',
    '/v2/secrets/a%2Fb',
    '/v2/secrets/a%0Ab',
    '/mounted/v2/secrets/1',
  ])('lets a deny hold for %s', (path) => {
    expect(
      deciding(
        [all, { ...all, effect: 'deny', resource: { path: '/v2/secrets/[^/]+$' } }],
        member,
        path,
      ),
    ).toBeUndefined();
  });

  it.each([
    ['/public/$', '/public', true],
    ['/public$', '/PUBLIC/', true],
    ['/public', '/secrets/public', false],
    ['/public', '/secrets?/public', false],
    ['/public/a', '/public%2Fa', false],
    ['/a|/public', '/secrets/public', false],
    ['public', '/secrets/public', true],
    ['/$', 'http://example.com', true],
  ])('opens with %s the path %s: %j', (path, asked, open) => {
    expect(deciding([{ principal: 'Nobody', resource: { path } }], {}, asked) !== undefined).toBe(
      open,
    );
  });

  it.each([
    '/a/../b',
    '/a/./b',
    '/a/%2e%2E',
    '/a/..%2Fb',
    '/a/..%5Cb',
    '/a\\b',
    '/%zz',
    '/%ff',
    '/%00',
    'a',
    '*',
  ])('refuses %s with 400', (path) => {
    expect(thrownBy(() => deciding([all], member, path))).toMatchObject({
      status: 400,
      code: 'invalid-path',
    });
  });
});

describe('the index', () => {
  const pieces = [
    '/',
    '/',
    'a',
    'ab',
    's',
    'K',
    '1',
    '.',
    '.*',
    '*',
    '+',
    '?',
    '{0,2}',
    '|',
    '(a|b)',
    '(?i)',
    '[a/]',
    '[]|]',
    '\\.',
    '\\x61',
    '\\w',
    '$',
    '^',
    '{',
  ];
  const pattern = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 })
    .map((parts) => parts.join(''))
    .filter((text) => {
      try {
        return Boolean(RE2JS.compile(text)) && !/\{\{|\$\{/.test(text);
      } catch {
        return false;
      }
    });
  const word = fc
    .array(fc.constantFrom('a', 'ab', 'b', 'S', 'ſ', 'k', '\u212a', '1', 'a.', '{'), {
      minLength: 1,
      maxLength: 3,
    })
    .map((parts) => parts.join(''));
  const statement = fc.record(
    {
      principal: fc.constantFrom('x', 'y'),
      action: fc.constantFrom('read', '*', 'delete'),
      effect: fc.constantFrom('allow', 'allow', 'allow', 'deny'),
      tenant_id: pattern,
      resource: fc.record({ path: pattern }),
    },
    { requiredKeys: ['principal', 'action', 'effect', 'resource'] },
  );

  it('finds what a scan of every statement finds', () => {
    let granted = 0;
    const requests = fc.array(
      fc.tuple(
        fc.subarray(['x', 'y'], { minLength: 1 }),
        word,
        fc.array(word, { minLength: 1, maxLength: 3 }),
      ),
      { minLength: 10, maxLength: 10 },
    );
    const property = fc.property(
      fc.array(statement, { maxLength: 8 }),
      requests,
      (statements, asked) => {
        const enforcer = createEnforcer({ statements });
        for (const [roles, project_id, segments] of asked) {
          const path = `/${segments.join('/')}`;
          const matching = statements.filter((one) => {
            const [isDeny, { path: wanted }] = [one.effect === 'deny', one.resource];
            const paths = RE2JS.compile(
              `(?i)${!isDeny && wanted.startsWith('/') ? '^' : ''}(?:${wanted})`,
            );
            const tenants = RE2JS.compile(one.tenant_id ?? '.*');
            const forTenant = isDeny ? tenants.test(project_id) : tenants.matches(project_id);
            return (
              roles.includes(one.principal) &&
              one.action !== 'delete' &&
              forTenant &&
              (paths.test(path) || paths.test(`${path}/`))
            );
          });
          const first = matching.some(({ effect }) => effect === 'deny') ? undefined : matching[0];
          expect(enforcer.for({ roles, project_id }).grant('read', path)?.statement).toBe(
            first && `#${statements.indexOf(first) + 1}`,
          );
          if (first) granted += 1;
        }
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 400 });
    expect(granted).toBeGreaterThan(200);
  });

  it.each([
    ['path', (i) => ({ resource: { path: `/v2.0/things${i}/[^/]+/?$` } })],
    ['path behind a wildcard', (i) => ({ resource: { path: `/v2.0/.*things${i}/(a|b)` } })],
    [
      'deny',
      (i) => ({ effect: i === 2999 ? 'allow' : 'deny', resource: { path: `.*/things${i}/` } }),
    ],
    ['tenant', (i) => ({ tenant_id: `t${i}`, resource: { path: '/v2.0/.*' } })],
    ['tenant pattern', (i) => ({ tenant_id: `t${i}(-.*)?`, resource: { path: '/v2.0/.*' } })],
    ['principal', (i) => ({ principal: `r${i}`, resource: { path: '/v2.0/.*' } })],
  ])('tries only a few of 3,000 statements that differ by %s', (_, keys) => {
    const statements = Array.from({ length: 3000 }, (_, i) => ({
      ...all,
      id: `s${i}`,
      ...keys(i),
    }));
    const access = createEnforcer({ statements }).for({
      roles: ['member', 'r2999'],
      project_id: 't2999',
    });
    const test = vi.spyOn(StatementPattern.prototype, 'test');
    onTestFinished(() => test.mockRestore());
    expect(access.grant('read', '/v2.0/things2999/a').statement).toBe('s2999');
    expect(test.mock.calls.length).toBeLessThan(30);
  });
});
