import { createEnforcer, defineResource } from '@bylaw/core';
import { expect, test } from 'vitest';
import { diff, matrix, whoCan } from '../src/index.js';

const teams = defineResource({ name: 'team', core: ['lead'], aliases: { boss: 'lead' } });
const users = defineResource({
  name: 'user',
  core: ['id', 'state', 'email', 'role', 'address'],
  closed: true,
  readOnly: ['id'],
  properties: {
    email: { read: 'see', create: true, write: false },
    role: { create: false, write: 'assign' },
    address: { read: 'visit', write: false },
    'address.street': { read: 'locate' },
  },
  relations: { teams },
});

function changes(before, after, resources = [users]) {
  const [old, now] = [before, after].map((rules) => createEnforcer({ rules }));
  return diff(old, now, { resources }).changes;
}
const verdicts = (...given) =>
  changes(...given).map(({ verdict, action }) => `${verdict}: ${action}`);
const ofProperties = (...given) => verdicts(...given).filter((line) => line.includes('.'));

test('a rule that repeats the default opens a property, which no default does', () => {
  expect(changes({ default: 'role:a' }, { default: 'role:a', see: 'role:a' })).toEqual([
    {
      action: 'read user.email',
      kind: 'resource',
      resource: 'user',
      path: 'email',
      use: 'read',
      verdict: 'wider',
      gained: { credentials: { roles: ['a'] }, target: {} },
    },
  ]);
});

test('a path opens only for those who pass every rule on its way', () => {
  const before = { visit: 'role:a', locate: '!' };
  expect(ofProperties(before, { ...before, locate: 'not role:a' })).toEqual([]);
  const { gained } = changes(before, { ...before, locate: 'role:b' }).at(-1);
  expect(gained.credentials.roles.sort()).toEqual(['a', 'b']);
});

test('an older check on a missing property hides in a read, where an action takes it for false', () => {
  const [before, after] = [{ see: 'not None:%(state)s or None:%(state)s' }, { see: '@' }];
  expect(verdicts(before, after)).toEqual(['wider: read user.email']);
});

test.each([
  ['some t in target.teams (t.boss == caller.id)', 'some t in target.teams (t.lead == caller.id)'],
  ['caller.id in target.teams.boss', 'caller.id in target.teams.lead'],
  ['rule:bosses on target.teams', 'rule:leads on target.teams'],
])('%s reads the same as %s', (before, after) => {
  const shared = { bosses: 'id:%(boss)s', leads: 'id:%(lead)s' };
  expect(verdicts({ ...shared, see: before }, { ...shared, see: after })).toEqual(['both: see']);
});

test('to let a write keep a property does not let anyone change it', () => {
  const after = { assign: 'role:a or next.role == target.role' };
  expect(verdicts({ assign: 'role:a' }, after)).toEqual(['wider: assign']);
});

test("a witness holds what an object inherits in its parent's place", () => {
  const parent = { at: 'team', resource: teams };
  const seats = defineResource({ name: 'seat', core: ['pay'], properties: { pay: 'see' }, parent });
  const { gained } = changes({ see: '!' }, { see: 'target.boss == caller.id' }, [seats])[1];
  expect(gained.target).toEqual({ team: { lead: gained.credentials.id } });
});

test('matrix and whoCan take a property for an action', () => {
  const rules = {
    default: '@',
    visit: 'role:a',
    locate: 'target.id == caller.id',
    see: 'next.id == 1',
  };
  const [enforcer, resources] = [createEnforcer({ rules }), [users]];
  const actions = ['read user.address.street', 'read user.email', 'write user.role', 'assign'];
  const personas = { a: { id: 1, roles: ['a'] } };
  expect(matrix(enforcer, { personas, resources, actions }).rows).toEqual([
    { action: actions[0], cells: ['depends'], dependsOn: [['target.id']] },
    ...actions.slice(1).map((action) => ({ action, cells: ['denied'] })),
  ]);
  expect(whoCan(enforcer, actions[0], { resources }).ways.map(({ text }) => text)).toEqual([
    "the caller has the role a, and the target's id is the caller's id",
  ]);
  expect(whoCan(enforcer, 'assign', { resources })).toMatchObject({ rule: null, ways: [] });
});
