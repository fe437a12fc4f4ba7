// The examples in Gohan's document on policies, each with an allowed and a refused request.
import { describe, expect, it } from 'vitest';
import { createEnforcer } from '../src/index.js';
import { problemsOf, thrownBy } from './support.js';

const member = { roles: ['Member'], project_id: 'mine' };
const grantOf = (statements, caller, action, path = '/v2.0/things') =>
  createEnforcer({ statements }).for(caller).grant(action, path);
const allows = (statements, caller, action, path, ...objects) =>
  grantOf(statements, caller, action, path)?.allows(...objects) ?? false;

describe('owners, scopes and belongs_to', () => {
  const statements = `
policies:
  - { id: everything, principal: admin, action: '*', effect: allow, scope: [admin], resource: { path: .* } }
  - { id: own_domain, principal: admin, action: '*', scope: [domain], condition: [is_owner], resource: { path: .* } }
  - id: read_one
    principal: Member
    action: read
    condition: [is_owner, { type: belongs_to, action: '*', tenant_id: partner }]
    resource: { path: '/v2.0/network/[^/]+/?$', properties: [id, description, name] }
  - id: collection
    principal: Member
    action: '*'
    condition: [is_owner]
    resource: { path: '/v2.0/networks/?$', properties: [id, description, name] }
  - { id: reboot, principal: Member, action: reboot, condition: [is_owner], resource: { path: '/v2.0/server/?$' } }`;
  const admin = (more) => ({ roles: ['admin'], ...more });

  it.each([
    [admin({ token_scope: 'admin' }), 'delete', '/any', { tenant_id: 'other' }, true],
    [admin({ project_id: 'other' }), 'delete', '/any', { tenant_id: 'other' }, false],
    [admin({ domain_id: 'd' }), 'delete', '/any', { domain_id: 'd' }, true],
    [admin({ domain_id: 'd' }), 'delete', '/any', { domain_id: 'e' }, false],
    [member, 'read', '/v2.0/network/1', { tenant_id: 'mine' }, true],
    [member, 'read', '/v2.0/network/1', { tenant_id: 'partner' }, true],
    [member, 'read', '/v2.0/network/1', { tenant_id: 'other' }, false],
    [member, 'delete', '/v2.0/network/1', { tenant_id: 'mine' }, false],
    [member, 'create', '/v2.0/networks/', { tenant_id: 'mine' }, true],
    [member, 'create', '/v2.0/networks/', { tenant_id: 'partner' }, false],
    [member, 'reboot', '/v2.0/server', { tenant_id: 'mine' }, true],
    [member, 'reboot', '/v2.0/server', { tenant_id: 'other' }, false],
  ])('%j may %s %s of %j: %j', (caller, action, path, stored, allowed) => {
    expect(allows(statements, caller, action, path, stored)).toBe(allowed);
  });

  it('shows and takes only the listed properties', () => {
    const grant = grantOf(statements, member, 'create', '/v2.0/networks');
    const create = (body) => grant.write({ mode: 'create', stored: { tenant_id: 'mine' }, body });
    expect(create({ name: 'n' }).value).toEqual({ name: 'n', tenant_id: 'mine' });
    expect(thrownBy(() => create({ name: 'n', shared: true })).properties).toEqual(['shared']);
    expect(grant.read({ id: 1, name: 'n', tenant_id: 'mine' })).toEqual({ id: 1, name: 'n' });
  });
});

describe('conditions on a property', () => {
  const on = (action, status) => ({
    principal: 'Member',
    action,
    condition: [{ type: 'property', match: { status } }],
  });
  const statements = [
    on('read', [
      'ACTIVE',
      'CREATE_IN_PROGRESS',
      'UPDATE_IN_PROGRESS',
      'DELETE_IN_PROGRESS',
      'ERROR',
    ]),
    on('update', { ACTIVE: ['UPDATE_IN_PROGRESS', 'ERROR'] }),
    on('reboot', 'ACTIVE'),
    on('delete', ['ACTIVE', 'ERROR']),
  ];

  it.each([
    ['read', 'CREATE_IN_PROGRESS', undefined, true],
    ['read', 'DELETED', undefined, false],
    ['update', 'ACTIVE', { status: 'ERROR' }, true],
    ['update', 'ACTIVE', { status: 'DELETED' }, false],
    ['update', 'ACTIVE', { name: 'only' }, false],
    ['update', 'ERROR', { status: 'ERROR' }, false],
    ['reboot', 'ACTIVE', undefined, true],
    ['reboot', 'ERROR', undefined, false],
    ['delete', 'ERROR', undefined, true],
    ['delete', 'UPDATE_IN_PROGRESS', undefined, false],
  ])('%s from %s to %j is %j', (action, status, next, allowed) => {
    expect(allows(statements, member, action, '/any', { status }, next)).toBe(allowed);
  });
});

describe('and, or and match', () => {
  const statements = `
policy:
  - principal: Member
    action: read
    condition:
      - or:
          - is_owner
          - and:
              - match: { property: state, type: eq, value: UP }
              - match: { property: level, type: eq, value: [2, 3] }`;

  it.each([
    [{ tenant_id: 'mine', state: 'DOWN' }, true],
    [{ tenant_id: 'other', state: 'UP', level: 3 }, true],
    [{ tenant_id: 'other', state: 'UP', level: 1 }, false],
    [{ tenant_id: 'other', state: 'DOWN', level: 2 }, false],
  ])('reads %j: %j', (stored, allowed) => {
    expect(allows(statements, member, 'read', '/any', stored)).toBe(allowed);
  });
});

describe('paths for Nobody', () => {
  const statements = [
    { principal: 'Nobody', resource: { path: '/favicon.ico' } },
    { principal: 'Nobody', action: '*', resource: { path: '/v0.1/member_resources*' } },
  ];

  it.each([
    ['read', '/favicon.ico', true],
    ['read', '/secrets/favicon.ico', false],
    ['delete', '/v0.1/member_resources/1', true],
    ['read', '/v0.1/admin_resources', false],
  ])('lets anyone %s %s: %j', (action, path, allowed) => {
    expect(allows(statements, {}, action, path)).toBe(allowed);
  });
});

describe('property lists', () => {
  const reader = (principal, list) => ({
    principal,
    action: 'read',
    condition: [{ type: 'property', match: { is_public: [true] } }],
    resource: { path: '/v2.0/things.*', ...list },
  });
  const lists = [{ properties: ['a'] }, { blacklistProperties: ['id', 'a', 'is_public'] }];
  const statements = [reader('Visible', lists[0]), reader('Hidden', lists[1])];

  it.each([
    ['Visible', { a: 1 }],
    ['Hidden', { b: 2 }],
  ])('shows %s its part of what is public', (role, shown) => {
    const grant = grantOf(statements, { roles: [role] }, 'read');
    expect([grant.allows({ is_public: true }), grant.allows({ is_public: false })]).toEqual([
      true,
      false,
    ]);
    expect(grant.read({ id: 1, a: 1, b: 2, is_public: true })).toEqual(shown);
  });

  it('does not start with both kinds in one statement', () => {
    expect(problemsOf({ statements: [reader('Both', Object.assign({}, ...lists))] })).toMatchObject(
      [{ message: expect.stringContaining('both') }],
    );
  });
});

it('lets one deny win over an allow for everything', () => {
  const statements = [
    { principal: 'admin', action: '*', effect: 'allow', resource: { path: '.*' } },
    {
      principal: 'admin',
      action: 'delete',
      effect: 'deny',
      resource: { path: '/v2.0/restricted_method.*' },
    },
  ];
  const may = (action, path) => allows(statements, { roles: ['admin'] }, action, path);
  expect([
    may('read', '/v2.0/restricted_method/1'),
    may('delete', '/v2.0/other/1'),
    may('delete', '/v2.0/restricted_method/1'),
  ]).toEqual([true, true, false]);
});

describe('attach statements', () => {
  const attach = (effect, relation_property, target_condition) => ({
    principal: 'Member',
    action: '__attach__',
    effect,
    relation_property,
    target_condition,
    resource: { path: '/v2.0/attacher.*' },
  });
  const is = (property, value) => ({ match: { property, type: 'eq', value } });
  const statements = (flags = []) => [
    { principal: 'Member', action: '*' },
    attach('allow', 'some_relation_id', [
      { or: ['is_owner', is('accessibility', 'everybody')] },
      ...flags,
    ]),
    attach('deny', 'some_relation_id', [{ and: ['is_owner', is('block_flag', true)] }]),
    attach('deny', 'some_object.some_relation', ['is_owner']),
    attach('deny', 'some_array.[].some_relation', ['is_owner']),
  ];
  const may = (relation, related, flags?) =>
    grantOf(statements(flags), member, 'create', '/v2.0/attachers').allowsAttach(
      relation,
      { tenant_id: 'mine' },
      related,
    );

  it.each([
    ['some_relation_id', { tenant_id: 'mine' }, true],
    ['some_relation_id', { tenant_id: 'other' }, false],
    ['some_relation_id', { tenant_id: 'mine', block_flag: true }, false],
    ['some_relation_id', undefined, false],
    ['some_object.some_relation', { tenant_id: 'other' }, true],
    ['some_object.some_relation', { tenant_id: 'mine' }, false],
    ['some_array.[].some_relation', { tenant_id: 'other' }, true],
    ['some_array.[].some_relation', { tenant_id: 'mine' }, false],
    ['unrestricted_id', { tenant_id: 'other' }, true],
  ])('lets %s refer to %j: %j', (relation, related, allowed) => {
    expect(may(relation, related)).toBe(allowed);
  });

  it("reaches another tenant's open resource only with skip_tenant_domain_check", () => {
    const [open, skip] = [
      { tenant_id: 'other', accessibility: 'everybody' },
      ['skip_tenant_domain_check'],
    ];
    expect([
      may('some_relation_id', open),
      may('some_relation_id', open, skip),
      may('some_relation_id', { tenant_id: 'other' }, skip),
    ]).toEqual([false, true, false]);
  });
});
