import { createPipeline } from '@bylaw/core/http';
import { redactWithOrigins, withClasses } from '@bylaw/core/internal/http';
import { instanceToPlain } from 'class-transformer';
import mongoose from 'mongoose';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { withMikroOrm } from './support/mikro-orm.js';
import { accounts, enforcer, json, ROW } from './support/model.js';
import { modelOf, withMongoose } from './support/mongoose.js';
import { withSequelize } from './support/sequelize.js';
import { withTypeOrm } from './support/typeorm.js';

const ORMS = {
  Sequelize: withSequelize,
  TypeORM: withTypeOrm,
  MikroORM: withMikroOrm,
  Mongoose: withMongoose,
};
const member = { id: 'u1', roles: ['member'] };
const admin = { id: 'u1', roles: ['admin'] };

const started = {};
beforeAll(async () => {
  for (const [name, start] of Object.entries(ORMS)) (started[name] = await start()).put(ROW);
});
afterAll(() => Promise.all(Object.values(started).map((orm) => orm.close())));

const pipeline = createPipeline(
  { enforcer },
  {
    credentials: ({ as }) => as,
    message: () => ({ method: 'GET', headers: {} }),
    path: () => '/',
    params: () => ({}),
    body: () => undefined,
  },
);

function filterFor(as, options = {}) {
  const target = () => ({ ownerId: 'u1' });
  const route = { actions: 'own', resource: accounts, options: { target, ...options } };
  return pipeline.route(route).admit({ as }).filter;
}

/** What goes out as JSON, and what an interceptor, a serializer or GraphQL is given. */
const sent = (body, as, options) => json(filterFor(as, options)(body, { status: 200 }));
const handed = (body, as, options) =>
  withClasses(redactWithOrigins(filterFor(as, options), body, { status: 200 }));

function lessSecret(value, ...others) {
  const hidden = ['secret', ...others];
  return JSON.parse(
    JSON.stringify(value, (name, one) => (hidden.includes(name) ? undefined : one)),
  );
}
const serialized = (value) => json(instanceToPlain(value, { enableCircularCheck: true }));

describe.each(Object.keys(ORMS))('an object of %s in a response', (name) => {
  const shapes = [
    ['alone', (row) => row, {}],
    ['in an envelope that is not declared', (row) => ({ data: row }), {}],
    ['in a list with its count', (row) => [[row], 1], { list: { at: '0', each: 'own' } }],
  ];

  it.each(shapes)(
    'is sent %s as without a guard, less what is hidden',
    async (_, wrap, options) => {
      const body = wrap(await started[name].load());
      const whole = json(body);
      expect(JSON.stringify(whole)).toContain(ROW.secret);
      for (const send of [sent, (...given) => json(handed(...given))]) {
        expect(send(body, member, options)).toEqual(lessSecret(whole));
        expect(send(body, admin, options)).toEqual(whole);
      }
      expect(json(body)).toEqual(whole);
    },
  );

  it('keeps its class and its readable properties for whoever reads them', async () => {
    const row = await started[name].load();
    const copy = handed(row, member);
    expect(copy).toBeInstanceOf(row.constructor);
    expect([copy.id, copy.name, copy.address.city, copy.plan.tier, copy.secret]).toEqual([
      1,
      'Ann',
      'A',
      'free',
      undefined,
    ]);
    expect(handed(row, admin).secret).toBe(ROW.secret);
  });

  // class-transformer cannot take a MikroORM entity that has a relation, with or without a guard.
  it.runIf(name !== 'MikroORM')('shows a serializer the same, less what is hidden', async () => {
    const row = await started[name].load();
    row.secret = 'changed';
    const shown = serialized(handed(row, member));
    expect(JSON.stringify(shown)).not.toMatch(/classified|changed"[,}]/);
    // What a model of these ORMs keeps out of its JSON counts as hidden too.
    const closed = name === 'TypeORM' ? [] : ['password', '_id'];
    expect(shown).toEqual(lessSecret(serialized(row), ...closed));
  });
});

describe('the methods of a document', () => {
  it('give nothing hidden in Sequelize, with an include', async () => {
    const copy = handed(await started.Sequelize.load({ include: 'owner' }), member);
    expect([copy.get('name'), copy.get('secret'), copy.getDataValue('secret')]).toEqual([
      'Ann',
      undefined,
      undefined,
    ]);
    expect(copy.owner.name).toBe('Ann');
    expect(copy.get({ plain: true })).toMatchObject({ name: 'Ann', owner: { name: 'Ann' } });
    expect(copy.get({ plain: true })).not.toHaveProperty('secret');
  });

  it('give nothing hidden in Mongoose, nor do its virtuals', () => {
    const schema = new mongoose.Schema({ name: String, ownerId: String, secret: String });
    schema.virtual('shouted').get(function () {
      return this.name.toUpperCase();
    });
    schema.virtual('alias').get(function () {
      return this.secret;
    });
    const row = modelOf(schema).Model.hydrate({ ...ROW, _id: new mongoose.Types.ObjectId() });
    const copy = handed(row, member);
    expect([copy.id, copy.shouted, copy.alias, copy.get('secret')]).toEqual([
      row.id,
      'ANN',
      undefined,
      undefined,
    ]);
    expect(json(copy.toObject())).toEqual(lessSecret(row.toObject()));
    expect(handed(row, admin).alias).toBe(ROW.secret);
  });
});

describe("MikroORM's relations", () => {
  it('lead to nothing hidden, through a collection or a reference', async () => {
    const row = await started.MikroORM.load({ populate: ['notes'] });
    expect(sent(row, member)).toEqual(lessSecret(row));
    const copy = handed(row, member);
    expect([...copy.notes].map(({ text }) => text)).toEqual(['Hello']);
    const [note] = copy.notes.getItems();
    expect([note.text, note.author.unwrap().name, note.author.unwrap().secret]).toEqual([
      'Hello',
      'Ann',
      undefined,
    ]);
  });
});
