import { createHash } from 'node:crypto';
import { listen, send } from '@bylaw/adapter-contract';
import { createEnforcer, defineResource } from '@bylaw/core';
import { bylaw, errorHandler } from '@bylaw/express';
import express from 'express';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { withPrisma } from './support/prisma.js';

const rules = {
  sign_up: '@',
  browse: '@',
  is_self: 'target.id == caller.id',
  edit_user: 'rule:is_self or role:admin',
  see_contact: 'rule:is_self or role:support',
  assign_role: 'role:admin',
  write_post: 'target.authorId == caller.id',
  read_post: 'target.draft == false or target.authorId == caller.id',
  read_comment: 'target.spam == false or role:admin',
};

const users = defineResource({
  name: 'user',
  core: ['id', 'name', 'email', 'role', 'password', 'address'],
  closed: true,
  readOnly: ['id'],
  properties: {
    email: { read: 'see_contact', create: true },
    role: { write: 'assign_role' },
    password: { read: false, create: true, write: 'is_self' },
    'address.street': { read: 'is_self', create: true },
  },
  relations: { posts: { resource: () => posts, each: 'read_post' } },
});
const comments = defineResource({
  name: 'comment',
  core: ['id', 'text', 'spam'],
  closed: true,
  relations: { author: users },
});
const posts = defineResource({
  name: 'post',
  core: ['id', 'title', 'authorId', 'draft'],
  closed: true,
  readOnly: ['id', 'authorId'],
  relations: { author: users, comments: { resource: comments, each: 'read_comment' } },
});

// A stand-in for a slow password hash.
const hash = (password) => createHash('sha256').update(password).digest('hex');
const hashed = (data) => (data.password ? { ...data, password: hash(data.password) } : data);

function appOn(prisma) {
  const auth = bylaw({
    enforcer: createEnforcer({ rules }),
    credentials: (req) => JSON.parse(req.get('x-user') ?? 'null'),
    strict: true,
  });
  const include = { posts: { include: { comments: { include: { author: true } } } } };
  const user = auth.resource(users, {
    load: (req) => prisma.user.findUnique({ where: { id: Number(req.params.id) }, include }),
  });
  const post = auth.resource(posts);

  async function update(req, res) {
    const { target, change } = req.bylaw;
    const data = hashed(change.data);
    res.json(await prisma.user.update({ where: { id: target.id }, data, include }));
  }

  const app = express().use(express.json({ type: ['json', '+json'] }));
  app.post('/users', user.enforce('sign_up', { anonymous: true }), async (req, res) => {
    res.status(201).json(await prisma.user.create({ data: hashed(req.bylaw.change.data) }));
  });
  app.get('/users/:id', user.enforce('browse'), (req, res) => res.json(req.bylaw.target));
  app.put('/users/:id', user.enforce('edit_user'), update);
  app.patch('/users/:id', user.enforce('edit_user'), update);
  app.get('/posts', post.enforce('browse', { list: { each: 'read_post' } }), async (_req, res) => {
    const author = { include: { posts: true, _count: true } };
    res.json(await prisma.post.findMany({ include: { author, ...include.posts.include } }));
  });
  const target = (_req, caller) => ({ authorId: caller.id });
  app.post('/posts', post.enforce('write_post', { target }), async (req, res) => {
    res.status(201).json(await prisma.post.create({ data: req.bylaw.change.data }));
  });
  return app.use(errorHandler());
}

const ann = { id: 1, roles: ['member'] };
const bob = { id: 2, roles: ['member'] };
const admin = { id: 9, roles: ['admin'] };
const publicAnn = { id: 1, name: 'Ann', role: 'member', address: { city: 'Oslo' } };
const publicBob = { id: 2, name: 'Bob', role: 'member', address: null };
const published = { id: 1, title: 'Hello', draft: false, authorId: 1 };

let orm;
let host;
let before;
const request = (line, as, body, type) => send(host.server, line, { as, body, type });

/** Every row, read with plain SQL, so that Prisma's view of them is not trusted. */
function tables() {
  const rowsOf = (table) => orm.db.prepare(`SELECT * FROM ${table} ORDER BY id`).all();
  const parsed = (row) => ({ ...row, address: JSON.parse(row.address) });
  return { users: rowsOf('user').map(parsed), posts: rowsOf('post'), comments: rowsOf('comment') };
}

/** The tables as they were, but for some columns of Ann. */
function withAnn(columns) {
  const [first, ...rest] = before.users;
  return { ...before, users: [{ ...first, ...columns }, ...rest] };
}

beforeAll(async () => {
  orm = await withPrisma();
  host = await listen(appOn(orm.prisma));
});
beforeEach(() => {
  orm.db.exec(`
    DELETE FROM user; DELETE FROM post; DELETE FROM comment;
    INSERT INTO user VALUES
      (1, 'Ann', 'ann@example.com', 'member', '${hash('old')}', '{"street":"Main","city":"Oslo"}', 'a'),
      (2, 'Bob', 'bob@example.com', 'member', '${hash('bob')}', NULL, 'b');
    INSERT INTO post VALUES (1, 'Hello', 0, 1), (2, 'Unfinished', 1, 1);
    INSERT INTO comment VALUES (1, 'Nice', 0, 1, 2), (2, 'Buy now', 1, 1, 2)`);
  before = tables();
});
afterAll(async () => {
  await host.close();
  await orm.close();
});

describe('a sign-up', () => {
  const address = { street: 'High', city: 'Rome' };
  const body = { name: 'Cy', email: 'cy@example.com', password: 'new', address };

  it('stores what was sent, and answers with what anyone may see', async () => {
    const { status, json } = await request('POST /users', undefined, body);
    expect([status, json]).toEqual([
      201,
      { id: 3, name: 'Cy', role: 'member', address: { city: 'Rome' } },
    ]);
    expect(tables().users[2]).toEqual({
      ...body,
      id: 3,
      role: 'member',
      password: hash('new'),
      resetCode: 'hidden-code',
    });
  });

  it.each([
    [{ role: 'admin' }, 403],
    [{ id: 77 }, 403],
    [{ resetCode: 'mine' }, 400],
    [{ posts: { connect: { id: 2 } } }, 400],
    [{ comments: { connect: { id: 1 } } }, 400],
  ])('is refused with %j', async (extra, expected) => {
    const { status, text } = await request('POST /users', undefined, { ...body, ...extra });
    expect([status, text]).toEqual([expected, expect.stringContaining(Object.keys(extra)[0])]);
    expect(tables()).toEqual(before);
  });
});

describe('a password', () => {
  it.each([
    ['PATCH', { password: 'new' }, undefined],
    ['PUT', { ...publicAnn, address: undefined, password: 'new' }, undefined],
    ['PATCH', [{ op: 'replace', path: '/password', value: 'new' }], 'application/json-patch+json'],
  ])('is changed by its user in a %s of %j, and never sent', async (method, body, type) => {
    const { status, json } = await request(`${method} /users/1`, ann, body, type);
    expect([status, 'password' in json]).toEqual([200, false]);
    expect(tables()).toEqual(withAnn({ password: hash('new') }));
  });

  it.each(['new', hash('old')])('cannot be set to %s by an administrator', async (password) => {
    const { json } = await request('PATCH /users/1', admin, { password });
    expect(json).toMatchObject({ status: 403, action: 'is_self', properties: ['password'] });
    expect(tables()).toEqual(before);
  });
});

describe('a role', () => {
  it.each([
    [{ role: 'admin' }, 403],
    [{ role: { set: 'admin' } }, 403],
    [{ role: null }, 403],
    [{ Role: 'admin' }, 400],
    [{ data: { role: 'admin' } }, 400],
    [{ comments: { update: { where: { id: 1 }, data: { author: { update: {} } } } } }, 400],
  ])('cannot be set by its user with %j', async (body, status) => {
    expect((await request('PATCH /users/1', ann, { name: 'A', ...body })).status).toBe(status);
    expect(tables()).toEqual(before);
  });

  it('cannot be set by a nested write, which is ignored', async () => {
    const data = { author: { update: { role: 'admin' } } };
    const body = { name: 'A', posts: { update: { where: { id: 1 }, data } } };
    expect((await request('PATCH /users/1', ann, body)).status).toBe(200);
    expect(tables()).toEqual(withAnn({ name: 'A' }));
  });

  it('is set by an administrator', async () => {
    expect((await request('PATCH /users/1', admin, { role: 'support' })).status).toBe(200);
    expect(tables()).toEqual(withAnn({ role: 'support' }));
  });
});

describe('what `include` loads', () => {
  it('is redacted in a list, at every depth', async () => {
    const author = { ...publicBob, email: 'bob@example.com' };
    expect((await request('GET /posts', bob)).json).toEqual([
      {
        ...published,
        author: { ...publicAnn, posts: [published] },
        comments: [{ id: 1, text: 'Nice', spam: false, author }],
      },
    ]);
  });

  it('shows an author her drafts, and an administrator the spam', async () => {
    expect((await request('GET /users/1', ann)).json).toMatchObject({
      email: 'ann@example.com',
      posts: [{ comments: [{ author: publicBob }] }, { title: 'Unfinished' }],
    });
    expect((await request('GET /users/1', admin)).json).toMatchObject({
      posts: [{ comments: [{ text: 'Nice' }, { text: 'Buy now' }] }],
    });
  });

  it.each([ann, admin])('can be sent back by %j, with or without an edit', async (as) => {
    const { json } = await request('GET /users/1', as);
    expect((await request('PUT /users/1', as, json)).json).toEqual(json);
    expect(tables()).toEqual(before);

    const edited = { ...json, name: null, address: { ...json.address, city: 'Rome' } };
    expect((await request('PUT /users/1', as, edited)).json).toEqual(edited);
    expect(tables()).toEqual(withAnn({ name: null, address: { street: 'Main', city: 'Rome' } }));
  });
});

it("gives Prisma's create the foreign key that the server fills in, and no other", async () => {
  expect((await request('POST /posts', bob, { title: 'Mine', authorId: 1 })).status).toBe(403);
  expect((await request('POST /posts', bob, { title: 'Mine' })).status).toBe(201);
  expect(tables().posts.slice(2)).toEqual([{ id: 3, title: 'Mine', draft: 0, authorId: 2 }]);
});
