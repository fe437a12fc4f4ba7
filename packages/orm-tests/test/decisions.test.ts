import { createEnforcer, defineResource } from '@bylaw/core';
import mongoose from 'mongoose';
import { expect, it, onTestFinished } from 'vitest';
import { withMikroOrm } from './support/mikro-orm.js';
import { ROW } from './support/model.js';
import { withSequelize } from './support/sequelize.js';

const things = defineResource({ name: 'thing', core: ['author', 'owner'] });

/** The answers to a rule, before and after it is compiled, and how many warnings there were. */
function ask(rule, caller, target, options = {}) {
  const lines = [];
  const logger = { warn: (line) => lines.push(line), error: (line) => lines.push(line) };
  const enforcer = createEnforcer({ rules: { a: rule }, logger, ...options });
  const answers = Array.from({ length: 120 }, () => enforcer.can('a', caller, target));
  return [...new Set(answers), lines.length];
}

function expectUnknown(rule, caller, stored) {
  for (const target of [stored, things.target(stored)])
    expect(ask(rule, caller, target)).toEqual([false, 1]);
}

async function opened(open) {
  const orm = await open();
  onTestFinished(orm.close);
  orm.put(ROW);
  return orm;
}

it('does not take what a MikroORM reference has not loaded for missing', async () => {
  const orm = await opened(withMikroOrm);
  const [note, full] = [await orm.loadNote(), await orm.loadNote({ populate: ['author'] })];
  expectUnknown('not name:%(author.name)s', { name: 'Ann' }, note);
  expectUnknown('not None:%(author.token)s', {}, note);
  expect(ask('not author.name:Ann', note)).toEqual([false, 1]);
  expect(ask('id:%(author.id)s', { id: 1 }, note)).toEqual([true, 0]);
  expect(ask('not name:%(author.name)s', { name: 'Eve' }, full)).toEqual([true, 0]);
  expect(ask('not name:%(author.nickname)s', { name: 'Ann' }, note)).toEqual([true, 0]);
});

it('does not take what a Sequelize include left out for missing', async () => {
  const orm = await opened(withSequelize);
  const account = await orm.load({ include: { association: 'owner', attributes: ['id'] } });
  expectUnknown('not name:%(owner.name)s', { name: 'Ann' }, account);
});

const odm = new mongoose.Mongoose();
const User = odm.model('User', new odm.Schema({ name: String, banned: Boolean }));
const Post = odm.model('Post', new odm.Schema({ author: { type: 'ObjectId', ref: 'User' } }));
const _id = new odm.Types.ObjectId();

it('does not take what a Mongoose populate left out for missing', () => {
  const rule = 'not True:%(author.banned)s';
  expectUnknown(rule, {}, new Post({ author: User.hydrate({ _id, name: 'Ann' }, { name: 1 }) }));
  expect(ask(rule, {}, new Post({ author: User.hydrate({ _id }) }))).toEqual([true, 0]);
});

it("finds a document equal to itself under compat: 'oslo'", () => {
  const user = User.hydrate({ _id, name: 'Ann' });
  const post = new Post({ author: user });
  expect(ask('not user:%(author)s', { user }, post, { compat: 'oslo' })).toEqual([false, 0]);
});
