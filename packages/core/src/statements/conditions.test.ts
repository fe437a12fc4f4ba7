import { describe, expect, it } from 'vitest';
import { section, thrownBy } from '../../test/support.js';
import { createEnforcer, defineResource } from '../index.js';

const tenant = { project_id: 't', project_domain_id: 'd' };
const grantOf = (condition, caller = tenant, action = 'read') =>
  createEnforcer({ statements: [{ principal: 'r', action: '*', condition }] })
    .for({ roles: ['r'], ...caller })
    .grant(action, '/');
const is = (property, value, type = 'eq') => ({ match: { property, type, value } });

describe('ownership', () => {
  it.each([
    [tenant, { tenant_id: 't' }, true, false],
    [tenant, { tenant_id: 't', domain_id: 'd' }, true, true],
    [tenant, { tenant_id: 't', domain_id: 'e' }, false, false],
    [tenant, { tenant_id: 't', domain_id: ['d'] }, false, false],
    [tenant, { tenant_id: 't2', domain_id: 'd' }, false, true],
    [tenant, { tenant_id: '.*' }, false, false],
    [tenant, { tenant_id: '' }, false, false],
    [tenant, undefined, false, false],
    [{ project_id: 't' }, { tenant_id: 't', domain_id: 'default' }, true, true],
    [{ project_id: 'None' }, { tenant_id: null }, false, false],
    [{ project_id: '', token_scope: 'tenant' }, { tenant_id: '' }, false, false],
    [{ domain_id: 'd' }, { tenant_id: 'any', domain_id: 'd' }, true, true],
    [{ domain_id: 'd' }, { tenant_id: 'any' }, false, false],
    [{}, { domain_id: 'default' }, false, false],
    [{ token_scope: 'admin' }, undefined, true, true],
  ])('for %j on %j: is_owner %j, is_domain_owner %j', (caller, stored, owner, domainOwner) => {
    expect(
      [['is_owner'], ['is_domain_owner']].map((one) => grantOf(one, caller).allows(stored)),
    ).toEqual([owner, domainOwner]);
  });

  it('counts a tenant of belongs_to for its action, exactly, and in the same domain', () => {
    const condition = [
      'is_owner',
      { type: 'belongs_to', action: 'read', tenant_id: 'p' },
      { type: 'belongs_to', tenant_name: 'web' },
    ];
    const stored = [
      { tenant_id: 'p' },
      { tenant_id: 'p2' },
      { tenant_id: 'p', domain_id: 'e' },
      { tenant_name: 'web' },
    ];
    expect(stored.map((one) => grantOf(condition).allows(one))).toEqual([true, false, false, true]);
    expect(stored.map((one) => grantOf(condition, tenant, 'reboot').allows(one))).toEqual([
      false,
      false,
      false,
      true,
    ]);
  });

  it.each([
    [{ tenant_id: 't' }, { name: 'n' }, true],
    [{ tenant_id: 't' }, { tenant_id: 'u' }, false],
    [{ tenant_id: 't' }, { tenant_id: null }, false],
    [{ tenant_id: 't' }, { domain_id: 'e' }, false],
    [{ tenant_id: 'u' }, { tenant_id: 't' }, false],
    [{ tenant_id: 'u' }, { open: true }, false],
    [{ tenant_id: 'u', open: true }, { name: 'n' }, true],
    [{ tenant_id: 'u', open: true }, { tenant_id: 't' }, false],
    [{ tenant_id: 't', open: true }, { tenant_id: 'u' }, false],
  ])('lets %j be updated with %j: %j', (stored, next, allowed) => {
    const grant = grantOf([{ or: ['is_owner', is('open', true)] }], tenant, 'update');
    expect(grant.allows(stored, next)).toBe(allowed);
    const write = () => grant.write({ mode: 'merge', stored, body: next });
    if (allowed) expect(write().value).toEqual({ ...stored, ...next });
    else expect(thrownBy(write)).toMatchObject({ status: 403, action: 'update' });
  });

  it('compares the tenancy of a related resource with its source', () => {
    const attach = {
      action: '__attach__',
      relation_property: '*',
      target_condition: ['same_tenancy'],
      skip_tenant_domain_check: true,
    };
    const statements = [{ action: '*' }, attach].map((one) => ({ principal: 'r', ...one }));
    const grant = createEnforcer({ statements })
      .for({ roles: ['r'], token_scope: 'admin' })
      .grant('update', '/');
    const related = [
      { tenant_id: 't' },
      { tenant_id: 't', domain_id: 'd' },
      { tenant_id: 't', domain_id: 'e' },
      { tenant_id: 'u' },
      {},
    ];
    expect(
      related.map((one) => grant.allowsAttach('any', { tenant_id: 't', domain_id: 'd' }, one)),
    ).toEqual([true, true, false, false, false]);
  });
});

describe('values', () => {
  it.each([
    [2, 2, true, false],
    [2, '2', false, true],
    ['2', 2n, false, true],
    [2, 2n, true, false],
    [true, 1, true, false],
    [0, false, true, false],
    [true, 'true', false, true],
    [true, 2, false, true],
    [['a', 'b'], 'b', true, false],
    [[], 'b', false, true],
    ['a', null, false, false],
    ['a', undefined, false, false],
    ['a', ['a'], false, false],
  ])('%j against %o: eq %j, neq %j', (value, x, eq, neq) => {
    expect(['eq', 'neq'].map((type) => grantOf([is('x', value, type)]).allows({ x }))).toEqual([
      eq,
      neq,
    ]);
  });

  it('applies every sibling group, and a match at the top', () => {
    const grant = grantOf([{ or: [is('a', 1)] }, { or: [is('b', 1)] }, is('c', 1)]);
    const whole = { a: 1, b: 1, c: 1 };
    expect(
      [{}, { a: 2 }, { b: 2 }, { c: 2 }].map((wrong) => grant.allows({ ...whole, ...wrong })),
    ).toEqual([true, false, false, false]);
  });

  it('applies a property condition to its own action, and lets it open no `or` for another', () => {
    const locked = { type: 'property', action: 'delete', match: { locked: false } };
    const may = (condition, action) => grantOf(condition, tenant, action).allows({ locked: true });
    expect([
      may([locked], 'delete'),
      may([locked], 'read'),
      may([{ or: [locked, 'is_owner'] }], 'read'),
    ]).toEqual([false, true, false]);
  });

  it('keeps a left-out property as the next value, and asks other actions for the stored one', () => {
    const condition = [
      { type: 'property', match: { state: { UP: ['UP', 'DOWN'], DOWN: 'UP', 1: 2 } } },
    ];
    const update = grantOf(condition, tenant, 'update');
    expect([
      update.allows({ state: 'UP' }, {}),
      update.allows({ state: 'DOWN' }, {}),
      update.allows({ state: 'DOWN' }),
      update.allows({ state: 1 }, { state: 2 }),
    ]).toEqual([true, false, false, true]);
    expect(['DOWN', 'GONE'].map((state) => grantOf(condition).allows({ state }))).toEqual([
      true,
      false,
    ]);
  });
});

describe('property lists', () => {
  const resource = defineResource({
    name: 'server',
    core: ['id', 'name', 'password', 'host'],
    readOnly: ['id'],
  });
  const enforcer = createEnforcer({
    statements: [
      {
        principal: 'r',
        action: 'read',
        resource: { blacklistProperties: ['password', 'host', 'note'] },
      },
      ...['r', 'blind'].map((principal) => ({
        principal,
        action: 'update',
        resource: { properties: ['id', 'name', 'password', 'note', 'tag', 'x_code'] },
      })),
    ],
    protections: section('^x_', 'admin') + section('.*', '@'),
  });
  const grant = (action, role = 'r') => enforcer.for({ roles: [role] }).grant(action, '/');
  const stored = {
    id: 1,
    name: 'n',
    password: 'p',
    host: 'h',
    note: 'n',
    tag: 't',
    other: 'o',
    x_code: 7,
  };
  const write = (mode, body) => grant('update').write({ mode, stored, body }, resource);

  it('cuts together with the protections', () => {
    expect(grant('read').read(stored, resource)).toEqual({
      id: 1,
      name: 'n',
      tag: 't',
      other: 'o',
    });
    expect(
      thrownBy(() => write('merge', { name: 'm', host: 'h', other: 'o', x_code: 8 })).properties,
    ).toEqual(['host', 'other', 'x_code']);
  });

  it('cuts the answer to a write by the read statement, or to nothing without one', () => {
    expect(grant('update').read(stored, resource)).toEqual({ id: 1, name: 'n', tag: 't' });
    expect(grant('update', 'blind').read(stored, resource)).toEqual({});
  });

  it('lets a property be set but not seen, copied, tested or purged', () => {
    expect(write('merge', { password: 'q' }).updated).toEqual(['password']);
    expect(write('patch', [{ op: 'add', path: '/password', value: 'q' }]).value).toEqual({
      ...stored,
      password: 'q',
    });
    expect(
      thrownBy(() =>
        write('patch', [
          { op: 'copy', from: '/password', path: '/name' },
          { op: 'test', path: '/host', value: 'h' },
        ]),
      ).properties,
    ).toEqual(['password', 'host']);
    expect(write('replace', {}).deleted).toEqual(['tag']);
  });

  it('applies a blacklist to nested meta properties', () => {
    const nested = defineResource({ name: 'server', core: ['id'], meta: 'extra' });
    expect(grant('read').read({ id: 1, extra: { note: 1, tag: 2 } }, nested)).toEqual({
      id: 1,
      extra: { tag: 2 },
    });
  });
});

it('explains which statement decides, and why', () => {
  const statements =
    '- { id: own, principal: r, action: read, condition: [is_domain_owner] }\n- { id: no, principal: r, action: delete, effect: deny }';
  const access = createEnforcer({ statements }).for({ roles: ['r'], ...tenant });
  expect(String(access.explainGrant('read', '/a/', { domain_id: 'e' }))).toBe(
    [
      'read /a: denied',
      '✗ statement own  <statements>:1',
      '  ✗ and',
      '    ✓ principal: r  (caller\'s roles are ["r"])',
      '    ✓ path: any',
      '    ✗ is_domain_owner',
      '      ✗ domain_id is the caller\'s  (caller\'s project_domain_id is "d", target\'s domain_id is "e")',
    ].join('\n'),
  );
  expect(access.explainGrant('read', '/a', { domain_id: 'd' }).allowed).toBe(true);
  expect(String(access.explainGrant('delete', '/a'))).toMatch(
    /statement no {2}<statements>:2[^]*✗ effect: deny/,
  );
  expect(String(access.explainGrant('create', '/a'))).toContain('no statement matches');
});

it('decides a create on what it stores, also where the server had filled in a property', () => {
  const grant = grantOf([is('status', 'BUILD')], tenant, 'create');
  const create = (body) => grant.write({ mode: 'create', stored: { status: 'BUILD' }, body });
  expect(create({ name: 'a' }).created).toEqual(['name']);
  expect(thrownBy(() => create({ status: 'ACTIVE' })).status).toBe(403);
});

it('lets no tenant_name in a body put a resource into another tenant', () => {
  const condition = ['is_owner', { type: 'belongs_to', tenant_name: 'web' }];
  const forged = { tenant_id: 'other', tenant_name: 'web' };
  const shared = { tenant_id: 'w', tenant_name: 'web' };
  const update = grantOf(condition, tenant, 'update');
  expect(grantOf(condition, tenant, 'create').allows(forged)).toBe(false);
  expect(update.allows({ tenant_id: 't' }, forged)).toBe(false);
  expect(update.allows(shared, forged)).toBe(false);
  expect(update.allows(shared, { name: 'a' })).toBe(true);
  const statements = [{ principal: 'r', action: 'create', condition }];
  expect(createEnforcer({ statements }).warnings).toMatchObject([{ code: 'no-effect' }]);
});

it('reads the owner once for each belongs_to, however often is_owner is written', () => {
  const shares = Array.from({ length: 100 }, (_, n) => ({
    type: 'belongs_to',
    tenant_id: `p${n}`,
  }));
  let reads = 0;
  const stored = {
    get tenant_id() {
      reads += 1;
      return 'p99';
    },
  };
  expect(grantOf([...Array(100).fill('is_owner'), ...shares]).allows(stored)).toBe(true);
  expect(reads).toBe(101);
});
