import { createEnforcer, defineResource, ForbiddenError } from '@bylaw/core';
import mongoose from 'mongoose';
import { DataTypes } from 'sequelize';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { withMikroOrm } from './support/mikro-orm.js';
import { ROW } from './support/model.js';
import { modelOf, withMongoose } from './support/mongoose.js';
import { withPrisma } from './support/prisma.js';
import { withSequelize } from './support/sequelize.js';
import { withTypeOrm } from './support/typeorm.js';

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
}, 120_000);
afterAll(() => Promise.all(Object.values(started).map((orm) => orm.close())));
beforeEach(() => Object.values(started).forEach((orm) => orm.put(ROW)));

const CORE = ['id', 'name', 'ownerId', 'visibility', 'plan', 'address'];
const logger = { warn() {}, error() {} };
const accessTo = (rule, caller = {}) =>
  createEnforcer({ rules: { rule, is_ann: "target.name == 'Ann'" }, logger }).for(caller);

/** True, false or 'unknown': the same for the object and its target, and once it is compiled. */
function answer(rule, stored, caller) {
  const targets = [stored, defineResource({ name: 'row', core: CORE }).target(stored)];
  const [plain, negated] = [rule, `not (${rule})`].map((one) => {
    const access = accessTo(one, caller);
    const all = Array.from({ length: 120 }, (_, turn) => access.can('rule', targets[turn % 2]));
    expect(new Set(all).size, one).toBe(1);
    return all[0];
  });
  return plain || (negated ? false : 'unknown');
}

/** The change, or `undefined` if a trigger with this rule refuses the write. */
function changeUnder(rule, stored, body, { core = CORE, caller } = {}) {
  const triggers = [{ property: 'token', enforce: 'rule' }];
  const resource = defineResource({ name: 'row', core, triggers });
  try {
    return accessTo(rule, caller).write(resource, {
      mode: 'merge',
      stored,
      body: { ...body, token: 'new' },
    });
  } catch (error) {
    if (error instanceof ForbiddenError && error.action === 'rule') return undefined;
    throw error;
  }
}
const passes = (...args) => changeUnder(...args) !== undefined;

/** The rule holds for the stored object, and must not be taken to hold after the write. */
function expectOutdated(rule, stored, body, options) {
  expect(passes(rule.replaceAll('next.', 'target.'), stored, body, options), rule).toBe(true);
  expect(passes(rule, stored, body, options), rule).toBe(false);
}

describe.each(Object.keys(ORMS))('next with %s', (name) => {
  it.each([
    ['next.ownerId == target.ownerId', { name: 'Bo' }, { ownerId: 'u2' }],
    ['next.ownerId == target.ownerId', { ownerId: 'u1' }, { owner_id: 'u2' }],
    ['next.address == target.address', { address: { city: 'A' } }, { address: { city: 'B' } }],
    ['next.plan == target.plan', { name: 'Bo' }, { plan: { tier: 'gold' } }],
    ["next.address.street == 'Main'", { address: { city: 'B' } }, { address: { street: null } }],
    ['next.visibility == null', { visibility: null }, { name: 'Bo' }],
    ['next.name != null', { name: 'Bo' }, { name: { set: null } }],
    ['next.secret? == null', { secret: null }, { name: 'Bo' }],
    ["next.secret != 'mine'", { secret: 'yours' }, { secret: 'yours', SECRET: 'mine' }],
    ['next.password == target.password', { name: 'Bo' }, { password: 'mine' }],
  ])('%s takes %j, and not %j', async (rule, good, bad) => {
    const [orm, before] = [started[name], await started[name].load()];
    expect(passes(rule, before, bad)).toBe(false);
    await orm.save(await orm.load(), changeUnder(rule, before, good).data);
    // What was allowed is true of the row that is now stored.
    expect(accessTo(rule).can('rule', before, { next: await orm.load() })).toBe(true);
  });
});

it.each(['Sequelize', 'MikroORM', 'Mongoose'])(
  'does not take a column that %s did not select for absent',
  async (name) => {
    const stored = await started[name].loadWithoutPassword();
    expect(answer('target.password? == null', stored)).toBe('unknown');
    expect(answer('target.nickname? == null', stored)).toBe(true);
    expect(passes('next.password? == null', stored, {})).toBe(false);
    expect(passes('next.nickname? == null', stored, {})).toBe(true);
    expect(passes("next.password == 'mine'", stored, { password: 'mine' })).toBe(true);
  },
);

describe('Sequelize', () => {
  it.each([[undefined], [['name']]])('has a relation, with the columns %j', async (attributes) => {
    const stored = await started.Sequelize.load({ include: { association: 'owner', attributes } });
    expect(answer('rule:is_ann on target.owner', stored)).toBe(true);
    expect(answer('target.owner.pin? == null', stored)).toBe(attributes ? 'unknown' : false);
    expectOutdated('rule:is_ann on next.owner', stored, { ownerId: 'u2' });
    expectOutdated("next.owner.name == 'Ann'", stored, { ownerId: 'u2' });
  });

  it('has a list of related rows, a date, a decimal and a virtual', async () => {
    const { sequelize } = await started.Sequelize.load();
    const Item = sequelize.define('item', { count: DataTypes.INTEGER });
    const Cart = sequelize.define('cart', {
      price: DataTypes.DECIMAL(8, 2),
      due: DataTypes.DATE,
      plan: DataTypes.JSON,
      gross: {
        type: DataTypes.VIRTUAL,
        get() {
          return this.price * 2;
        },
      },
    });
    Cart.hasMany(Item);
    Cart.belongsTo(Item, { as: 'gift', foreignKey: 'bonus' });
    const row = { id: 1, price: '12.50', due: new Date(0), items: [{ id: 3, count: 2 }] };
    const cart = Cart.build(row, { include: Item, isNewRecord: false });
    expect(answer('3 in target.items.id and target.price == 12.5 and target.due < now', cart)).toBe(
      true,
    );
    expect(answer('3 in target.items.id', Cart.build({ id: 1 }))).toBe('unknown');
    expect(passes('next.due == target.due', cart, { due: new Date(0).toJSON() })).toBe(true);
    expectOutdated(
      'next.gift == null',
      Object.assign(cart, { gift: null }),
      { bonus: 4 },
      { core: ['gift'] },
    );
    cart.plan = { id: 'pro' };
    expect(passes('next.plan == target.plan', cart, { ownerId: 'u2' })).toBe(true);
    expectOutdated('next.gross < 100', cart, { price: 500 });
    expectOutdated('every i in next.items (i.count < 9)', cart, { items: [{ id: 4, count: 1 }] });
  });

  it('does not take a relation that was not included for absent', async () => {
    const stored = await started.Sequelize.load();
    expect(answer('rule:is_ann on target.owner', stored)).toBe('unknown');
    expect(answer('target.owner.banned?', stored)).toBe('unknown');
    expect(passes('not next.owner.banned?', stored, { ownerId: 'u2' })).toBe(false);
  });
});

describe('TypeORM', () => {
  it('has relations, which a write may outdate', async () => {
    const stored = await started.TypeORM.loadTeam({ relations: { lead: true, members: true } });
    expect(answer('rule:is_ann on target.lead and 1 in target.members.id', stored)).toBe(true);
    for (const body of [{ leadId: 2 }, { lead: { id: 2 } }, { lead: 2 }])
      expectOutdated('rule:is_ann on next.lead', stored, body);
    const members = [{ id: 2, name: 'Ann' }];
    expectOutdated('every m in next.members (rule:is_ann on m)', stored, { members });
    expect(answer('1 in target.members.id', await started.TypeORM.loadTeam())).toBe('unknown');
  });
});

describe('MikroORM', () => {
  it('has a collection that is a list only once it is loaded', async () => {
    const orm = started.MikroORM;
    const [bare, full] = [await orm.load(), await orm.load({ populate: ['notes'] })];
    for (const rule of ['5 in target.notes.id?', "some n in target.notes? (n.text == 'Hello')"])
      expect([answer(rule, full), answer(rule, bare)]).toEqual([true, 'unknown']);
    expect(answer('6 in target.notes.id', full)).toBe(false);
    expectOutdated('5 in next.notes.id', full, { name: 'Bo' });
  });

  it('has a reference that knows only its id until it is loaded', async () => {
    const orm = started.MikroORM;
    const [bare, full] = [await orm.loadNote(), await orm.loadNote({ populate: ['author'] })];
    expect(answer('target.author.id == 1', bare)).toBe(true);
    for (const rule of ['rule:is_ann on target.author', "target.author.name? == 'Ann'"])
      expect([answer(rule, full), answer(rule, bare)]).toEqual([true, 'unknown']);
    for (const author of [2, { id: 2 }])
      expectOutdated('rule:is_ann on next.author', full, { author });
  });
});

describe('Prisma', () => {
  const loadOwner = (more) =>
    started.Prisma.prisma.owner.findUnique({ where: { id: 'u1' }, ...more });

  it('has a relation, which a write may outdate', async () => {
    for (const owner of [true, { select: { balance: true } }]) {
      const query = { where: { id: 1 }, include: { owner } };
      const stored = await started.Prisma.prisma.account.findUnique(query);
      for (const body of [{ ownerId: 'u2' }, { owner: { connect: { id: 'u2' } } }])
        expectOutdated('next.owner.balance > 12', stored, body);
    }
  });

  it('has decimals, dates and lists', async () => {
    const stored = await loadOwner({ include: { accounts: true } });
    const rule = 'target.balance == 12.5 and target.balance < target.limit and target.since < now';
    expect(answer(rule, stored)).toBe(true);
    expect(answer('some a in target.accounts (rule:is_ann on a)', stored)).toBe(true);
    expect(answer('1 in target.accounts.id', await loadOwner())).toBe('unknown');
    const within = (balance) => passes('next.balance <= next.limit', stored, { balance });
    const balances = ['100.00', new started.Prisma.Decimal(99), '100.01', { increment: 1 }];
    expect(balances.map(within)).toEqual([true, true, false, false]);
    const same = (since) => passes('next.since == target.since', stored, { since });
    const times = ['1970-01-01T00:00:00Z', '1970-01-01T01:00:00+01:00', '1970-01-02'];
    expect(times.map(same)).toEqual([true, false, false]);
  });
});

describe('Mongoose', () => {
  const { Schema, Types } = mongoose;
  const [id, annId, eveId] = Array.from({ length: 3 }, () => new Types.ObjectId());
  const ref = { type: Schema.Types.ObjectId, ref: 'Account' };
  const schema = new Schema({
    name: String,
    token: String,
    archived: Boolean,
    author: ref,
    editors: [ref],
    price: Schema.Types.Decimal128,
    due: Date,
    lines: [new Schema({ count: Number })],
    settings: { acl: { open: Boolean } },
  });
  schema.virtual('gross').get(function () {
    return Number(this.price) * 2;
  });
  const { Model } = modelOf(schema);
  const load = () =>
    Model.hydrate({
      _id: id,
      author: annId,
      editors: [annId],
      price: Types.Decimal128.fromString('12.50'),
      due: new Date(0),
      lines: [{ _id: id, count: 1 }],
    });
  const caller = { id: String(annId) };
  const all = ['id', 'archived', 'author', 'editors', 'price', 'due', 'lines', 'settings', 'gross'];

  it('has ids, decimals, dates and lists', () => {
    const rule =
      'target.author == caller.id and caller.id in target.editors and target.price == 12.5 and ' +
      'target.due < now and every l in target.lines (l.count == 1) and not target.archived?';
    expect(answer(rule, load(), caller)).toBe(true);
    expect(answer('caller.id in target.editors', load(), { id: eveId })).toBe(false);
    expect(answer('rule:is_ann on target.author', load())).toBe('unknown');
  });

  it('does not take what a query left out of a free-form value, or did not populate, for absent', () => {
    const loose = new Schema({ extra: Schema.Types.Mixed, other: String });
    loose.virtual('bans', { ref: 'Ban', localField: '_id', foreignField: 'doc' });
    const { Model: Loose } = modelOf(loose);
    const selecting = (fields) => Loose.hydrate({ _id: id, extra: { colour: 'red' } }, fields);
    const projections = [undefined, { extra: 1 }, { other: 0 }, { 'extra.colour': 1 }];
    expect(
      projections.map((fields) => answer('not target.extra.locked?', selecting(fields))),
    ).toEqual([true, true, true, 'unknown']);
    expect(answer('caller.id not in target.bans.user?', selecting(), caller)).toBe('unknown');
  });

  describe.each([[['id']], [all]])('with the core properties %j', (core) => {
    const options = { core, caller };

    it.each([
      ['next.author == target.author', { author: String(annId) }, { author: String(eveId) }],
      ['next.author != caller.id', { author: String(eveId) }, { author: caller.id.toUpperCase() }],
      ['caller.id in next.editors', { editors: [eveId, annId] }, { editors: [String(eveId)] }],
      ['next.editors == target.editors', { editors: [String(annId)] }, { editors: [] }],
      ['next.price <= target.price', { price: 12.5 }, { price: '12.51' }],
      ['next.id == target.id and not next.archived?', { archived: false }, { archived: 'yes' }],
      ['every l in next.lines (l.count < 9)', { lines: [{ count: 8 }] }, { lines: [{ count: 9 }] }],
      ['not next.settings.acl.open?', { name: 'Bo' }, { settings: { 'acl.open': true } }],
    ])('%s takes one write and not another', (rule, good, bad) => {
      expect([good, bad].map((body) => passes(rule, load(), body, options))).toEqual([true, false]);
    });

    it('hides a populated relation and a virtual from next', () => {
      const ann = Model.hydrate({ _id: annId, name: 'Ann' });
      const stored = load().set({ author: ann, editors: [ann] });
      expectOutdated('rule:is_ann on next.author', stored, { author: String(eveId) }, options);
      const editors = [{ _id: String(eveId), name: 'Ann' }];
      expectOutdated('every e in next.editors (rule:is_ann on e)', stored, { editors }, options);
      expectOutdated('next.gross < 100', stored, { price: 500 }, options);
      expectOutdated('next.gross < 100', stored, { price: 500, gross: 1 }, options);
    });
  });

  it('does read a nested name with a dot as a path', () => {
    expect(load().set({ settings: { 'acl.open': true } }).settings.acl.open).toBe(true);
  });
});
