import { defineResource, RequestError } from '@bylaw/core';
import { createPipeline } from '@bylaw/core/http';
import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { withMikroOrm } from './support/mikro-orm.js';
import {
  accounts,
  admin,
  COLUMNS,
  definition,
  enforcer,
  json,
  member,
  ROW,
} from './support/model.js';
import { withMongoose } from './support/mongoose.js';
import { withPrisma } from './support/prisma.js';
import { withSequelize } from './support/sequelize.js';
import { withTypeOrm } from './support/typeorm.js';

const SEED = Number(process.env.SEED ?? 20_260_101);
const ORMS = {
  Sequelize: withSequelize,
  TypeORM: withTypeOrm,
  MikroORM: withMikroOrm,
  Prisma: withPrisma,
  Mongoose: withMongoose,
};

const started = {};
beforeAll(async () => {
  for (const [name, start] of Object.entries(ORMS)) started[name] = await start();
});
afterAll(() => Promise.all(Object.values(started).map((orm) => orm.close())));
beforeEach(() => Object.values(started).forEach((orm) => orm.put(ROW)));

function attempt(access, resource, write) {
  try {
    return { change: access.write(resource, write) };
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    return { error };
  }
}

/** A column holds null where a document holds nothing. */
const withoutNulls = (row) =>
  JSON.parse(JSON.stringify(row, (_name, value) => (value === null ? undefined : value)));

describe.each(Object.keys(ORMS))('%s', (name) => {
  /** Loads the row, checks the write, and stores it as the manual says. */
  async function write(mode, body, access = member, resource = accounts) {
    const stored = await started[name].load();
    const result = attempt(access, resource, { mode, body, stored });
    const { data = {} } = result.change ?? {};
    if (Object.keys(data).length > 0) await started[name].save(stored, data);
    return { ...result, row: withoutNulls(started[name].raw()) };
  }

  it('keeps the rest of an embedded value through a merge', async () => {
    const { change, row } = await write('merge', { address: { city: 'B' } });
    expect(json(change.data)).toEqual({ address: { street: 'Main', city: 'B' } });
    expect(row).toEqual({ ...ROW, address: { street: 'Main', city: 'B' } });
  });

  it('clears a column for a null', async () => {
    const { change, row } = await write('merge', { token: null });
    expect([change.data, row]).toEqual([{ token: null }, { ...ROW, token: undefined }]);
  });

  it.each(['merge', 'replace'])(
    'takes back in a %s what a read gave, as no change',
    async (mode) => {
      const shown = json(member.read(accounts, await started[name].load()));
      const { change } = await write(mode, shown);
      expect(change).toMatchObject({ created: [], updated: [], deleted: [] });
      expect(change.data).toEqual({});
      expect(json(change.value)).toMatchObject(ROW);
    },
  );

  it.each([
    [{ 'plan.tier': 'gold' }, 403],
    [{ 'secret.0': 'x' }, 403],
    [{ 'visibility.0': 'public' }, 403],
    [{ OWNERID: 'u2' }, 403],
    [{ owner_id: 'u2' }, 403],
    [{ owner: { connect: { id: 'u2' } } }, 403],
    [{ _id: 2 }, 403],
    [{ password: 'mine' }, 403],
    [{ $set: { visibility: 'public' } }, 400],
    [{ dataValues: { secret: 'mine' } }, 400],
  ])('refuses %j with %i', async (body, status) => {
    expect((await write('merge', body)).error?.status).toBe(status);
  });

  it.each([
    ['as a meta property', accounts],
    ['in core', defineResource({ ...definition, core: [...definition.core, 'password'] })],
  ])('never shows, copies or loses what the model hides %s', async (_where, resource) => {
    const { change, row } = await write('replace', { name: 'Bo', token: 'abc' }, admin, resource);
    const { hidesPassword } = started[name];
    const isPurged = !hidesPassword && resource === accounts;
    expect(row.password).toBe(isPurged ? undefined : ROW.password);
    if (!hidesPassword) return;
    expect(json(change.value).password).toBe(ROW.password);
    expect(admin.read(resource, change.value)).not.toHaveProperty('password');
    for (const op of ['copy', 'move']) {
      const patch = [{ op, from: '/password', path: '/name' }];
      expect((await write('patch', patch, admin, resource)).error?.status).toBe(403);
    }
    const { change: renewed } = await write('merge', { password: 'new' }, admin, resource);
    expect([renewed.updated, renewed.data]).toEqual([['password'], { password: 'new' }]);
    expect(admin.read(resource, renewed.value)).not.toHaveProperty('password');
  });

  it('stores what was checked, and nothing that the caller may not touch', async () => {
    const text = fc.constantFrom('x', 'public', 'private', 'issued', 'classified', 'u1', '', null);
    const address = fc.record({ street: text, city: text }, { requiredKeys: [] });
    const entry = fc.oneof(
      { weight: 4, arbitrary: fc.tuple(fc.constantFrom('name', 'token', 'visibility'), text) },
      { weight: 2, arbitrary: fc.tuple(fc.constant('address'), address) },
      fc.tuple(fc.constantFrom('ownerId', 'password', 'secret', 'fixed', 'plan.tier'), text),
      fc.tuple(fc.constant('plan'), fc.constantFrom({ tier: 'gold' }, { tier: 'free' }, {})),
    );
    const pointer = fc.constantFrom(
      ...['/name', '/token', '/address/city', '/address/street'],
      ...['/secret', '/password', '/fixed', '/plan/tier', '/visibility'],
    );
    const op = fc.constantFrom('add', 'replace', 'remove', 'copy', 'move');
    const request = fc.oneof(
      fc.tuple(
        fc.constantFrom('merge', 'replace'),
        fc.array(entry, { maxLength: 3 }).map(Object.fromEntries),
      ),
      fc.tuple(
        fc.constant('patch'),
        fc.array(fc.record({ op, path: pointer, from: pointer, value: text }), { maxLength: 2 }),
      ),
    );
    const changedBy = new Set();
    await fc.assert(
      fc.asyncProperty(request, async ([mode, body]) => {
        started[name].put(ROW);
        const { change, row } = await write(mode, body);
        if (!change) return void expect(row).toEqual(ROW);
        if (Object.keys(change.data).length > 0) changedBy.add(mode);

        const { id, ownerId, plan, secret, fixed } = ROW;
        expect(row).toMatchObject({ id, ownerId, plan, secret, fixed });
        expect(row.visibility).not.toBe('public');
        const expected = Object.fromEntries(COLUMNS.map((one) => [one, change.value[one]]));
        expect({ address: {}, ...row }).toEqual({ address: {}, ...withoutNulls(expected) });
        const shown = JSON.stringify(member.read(accounts, change.value));
        const hidden = started[name].hidesPassword ? [secret, ROW.password] : [secret];
        for (const value of hidden) {
          if (!JSON.stringify(body).includes(value)) expect(shown).not.toContain(value);
        }
      }),
      { seed: SEED, numRuns: 250 },
    );
    expect(changedBy.size).toBe(3);
  });
});

describe.each(['Sequelize', 'MikroORM', 'Mongoose'])('a column that %s did not load', (name) => {
  it('counts as stored', async () => {
    const stored = await started[name].loadWithoutPassword();
    const write = { mode: 'merge', stored, body: { password: 'mine' } };
    expect(attempt(member, accounts, write).error?.properties).toEqual(['password']);
    expect(admin.write(accounts, write).updated).toEqual(['password']);
    const removal = admin.write(accounts, { ...write, body: { password: null } });
    expect(removal.data).toEqual({ password: null });
    expect(() => admin.write(accounts, { ...write, body: { password: { a: 1 } } })).toThrow(
      /"password" of the stored account was not loaded whole/,
    );
  });
});

it('puts no hidden column of a document into the body, where a setter would hash it again', async () => {
  const binding = {
    credentials: () => ({ id: 'u1' }),
    message: () => ({ method: 'PUT', headers: {} }),
    params: () => ({}),
    body: (request) => request.body,
  };
  const load = () => started.Sequelize.load();
  const route = createPipeline({ enforcer }, binding).route({
    actions: 'own',
    resource: accounts,
    load,
  });
  const body = { name: 'Bo' };
  const restored = (await route.admit({ body })).restore(body);
  expect([restored.secret, restored.password]).toEqual([ROW.secret, undefined]);
});

describe('a Sequelize instance with an include', () => {
  const resource = defineResource({ ...definition, core: [...definition.core, 'owner'] });
  const load = () => started.Sequelize.load({ include: 'owner' });

  it('has its real properties, though the include is listed in core', async () => {
    const stored = await load();
    const { value } = member.write(resource, { mode: 'merge', stored, body: {} });
    expect(Object.keys(value).toSorted()).toEqual([...COLUMNS, 'owner'].toSorted());
    const write = { mode: 'merge', stored, body: { password: 'mine' } };
    expect(attempt(member, resource, write).error?.properties).toEqual(['password']);
  });

  it('shows no more of the include after a write than before', async () => {
    const body = { owner: { name: 'Bo' } };
    const { value } = member.write(resource, { mode: 'merge', stored: await load(), body });
    expect(json(member.read(resource, value)).owner).toEqual({ id: 'u1', name: 'Bo' });
  });

  it('gives rules a column that the query computed', async () => {
    const attributes = { include: [['id', 'locked']] };
    expect(member.can('unlocked', await started.Sequelize.load({ attributes }))).toBe(false);
  });
});

describe("MikroORM's relations", () => {
  it('come back unchanged from a loaded collection with a cycle', async () => {
    const stored = await started.MikroORM.load({ populate: ['notes'] });
    const body = json(member.read(accounts, stored));
    expect(body.notes).toHaveLength(1);
    expect(member.write(accounts, { mode: 'replace', stored, body }).data).toEqual({});
    const { notes, ...rest } = body;
    expect(member.write(accounts, { mode: 'replace', stored, body: rest }).data).toEqual({});
  });

  it('come back unchanged as an id', async () => {
    const notes = defineResource({ name: 'note', core: ['id', 'author'], readOnly: ['author'] });
    const stored = await started.MikroORM.loadNote();
    const write = (author) => attempt(member, notes, { mode: 'merge', stored, body: { author } });
    expect(write(json(stored).author).change.data).toEqual({});
    expect(write(2).error.status).toBe(403);
  });

  it('are read by rules through a reference', async () => {
    const note = await started.MikroORM.loadNote({ populate: ['author'] });
    expect(member.can('own', note.author)).toBe(true);
  });
});

describe("Prisma's decimals", () => {
  const owners = defineResource({
    name: 'owner',
    core: ['id', 'balance', 'limit', 'since'],
    readOnly: ['id', 'balance', 'since'],
  });

  it('are single values, stored or sent', async () => {
    const { prisma, Decimal } = started.Prisma;
    const where = { id: 'u1' };
    const stored = await prisma.owner.findUnique({ where });
    const write = (body) => attempt(member, owners, { mode: 'merge', stored, body });
    for (const balance of ['12.5', 12.5, new Decimal('12.50')]) {
      expect(write({ ...json(stored), balance }).change.data).toEqual({});
    }
    expect(write({ balance: new Decimal('12.51') }).error.status).toBe(403);
    const { data } = write({ limit: new Decimal('0.25') }).change;
    expect(String((await prisma.owner.update({ where, data })).limit)).toBe('0.25');
  });
});
