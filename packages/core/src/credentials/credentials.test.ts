import { describe, expect, it } from 'vitest';
import { ask } from '../../test/support.js';
import {
  credentialsFromClaims,
  credentialsFromIdentityHeaders,
  credentialsFromKeystoneToken,
} from '../index.js';

describe('a Keystone token', () => {
  const domain = { id: 'd1', name: 'Default' };
  const base = {
    user: { id: 'u1', name: 'operator', domain },
    roles: [{ id: 'r1', name: 'member' }],
    catalog: [],
  };

  it('gives a project scope', () => {
    const credentials = credentialsFromKeystoneToken({
      token: { ...base, project: { id: 'p1', name: 'web', domain } },
    });
    expect(credentials).toMatchObject({
      roles: ['member'],
      user_id: 'u1',
      user_domain_id: 'd1',
      project_id: 'p1',
      project_name: 'web',
      project_domain_id: 'd1',
      domain_id: null,
      system_scope: null,
    });
    expect(credentials.token).not.toHaveProperty('catalog');
    expect(
      ask(
        'token.project.domain.id:%(id)s and domain_id:None and is_admin_project:True',
        credentials,
        { id: 'd1' },
      ),
    ).toBe(true);
  });

  it('gives a domain and a system scope, which own no project', () => {
    expect(
      credentialsFromKeystoneToken({ ...base, domain, is_admin_project: false }),
    ).toMatchObject({ domain_id: 'd1', is_admin_project: false });
    const system = credentialsFromKeystoneToken({ ...base, system: { all: true } });
    expect([system.system_scope, ask('project_id:%(owner)s', system, { owner: null })]).toEqual([
      'all',
      false,
    ]);
  });

  it.each([
    undefined,
    'gAAAA',
    {},
    { access: { user: { id: 'u' } } },
    { ...base, roles: ['admin'] },
  ])('refuses %j', (body) => {
    expect(() => credentialsFromKeystoneToken(body)).toThrow(TypeError);
  });
});

describe('identity headers', () => {
  const headers = {
    'X-Identity-Status': 'Confirmed',
    'x-user-id': 'u1',
    'x-project-id': 'p1',
    'x-project-domain-id': 'd1',
    'x-roles': 'member, reader,',
    'x-is-admin-project': 'False',
    'x-service-roles': 'service',
  };

  it.each([headers, new Headers(headers)])('gives the confirmed identity', (given) => {
    expect(credentialsFromIdentityHeaders(given)).toMatchObject({
      user_id: 'u1',
      project_id: 'p1',
      project_domain_id: 'd1',
      domain_id: null,
      roles: ['member', 'reader'],
      is_admin_project: false,
      service_roles: [],
    });
  });

  it('takes service roles only from a confirmed service', () => {
    const confirmed = {
      ...headers,
      'x-service-identity-status': 'Confirmed',
      'openstack-system-scope': 'all',
    };
    expect(credentialsFromIdentityHeaders(confirmed)).toMatchObject({
      service_roles: ['service'],
      system_scope: 'all',
    });
  });

  it.each([undefined, 'Invalid', 'Confirmed, Invalid', ['Confirmed', 'Invalid']])(
    'gives nothing for the status %j',
    (status) => {
      expect(
        credentialsFromIdentityHeaders({ ...headers, 'X-Identity-Status': status }),
      ).toBeUndefined();
    },
  );
});

describe('JWT claims', () => {
  it.each([
    ['Keycloak', { realm_access: { roles: ['admin'] } }, 'realm_access.roles'],
    [
      'a Keycloak client',
      { resource_access: { 'api.v2': { roles: ['admin'] } } },
      ['resource_access', 'api.v2', 'roles'],
    ],
    ['Auth0', { 'https://example.com/roles': ['admin'] }, 'https://example.com/roles'],
    ['Cognito', { 'cognito:groups': ['admin'] }, 'cognito:groups'],
    ['Entra', { roles: 'admin' }, undefined],
  ])('finds the roles of %s', (_, claims, roles) => {
    expect(credentialsFromClaims({ sub: 'u1', ...claims }, { roles })).toMatchObject({
      user_id: 'u1',
      roles: ['admin'],
    });
  });

  it('makes credentials only of the claims that are named', () => {
    const claims = { sub: 's', oid: 'o', tid: 't', is_admin: true, roles: ['admin'] };
    const paths = { roles: 'groups', user_id: 'oid', project_id: 'tid', domain_id: 'constructor' };
    expect(credentialsFromClaims(claims, paths)).toEqual({
      user_id: 'o',
      project_id: 't',
      roles: [],
      claims,
    });
  });

  it('refuses roles of another shape, and a token that is still text', () => {
    expect(() => credentialsFromClaims({ roles: { admin: false } })).toThrow('"roles" must be');
    expect(() => credentialsFromClaims('eyJ')).toThrow('verified token');
  });
});
