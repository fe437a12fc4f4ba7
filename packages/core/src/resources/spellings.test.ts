import { describe, expect, it } from 'vitest';
import { section, thrownBy } from '../../test/support.js';
import { createEnforcer, defineResource } from '../index.js';

const enforcer = createEnforcer({
  rules: { publicize: 'role:admin' },
  protections: [
    section('^com\\.example\\.', '@'),
    section('^(secret|is_staff|org_id)$', 'admin'),
    section('^com$', '!'),
    section('.*', '@'),
  ].join(''),
  statements: [
    {
      id: 'edit',
      principal: 'member',
      action: '*',
      resource: { path: '/a', blacklistProperties: ['name'] },
    },
    {
      id: 'tag',
      principal: 'member',
      action: '*',
      resource: { path: '/b', properties: ['com.example.tag'] },
    },
  ],
});
const [member, admin] = ['member', 'admin'].map((role) => enforcer.for({ roles: [role] }));
const definition = {
  name: 'company',
  core: ['id', 'name', 'ownerId', 'plan', 'visibility', 'team', 'teamId'],
  readOnly: ['id', 'ownerId', 'plan', 'teamId'],
  triggers: [{ property: 'visibility', becomes: 'public', enforce: 'publicize' }],
};
const companies = defineResource(definition);
const stored = { id: 1, ownerId: 'u1', plan: { tier: 'free' }, visibility: 'private', org_id: 1 };

describe.each(['create', 'merge', 'replace', 'patch'])('names in a %s', (mode) => {
  const request = (name, value) => ({
    mode,
    stored: mode === 'create' ? undefined : stored,
    body: mode === 'patch' ? [{ op: 'add', path: `/${name}`, value }] : { [name]: value },
  });

  it.each([
    ...['plan.tier', 'plan.$[].tier', 'plan[tier]', '[plan][tier]', 'plan:tier', 'plan->tier'],
    ...['PLAN', ' plan', 'Plan.tier', 'owner_id', 'OWNERID', '_id', 'companies.plan', 'owner'],
  ])('refuses %j, which can reach a read-only property', (name) => {
    for (const value of ['gold', null]) {
      expect(thrownBy(() => admin.write(companies, request(name, value))).properties).toEqual([
        name,
      ]);
    }
  });

  it.each([
    ['secret.x', 1],
    ['visibility.0', 'p'],
    ['Visibility', 'public'],
  ])('gives %j what the property behind it needs', (name, value) => {
    expect(thrownBy(() => member.write(companies, request(name, value))).properties).toEqual([
      name,
    ]);
    expect(admin.write(companies, request(name, value)).data[name]).toEqual(value);
  });

  it('refuses a link to another row where the foreign key is read-only', () => {
    for (const team of [{ connect: { id: 2 } }, { id: 2 }]) {
      expect(thrownBy(() => admin.write(companies, request('team', team))).status).toBe(403);
    }
  });

  it.each([
    ...['com.example.tag', 'planet.name', 'name.first', 'hw:cpu', 'org.example.id', 'team'],
    ...['$schema', '$defs', 'Visibility', 'SECRET', 'ownership', 'secrets', 'constructor'],
  ])('takes %j for an ordinary name', (name) => {
    expect(member.write(companies, request(name, 'x')).created).toEqual([name]);
  });

  it.each([
    '$set',
    '$unset',
    '$inc',
    '$rename',
    '$push',
    '$setOnInsert',
    '_doc',
    'toJSON',
    'a.__proto__.b',
  ])('answers 400 to %j', (name) => {
    for (const value of [{ visibility: 'public' }, null]) {
      const error = thrownBy(() => admin.write(companies, request(name, value)));
      expect([error.status, error.message]).toEqual([400, expect.stringContaining(name)]);
    }
  });
});

it.each(['SECRET', 'isStaff', ' secret'])(
  'gives %j what a stored column of that spelling needs',
  (name) => {
    const write = { mode: 'merge', stored: { secret: null, is_staff: false }, body: { [name]: 1 } };
    expect(thrownBy(() => member.write(companies, write)).properties).toEqual([name]);
    expect(admin.write(companies, write).data).toEqual({ [name]: 1 });
  },
);

it('guards a protected foreign key against a link', () => {
  const write = { mode: 'merge', stored, body: { org: { connect: { id: 2 } } } };
  expect(thrownBy(() => member.write(companies, write)).properties).toEqual(['org']);
});

it('lets names that are already stored come back, change and go', () => {
  const odd = { ...stored, Plan: 'a', 'plan.note': 'b', $set: 'c' };
  const write = (mode, body) => admin.write(companies, { mode, stored: odd, body }).data;
  expect(write('replace', odd)).toEqual({});
  expect(write('merge', { Plan: 'b', $set: null })).toEqual({ Plan: 'b', $set: null });
});

it('follows a path among nested meta properties, but no other spelling', () => {
  const nested = defineResource({ ...definition, meta: 'properties' });
  const write = (properties) =>
    member.write(nested, { mode: 'merge', stored, body: { properties } });
  expect(thrownBy(() => write({ 'secret.x': 1 })).properties).toEqual(['secret.x']);
  expect(write({ SECRET: 1, 'plan.tier': 1 }).created).toEqual(['SECRET', 'plan.tier']);
});

it("holds a statement's blacklist against a path, and its whitelist to the name itself", () => {
  const write = (path, body) =>
    member.grant('update', path).write({ mode: 'merge', stored, body }, companies);
  for (const name of ['name.first', 'NAME']) {
    expect(thrownBy(() => write('/a', { [name]: 1 })).properties).toEqual([name]);
  }
  expect(write('/b', { 'com.example.tag': 1 }).created).toEqual(['com.example.tag']);
});

it('takes two stored names that hold one id for one column', () => {
  const write = { mode: 'merge', stored: { ...stored, owner_id: 'u1' }, body: { owner_id: 'u2' } };
  expect(thrownBy(() => admin.write(companies, write)).properties).toEqual(['owner_id']);
});

it('lets no path into what the server fills in', () => {
  const write = { mode: 'create', stored: { team: { id: 1 } }, body: { 'team.id': 2 } };
  expect(thrownBy(() => admin.write(companies, write)).properties).toEqual(['team.id']);
});

it("holds a statement's conditions against another spelling", () => {
  const statements = [{ id: 'own', principal: 'member', action: '*', condition: ['is_owner'] }];
  const grant = createEnforcer({ statements })
    .for({ roles: ['member'], project_id: 'a' })
    .grant('update', '/a/1');
  const write = (body) => grant.write({ mode: 'merge', stored: { id: 1, tenant_id: 'a' }, body });
  expect(write({ displayName: 'b' }).created).toEqual(['displayName']);
  expect(thrownBy(() => write({ tenantId: 'b' })).status).toBe(403);
});
