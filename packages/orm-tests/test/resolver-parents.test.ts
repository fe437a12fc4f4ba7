import { inspect } from 'node:util';
import { defineResource } from '@bylaw/core';
import { redactWithOrigins, withClasses } from '@bylaw/core/internal/http';
import mongoose from 'mongoose';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { mikroOrmBlog } from './support/blog/mikro-orm.js';
import { ANN, EVE, filterFor, resourcesOf } from './support/blog/model.js';
import { modelsOf, mongooseBlog } from './support/blog/mongoose.js';
import { sequelizeBlog } from './support/blog/sequelize.js';

const orms = {};
beforeAll(async () => {
  orms.Mongoose = await mongooseBlog();
  orms.Sequelize = await sequelizeBlog();
  orms.MikroORM = await mikroOrmBlog();
  for (const orm of Object.values(orms)) orm.reset();
});
afterAll(() => Promise.all(Object.values(orms).map((orm) => orm.close())));

const SECRETS = /password-of|pin-of|token|street-of|@example|notes-of|Spam|Soon/;

/** What GraphQL hands to a field resolver. */
const parentOf = (caller, resource, stored) =>
  withClasses(redactWithOrigins(filterFor(caller, resource), stored, { status: 200 }), true);

describe.each([
  ['closed', resourcesOf(true)],
  ['open', resourcesOf(false)],
])('the parent of a resolver, of a resource that is %s', (_kind, { users, comments }) => {
  it.each([
    ['Mongoose', (user) => user.toObject({ virtuals: true })],
    ['Sequelize', (user) => user.get({ plain: true })],
  ])('gives what is readable through the methods of %s', async (name, plain) => {
    const stored = await orms[name].load('user', 1, ['posts.comments']);
    const user = parentOf(EVE, users, stored);
    expect([user.get('name'), user.get('address').city]).toEqual(['ann', 'Oslo']);
    expect(plain(user)).toMatchObject({ name: 'ann', posts: [{ title: 'Out' }] });
    const names = ['password', 'token', 'email', 'address', 'address.street', 'phones', 'posts'];
    const got = names.map((one) => user.get(one));
    expect(JSON.stringify([plain(user), got, inspect(user, { depth: 9 })])).not.toMatch(SECRETS);
    expect(parentOf(ANN, users, stored).get('email')).toBe('ann@example.com');
  });

  it.each([[[]], [['author']]])('loads a reference of MikroORM, with %j', async (populate) => {
    const comment = parentOf(EVE, comments, await orms.MikroORM.load('comment', 20, populate));
    expect([comment.author.id, comment.author.name]).toEqual([2, populate[0] && 'bob']);
    const author = await comment.author.load();
    expect(author).toMatchObject({ name: 'bob', password: undefined, token: undefined });
    expect(JSON.stringify(author)).not.toMatch(SECRETS);
  });

  it('cannot be flushed by MikroORM, which would erase what it lacks', async () => {
    const stored = await orms.MikroORM.load('user', 1);
    const em = stored.__helper.__em.fork();
    await expect(
      (async () => em.persist(parentOf(EVE, users, stored)).flush())(),
    ).rejects.toThrow();
  });

  it('cannot be reached whole from a subdocument of Mongoose', () => {
    const phone = new mongoose.Schema({ kind: String });
    phone.virtual('owner').get(function () {
      return this.ownerDocument().email;
    });
    const schema = new mongoose.Schema({ email: String, phones: [phone] });
    const stored = modelsOf({ user: schema }).models.user.hydrate({
      email: 'e',
      phones: [{ kind: 'home' }],
    });
    const definition = { name: 'user', core: ['email', 'phones'], properties: { email: false } };
    const [copy] = parentOf(
      EVE,
      defineResource({ ...definition, closed: users.closed }),
      stored,
    ).phones;
    expect([stored.phones[0].owner, copy.kind, copy.owner]).toEqual(['e', 'home', undefined]);
  });

  it('loads nothing through a reference that fails "each"', async () => {
    const stored = await orms.MikroORM.load('comment', 20);
    (await stored.post.load()).status = 'draft';
    expect(parentOf(EVE, comments, stored).post).toBeUndefined();

    const unloaded = await orms.MikroORM.load('comment', 20);
    const { post } = parentOf(EVE, comments, unloaded);
    (await unloaded.post.load()).status = 'draft';
    expect(await post.load()).toBeUndefined();
  });

  it.each([[[]], [['posts']]])('loads a collection of MikroORM, with %j', async (populate) => {
    const user = parentOf(EVE, users, await orms.MikroORM.load('user', 1, populate));
    expect((await user.posts)?.length).toBe(populate[0] && 1);
    const posts = await user.posts.loadItems();
    expect(posts.map(({ title, author }) => [title, author.name, author.email])).toEqual([
      ['Out', 'ann', undefined],
    ]);
    expect(JSON.stringify(posts)).not.toMatch(SECRETS);
  });
});

describe('the parent of a resolver', () => {
  it('shows the entity in a reference that is no declared relation', async () => {
    const notes = defineResource({ name: 'note', core: ['id', 'text'] });
    const { author } = parentOf(EVE, notes, await orms.MikroORM.load('comment', 20, ['author']));
    expect([author.name, (await author.load()).name]).toEqual(['bob', 'bob']);
  });

  it('is filtered once, however many of its items lead back to it', async () => {
    const stored = await orms.MikroORM.load('user', 1, ['posts']);
    const { posts } = parentOf(ANN, resourcesOf(true).users, stored);
    const toJSON = vi.spyOn(stored, 'toJSON');
    expect(posts[0].author.name).toBe('ann');
    toJSON.mockClear();
    expect(posts[1].author.name).toBe('ann');
    expect(toJSON).not.toHaveBeenCalled();
  });

  it('has the virtuals that a closed resource lists, and no others', () => {
    const schema = new mongoose.Schema({ name: String, token: String });
    const virtuals = { shout: 'name', alias: 'token', unlisted: 'name' };
    for (const [virtual, name] of Object.entries(virtuals)) {
      schema.virtual(virtual).get(function () {
        return this.get(name)?.toUpperCase();
      });
    }
    schema.method('greeting', function () {
      return `Hello ${this.name} ${this.token}`;
    });
    const _id = new mongoose.Types.ObjectId();
    const stored = modelsOf({ user: schema }).models.user.hydrate({ _id, name: 'Ann', token: 't' });
    const core = ['_id', 'id', 'name', 'shout', 'alias'];
    const user = parentOf(EVE, defineResource({ name: 'user', core, closed: true }), stored);
    expect([user.id, user.shout, user.alias]).toEqual([String(_id), 'ANN', undefined]);
    expect([user.unlisted, user.get('unlisted')]).toEqual([undefined, undefined]);
    expect(user.toObject({ virtuals: true })).toEqual({
      _id,
      id: user.id,
      name: 'Ann',
      shout: 'ANN',
    });
    expect(Object.keys(user)).toEqual([]);
    expect(user.greeting()).toBe('Hello Ann undefined');
    expect(user.greeting({}, {}, { fieldName: 'greeting' })).toBeUndefined();
  });
});
