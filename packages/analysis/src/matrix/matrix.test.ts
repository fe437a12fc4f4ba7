import { createEnforcer } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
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

describe('with expressions', () => {
  const ann = { id: 'ann', orgs: ['a'], teams: [{ id: 1 }], boss: { id: 'bob' } };
  const cellsOf = (act, options = {}) => {
    const policy = {
      rules: {
        act,
        own: 'target.owner == caller.id',
        kept: 'next.id == target.id',
        paid: 'plan:x',
      },
      checks: { plan: () => expect.unreachable() },
    };
    const asked = { personas: { ann, guest: {} }, actions: ['act'], ...options };
    const [{ cells, dependsOn }] = matrix(createEnforcer(policy), asked).rows;
    return cells.map((cell, at) => (cell === 'depends' ? dependsOn[at].join(' ') : cell));
  };

  it.each([
    ['rule:own or target.size < 5', 'target.owner target.size', 'target.size'],
    [
      'id:%(owner)s or plan:%(tier)s',
      'target.owner target.tier plan:%(tier)s',
      'target.tier plan:%(tier)s',
    ],
    ['target.owner != caller.id', 'target.owner', 'denied'],
    ['some m in target.members (m.id == caller.id)', 'target.members', 'denied'],
    ['every m in target.members (m.id == caller.id)', 'target.members', 'target.members'],
    ['some t in caller.teams (t.id == target.team)', 'target.team', 'denied'],
    ['rule:own on target.doc', 'target.doc', 'denied'],
    ['rule:paid on caller.boss', 'plan:x', 'denied'],
    ['rule:kept on caller.boss', 'denied', 'denied'],
    ['rule:kept', 'next.id target.id', 'next.id target.id'],
    ['next.org in caller.orgs', 'next.org', 'denied'],
    ["caller.id == 'ann' or not next.locked", 'allowed', 'next.locked'],
    ['context.mfa', 'denied', 'denied'],
  ])('says what %s depends on', (rule, ...expected) => {
    expect(cellsOf(rule)).toEqual(expected);
  });

  it('leaves only the write open once it has a target, and nothing once it has both', () => {
    const [rule, target] = ['rule:own and rule:kept', { id: 1, owner: 'ann' }];
    expect(cellsOf(rule, { target })).toEqual(['next.id', 'denied']);
    expect(cellsOf(rule, { target: { owner: 'ann' } })).toEqual(['denied', 'denied']);
    expect(cellsOf(rule, { target, next: target })).toEqual(['allowed', 'denied']);
    expect(cellsOf(rule, { target, next: { id: 2 } })).toEqual(['denied', 'denied']);
    expect(cellsOf('rule:kept', { next: target })).toEqual(['target.id', 'target.id']);
  });

  it('finds a custom check only for the items that there are', () => {
    const rule = 'some d in target.docs (d.open and rule:paid on d)';
    expect(cellsOf(rule, { target: { docs: [{ open: true }] } })[0]).toBe('plan:x');
    expect(cellsOf(rule, { target: { docs: [{}] } })[0]).toBe('denied');
    expect(cellsOf(rule, { target: {} })[0]).toBe('denied');
  });

  it('takes a context and a time', () => {
    const [rule, now] = ["context.mfa and now < '2001-01-01'", new Date('2000-01-01')];
    expect(cellsOf(rule, { context: { mfa: true } })[0]).toBe('denied');
    expect(cellsOf(rule, { context: { mfa: true, now } })[0]).toBe('allowed');
    expect(cellsOf(rule, { context: { mfa: true, now: new Date() }, now })[0]).toBe('allowed');
    expect(() => cellsOf(rule, { now: '2000-01-01' })).toThrow('"now" must be a valid Date');
    expect(() => cellsOf(rule, { context: Promise.resolve({}) })).toThrow('await it');
  });
});
