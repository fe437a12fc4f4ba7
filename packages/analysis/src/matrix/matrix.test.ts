import { createEnforcer } from '@bylaw/core';
import { expect, it } from 'vitest';
import { matrix } from './matrix.js';

const personas = {
  admin: { roles: ['admin'] },
  member: { roles: ['member'], project_id: 'p' },
  guest: {},
};
const rows = (policy, options = {}) =>
  matrix(createEnforcer(policy), { personas, ...options }).rows.map(
    ({ action, cells }) => `${action}: ${cells.join(' ')}`,
  );
const rules = { get: '@', put: 'role:admin or project_id:%(owner)s' };

it('says what holds for every target, also with compat', () => {
  const expected = ['get: allowed allowed allowed', 'put: allowed depends denied'];
  expect(rows({ rules })).toEqual(expected);
  expect(rows({ rules, compat: 'oslo' })).toEqual(expected);
});

it('decides on a target, and lets an action without a rule fall to the default', () => {
  const options = { actions: ['put', 'other'], target: { owner: 'p' } };
  expect(rows({ rules: { ...rules, default: 'role:admin' } }, options)).toEqual([
    'put: allowed allowed denied',
    'other: allowed denied denied',
  ]);
});

it('leaves custom and remote checks open, and calls none', () => {
  const policy = {
    rules: { a: 'role:admin or (role:member and plan:x)', b: 'https://example.com/x' },
    checks: { plan: () => expect.unreachable() },
  };
  const expected = ['a: allowed depends denied', 'b: depends depends depends'];
  expect(rows(policy)).toEqual(expected);
  expect(rows(policy, { target: {} })).toEqual(expected);
});

it('denies where a value of the wrong shape leaves the rule unknown', () => {
  const policy = { rules: { a: 'not 1:%(size)d' } };
  expect(rows(policy, { target: { size: 'x' } })).toEqual(['a: denied denied denied']);
});

it('asks the statements about the paths that they name', () => {
  const resource = { path: '/v2\\.0/networks.*' };
  const statements = [
    { principal: 'admin', action: 'delete', resource },
    { principal: 'member', action: 'read', resource, condition: ['is_owner'] },
  ];
  expect(rows({ statements })).toEqual([
    'delete /v2.0/networks: allowed denied denied',
    'read /v2.0/networks: denied depends denied',
  ]);
  expect(
    rows({ statements }, { actions: ['read /v2.0/networks/n'], target: { tenant_id: 'p' } }),
  ).toEqual(['read /v2.0/networks/n: denied allowed denied']);
});

it('refuses personas that are no credentials', () => {
  expect(() => rows({ rules }, { personas: { admin: 'admin' } })).toThrow('must be an object');
  expect(() => rows({ rules }, { personas: undefined })).toThrow('"personas" must be an object');
});
