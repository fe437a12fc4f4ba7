import { redactWithOrigins, withClasses } from '@bylaw/core/internal/http';
import { serialize, wrap } from '@mikro-orm/core';
import { instanceToPlain } from 'class-transformer';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { mikroOrmBlog } from './support/blog/mikro-orm.js';
import { ANN, BOB, enforcer, EVE, filterFor, resourcesOf, ROWS } from './support/blog/model.js';
import { mongooseBlog } from './support/blog/mongoose.js';
import { sequelizeBlog } from './support/blog/sequelize.js';
import { typeOrmBlog } from './support/blog/typeorm.js';
import { json } from './support/model.js';

const ORMS = {
  Sequelize: sequelizeBlog,
  TypeORM: typeOrmBlog,
  MikroORM: mikroOrmBlog,
  Mongoose: mongooseBlog,
};
const OK = { status: 200 };

const started = {};
beforeAll(async () => {
  for (const [name, start] of Object.entries(ORMS)) started[name] = await start();
});
beforeEach(() => Object.values(started).forEach((orm) => orm.reset()));
afterAll(() => Promise.all(Object.values(started).map((orm) => orm.close())));

const phones = [
  { id: 'a', kind: 'home' },
  { id: 'b', kind: 'work' },
];
const asOthersSee = (id, name) => ({ id, name, role: 'member', address: { city: 'Oslo' }, phones });
const asSelfSees = (id, name) => ({
  ...asOthersSee(id, name),
  email: `${name}@example.com`,
  address: { street: `street-of-${name}`, city: 'Oslo' },
});
const [ann, bob] = [asOthersSee(1, 'ann'), asOthersSee(2, 'bob')];
const published = { id: 10, title: 'Out', authorId: 1, status: 'published' };
const draft = { id: 11, title: 'Soon', authorId: 1, status: 'draft' };
const nice = { id: 20, text: 'Nice', postId: 10, authorId: 2 };
const spam = { id: 21, text: 'Spam', postId: 10, authorId: 2 };

/** MikroORM shows a relation that is not populated as its id, and the others leave it out. */
const withoutIds = (value) =>
  JSON.parse(JSON.stringify(value), (name, one) =>
    ['author', 'post'].includes(name) && typeof one === 'number' ? undefined : one,
  );

const handed = (caller, resource, body) =>
  withClasses(redactWithOrigins(filterFor(caller, resource), body, OK));

/** What a serializer such as Nest's makes of that. */
const serialized = (...given) =>
  JSON.stringify(instanceToPlain(handed(...given), { enableCircularCheck: true }));

const SECRETS = /password-of|pin-of|token|street-of|@example|notes-of|Spam|Soon/;

const rowsWith = (table, changes) => ({
  ...ROWS,
  [table]: ROWS[table].with(0, { ...ROWS[table][0], ...changes }),
});

describe.each([
  ['closed', resourcesOf(true)],
  ['open', resourcesOf(false)],
])('%s resources', (_kind, { users, posts, comments }) => {
  /** What `read` gives, which every kind of route must send too, without a query. */
  async function shown(orm, caller, resource, stored) {
    const queries = orm.queries.length;
    const read = json(enforcer.for(caller).read(resource, stored));
    const send = (body, options) => json(filterFor(caller, resource, options)(body, OK));
    expect(send(stored)).toEqual(read);
    expect(send({ data: stored }, { at: 'data' })).toEqual({ data: read });
    expect(send([stored, stored], { list: { each: 'use' } })).toEqual([read, read]);
    expect(json(redactWithOrigins(filterFor(caller, resource), stored, OK).value)).toEqual(read);
    await new Promise(setImmediate);
    expect(orm.queries).toHaveLength(queries);
    return read;
  }

  describe.each(Object.keys(ORMS))('on the objects of %s', (name) => {
    const load = (...given) => started[name].load(...given);
    const seen = async (...given) => withoutIds(await shown(started[name], ...given));

    it('send none of the relations that were not loaded', async () => {
      expect(await seen(EVE, users, await load('user', 1))).toEqual(ann);
      expect(await seen(ANN, users, await load('user', 1))).toEqual(asSelfSees(1, 'ann'));
      expect(await seen(EVE, comments, await load('comment', 20))).toEqual(nice);
      expect(started[name].queries).not.toEqual([]);
    });

    it('send each related object as its own resource, to any depth', async () => {
      const user = await load('user', 1, ['posts.comments.author']);
      expect(await seen(EVE, users, user)).toEqual({
        ...ann,
        posts: [{ ...published, comments: [{ ...nice, author: bob }] }],
      });
      const author = asSelfSees(2, 'bob');
      expect((await seen(BOB, users, user)).posts).toEqual([
        { ...published, comments: [nice, spam].map((one) => ({ ...one, author })) },
      ]);
      expect((await seen(ANN, users, user)).posts).toMatchObject([published, draft]);
    });

    it('hand a template or GraphQL copies that have nothing hidden', async () => {
      const user = handed(EVE, users, await load('user', 1, ['posts.comments.author']));
      const [post, ...drafts] = user.posts;
      const [{ text, author }, ...spams] = post.comments;
      expect([text, author.name, author.address.city]).toEqual(['Nice', 'bob', 'Oslo']);
      expect([...drafts, ...spams]).toEqual([]);
      for (const {
        email,
        password,
        token,
        address,
        phones: [phone],
      } of [user, author])
        expect([email, password, token, address.street, phone.pin].filter(Boolean)).toEqual([]);
      expect(JSON.stringify(user)).not.toMatch(SECRETS);
    });

    it('omit a single object that fails each', async () => {
      const comment = await load('comment', 20, ['post']);
      expect(await seen(EVE, comments, comment)).toEqual({ ...nice, post: published });
      await started[name].save(await load('post', 10), { status: 'draft' });
      const read = await shown(started[name], EVE, comments, await load('comment', 20, ['post']));
      expect(read).not.toHaveProperty('post');
    });

    it('let a rule read a related object through its aliases', async () => {
      const post = await load('post', 10, ['author']);
      expect((await seen(ANN, posts, post)).notes).toBe('notes-of-10');
      expect(await seen(BOB, posts, post)).toEqual({ ...published, author: ann });

      const may = (caller, action, target) => enforcer.for(caller).can(action, target);
      const user = users.target(await load('user', 1, ['posts']));
      const comment = comments.target(await load('comment', 20, ['post.author']));
      expect([may(ANN, 'wrote_a_post', user), may(BOB, 'wrote_a_post', user)]).toEqual([
        true,
        false,
      ]);
      expect([may(ANN, 'moderate', comment), may(BOB, 'moderate', comment)]).toEqual([true, false]);
    });

    it('let no one in by a relation that was not loaded', async () => {
      const [user, comment] = [await load('user', 1), await load('comment', 20)];
      const queries = started[name].queries.length;
      expect(enforcer.for(ANN).can('wrote_a_post', users.target(user))).toBe(false);
      expect(enforcer.for(ANN).can('moderate', comments.target(comment))).toBe(false);
      await new Promise(setImmediate);
      expect(started[name].queries).toHaveLength(queries);
    });

    it.each(['replace', 'merge'])('take back in a %s what they sent', async (mode) => {
      for (const [resource, stored] of [
        [users, await load('user', 1)],
        [users, await load('user', 1, ['posts.comments.author'])],
        [posts, await load('post', 10, ['author', 'comments'])],
        [comments, await load('comment', 20, ['post.author', 'author'])],
      ]) {
        const queries = started[name].queries.length;
        for (const access of [ANN, BOB, EVE].map((caller) => enforcer.for(caller))) {
          const body = json(access.read(resource, stored));
          expect(access.write(resource, { mode, stored, body }).data).toEqual({});
        }
        await new Promise(setImmediate);
        expect(started[name].queries).toHaveLength(queries);
      }
    });

    it.each(['replace', 'merge', 'patch'])('store a %s, and lose nothing', async (mode) => {
      const stored = await load('user', 1, ['posts.comments']);
      const access = enforcer.for(BOB);
      const edited = json(access.read(users, stored));
      edited.address.city = 'Rome';
      edited.phones = [{ id: 'a', kind: 'mobile' }, phones[1], { id: 'c', kind: 'fax' }];
      edited.posts = [{ id: 10, title: 'Defaced' }];
      const operations = [
        { op: 'replace', path: '/address/city', value: 'Rome' },
        { op: 'replace', path: '/phones/0/kind', value: 'mobile' },
        { op: 'add', path: '/phones/-', value: { id: 'c', kind: 'fax' } },
      ];
      const body = mode === 'patch' ? operations : edited;
      const { data, value } = access.write(users, { mode, stored, body });
      expect(Object.keys(data).sort()).toEqual(['address', 'phones']);
      expect(JSON.stringify(filterFor(EVE, users)(value, OK))).not.toMatch(SECRETS);

      await started[name].save(stored, data);
      const [home, work] = ROWS.user[0].phones;
      expect(started[name].rows()).toEqual(
        rowsWith('user', {
          address: { street: 'street-of-ann', city: 'Rome' },
          phones: [{ ...home, kind: 'mobile' }, work, { id: 'c', kind: 'fax' }],
        }),
      );
    });

    it('store a password that no one may read', async () => {
      const stored = await load('user', 1, ['posts']);
      const write = { mode: 'merge', stored, body: { password: 'new' } };
      await started[name].save(stored, enforcer.for(ANN).write(users, write).data);
      expect(started[name].rows()).toEqual(rowsWith('user', { password: 'new' }));
    });

    it.each([
      [{ role: 'admin' }, 'role'],
      [{ password: 'password-of-ann' }, 'password'],
      [{ address: null }, 'address.street'],
      [{ address: { street: 'street-of-ann' } }, 'address.street'],
      [{ phones: [] }, 'phones.pin'],
      [{ phones: phones.toReversed() }, 'phones.pin'],
    ])('refuse another user %j', async (body, path) => {
      const write = { mode: 'merge', stored: await load('user', 1, ['posts']), body };
      expect(() => enforcer.for(BOB).write(users, write)).toThrow(
        expect.objectContaining({ status: 403, properties: [path] }),
      );
    });

    it('write no relation, loaded or not', async () => {
      const access = enforcer.for(ANN);
      for (const stored of [
        await load('post', 10),
        await load('post', 10, ['author', 'comments']),
      ]) {
        const body = { title: 'New', author: { id: 2, role: 'admin' }, comments: [] };
        for (const mode of ['merge', 'replace'])
          expect(access.write(posts, { mode, stored, body }).data).toEqual({ title: 'New' });
        const operations = [{ op: 'add', path: '/author', value: 2 }];
        expect(() => access.write(posts, { mode: 'patch', stored, body: operations })).toThrow(
          '"author" is a relation of the post',
        );
      }
    });
  });

  describe('on TypeORM', () => {
    it('leave out a lazy relation, also once it is loaded', async () => {
      const orm = started.TypeORM;
      const [awaited, joined] = [
        await orm.load('user', 2),
        await orm.load('user', 2, ['comments']),
      ];
      expect(await awaited.comments).toHaveLength(2);
      for (const stored of [awaited, joined]) {
        expect(JSON.stringify(stored)).toContain('Spam');
        expect(await shown(orm, EVE, users, stored)).toEqual(bob);
        expect(serialized(EVE, users, stored)).not.toMatch(SECRETS);
        expect(enforcer.for(EVE).write(users, { mode: 'replace', stored, body: bob }).data).toEqual(
          {},
        );
      }
    });

    it('name a cycle that JSON cannot send, and let a serializer cut it', async () => {
      const user = await started.TypeORM.load('user', 1, ['posts']);
      for (const post of user.posts) post.author = user;
      const cycle = 'The user holds itself, through user.posts, post.author';
      expect(() => enforcer.for(EVE).read(users, user)).toThrow(cycle);
      expect(() => filterFor(EVE, users)(user, OK)).toThrow(cycle);
      expect(JSON.parse(serialized(EVE, users, user))).toEqual({ ...ann, posts: [published] });
    });
  });

  describe('on MikroORM', () => {
    it('send a reference that is not populated as its id', async () => {
      const orm = started.MikroORM;
      const comment = await orm.load('comment', 20);
      expect(await shown(orm, EVE, comments, comment)).toEqual({ ...nice, author: 2, post: 10 });
      const post = await orm.load('post', 10);
      expect(await shown(orm, EVE, posts, post)).toEqual({ ...published, author: 1 });
    });

    it.each([[['posts.author']], [['posts.comments.post', 'posts.author.posts']], [['*']]])(
      'send the cycles of the identity map as far as its toJSON does, with %j',
      async (populate) => {
        const orm = started.MikroORM;
        const user = await orm.load('user', 1, populate);
        expect(user.posts[0].author).toBe(user);
        const read = await shown(orm, EVE, users, user);
        expect(read).toMatchObject({ ...ann, posts: [published] });
        expect(JSON.stringify(read)).not.toMatch(SECRETS);
        const write = { mode: 'replace', stored: user, body: read };
        expect(enforcer.for(EVE).write(users, write).data).toEqual({});
      },
    );

    it('take a reference for its entity', async () => {
      const { post } = await started.MikroORM.load('comment', 20, ['post.comments']);
      expect(withoutIds(await shown(started.MikroORM, EVE, posts, post))).toEqual({
        ...published,
        comments: [nice],
      });
    });

    it('drop from plain data the items whose rule needs what it left out', async () => {
      const post = await started.MikroORM.load('post', 10, ['comments']);
      for (const plain of [wrap(post).toObject(), serialize(post, { populate: ['comments'] })])
        expect((await shown(started.MikroORM, EVE, posts, plain)).comments).toEqual([]);
    });
  });

  describe('on the raw rows of Sequelize', () => {
    it('leave out flattened keys, and filter nested ones', async () => {
      const orm = started.Sequelize;
      const flat = await orm.load('post', 10, ['author'], { raw: true });
      expect(flat['author.password']).toBe('password-of-ann');
      expect(await shown(orm, EVE, posts, flat)).toEqual(published);
      const write = { mode: 'replace', stored: flat, body: published };
      expect(enforcer.for(EVE).write(posts, write).data).toEqual({});

      // A raw row has its JSON columns as text, in which no path can be hidden.
      const nested = await orm.load('post', 10, ['author'], { raw: true, nest: true });
      expect(await shown(orm, EVE, posts, nested)).toEqual({
        ...published,
        author: { id: 1, name: 'ann', role: 'member' },
      });
    });

    it('filter the one object that stands for a list', async () => {
      const load = (id) =>
        started.Sequelize.load('post', id, ['comments'], { raw: true, nest: true });
      const read = await shown(started.Sequelize, EVE, posts, await load(10));
      expect(read.comments).toEqual({ ...nice, approved: 'yes' });
      expect(await shown(started.Sequelize, EVE, posts, await load(11))).toEqual(draft);
    });
  });
});
