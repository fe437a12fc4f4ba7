import { describe, expect, it } from 'vitest';
import { blog, posts, storedAnn, users } from '../../test/blog.js';
import { section, thrownBy } from '../../test/support.js';
import { matches } from '../client.js';
import { defineResource } from '../index.js';

const { ann, bob } = blog();
const draft = { id: 10, title: 'Draft', author_id: 1, draft: true };
const published = { id: 11, title: 'Out', author_id: 1, draft: false };

describe('a read', () => {
  it('treats each related object as its own resource, and drops those that fail "each"', () => {
    const post = { ...published, author: { id: 1, password: 'hash', posts: [draft, published] } };
    expect(bob.read(posts, post)).toStrictEqual({
      ...published,
      author: { id: 1, posts: [published] },
    });
    expect(ann.read(posts, post).author.posts).toEqual([draft, published]);
    expect(bob.read(users, { id: 1, posts: draft })).toStrictEqual({ id: 1 });
  });

  it('passes ids and null, and leaves out a promise', () => {
    expect(bob.read(users, { id: 1, posts: [10, null] })).toEqual({ id: 1, posts: [10, null] });
    expect(bob.read(posts, { id: 1, author: null })).toEqual({ id: 1, author: null });
    expect(bob.read(posts, { id: 1, author: Promise.resolve(storedAnn()) })).toStrictEqual({
      id: 1,
    });
  });

  it('reads one object as each of the resources that it stands for', () => {
    const cards = defineResource({
      name: 'card',
      core: ['id'],
      closed: true,
      relations: { posts },
    });
    const pairs = defineResource({
      name: 'pair',
      core: [],
      relations: { full: users, card: cards },
    });
    const user = { id: 1, name: 'Ann', posts: [] };
    expect(ann.read(pairs, { full: user, card: user })).toEqual({
      full: user,
      card: { id: 1, posts: [] },
    });
  });

  it('names the relations of a cycle', () => {
    const user = { id: 1, posts: [{ ...published }] };
    user.posts[0].author = user;
    expect(() => bob.read(users, user)).toThrow('holds itself, through user.posts, post.author');
  });

  it('says which relation holds something else', () => {
    expect(() => bob.read(posts, { id: 1, author: { user: storedAnn() } })).toThrow(
      /under post.author/,
    );
  });

  it('leaves out a relation that is JSON text', () => {
    const row = { id: 1, posts: JSON.stringify([draft]) };
    expect(bob.read(users, row)).toStrictEqual({ id: 1 });
    expect(bob.read(users, { posts: '{3F25-04E0}' })).toEqual({ posts: '{3F25-04E0}' });
    const notes = defineResource({
      name: 'note',
      core: ['id'],
      parent: { at: 'user', resource: users },
    });
    expect(bob.read(notes, { id: 1, user: JSON.stringify(storedAnn()) })).toStrictEqual({ id: 1 });
  });

  it('does not send an envelope past the rules of an open resource', () => {
    const people = defineResource({
      name: 'person',
      core: ['id', 'pin'],
      properties: { pin: false },
    });
    const teams = defineResource({ name: 'team', core: [], relations: { people } });
    expect(() => bob.read(teams, { people: { count: 1, rows: [{ pin: 1 }] } })).toThrow(
      /under team.people/,
    );
    const plain = { resource: defineResource({ name: 'row', core: ['id'] }), each: 'default' };
    const lists = defineResource({ name: 'list', core: [], relations: { rows: plain } });
    expect(() => bob.read(lists, { rows: { items: [{ id: 1 }] } })).toThrow(/under list.rows/);
    expect(bob.read(teams, { people: { tag: 'x' } })).toEqual({ people: { tag: 'x' } });
  });

  it('reports a function that gives no resource', () => {
    const broken = defineResource({ name: 'a', core: [], relations: { b: () => undefined } });
    expect(() => bob.read(broken, { b: {} })).toThrow(/function of the relation "b"/);
  });
});

describe('a write', () => {
  const stored = { ...published, author: storedAnn() };

  it.each(['merge', 'replace'])('ignores a relation in a %s', (mode) => {
    for (const author of [null, 2, { connect: { id: 2 } }]) {
      const change = bob.write(posts, { mode, stored, body: { title: 'New', author } });
      expect(change).toMatchObject({ updated: ['title'], deleted: [] });
      expect([change.data, change.value]).toEqual([{ title: 'New' }, { ...stored, title: 'New' }]);
    }
  });

  it.each([
    ['create', { author: { id: 1 } }],
    ['patch', [{ op: 'replace', path: '/author/name', value: 'x' }]],
    ['patch', [{ op: 'copy', from: '/author/password', path: '/title' }]],
  ])('answers 400 to one in a %s', (mode, body) => {
    const error = thrownBy(() => bob.write(posts, { mode, stored, body }));
    expect([error.status, error.message]).toEqual([
      400,
      expect.stringContaining('"author" is a relation'),
    ]);
  });

  it('stores an id that the server gives a create, and no object', () => {
    const create = (author) =>
      bob.write(posts, { mode: 'create', stored: { author }, body: {} }).data;
    expect([create(2), create({ id: 2 })]).toEqual([{ author: 2 }, {}]);
  });

  it('takes back a parent that has lost a hidden property', () => {
    const subjects = defineResource({ name: 'subject', core: ['id'] });
    const members = defineResource({
      name: 'member',
      core: ['status'],
      parent: { at: 'subject', resource: subjects },
    });
    const access = blog({}, { protections: section('^secret', '!') + section('.*', '@') }).bob;
    const member = { status: 'new', subject: { id: 1, secret: 's' } };
    const body = access.read(members, member);
    expect(body.subject).toEqual({ id: 1 });
    expect(access.write(members, { mode: 'replace', stored: member, body }).value).toEqual(member);
  });

  it('cannot read a relation in next, whatever it looks like', () => {
    const tasks = defineResource({
      name: 'task',
      core: ['slug'],
      properties: { slug: { write: 'move' } },
      relations: { home: defineResource({ name: 'project', core: ['open'] }) },
    });
    const move = (rule, object) =>
      blog({ move: rule }).bob.write(tasks, { mode: 'merge', stored: object, body: { slug: 'b' } });
    expect(move('target.home.open', { slug: 'a', home: { open: true } }).data).toEqual({
      slug: 'b',
    });
    expect(() => move('next.home.open', { slug: 'a', home: { open: true } })).toThrow(/"move"/);
    const stored = { slug: 'a', home: { open: true } };
    expect(blog({ move: 'next.home.open' }).bob.writable(tasks, stored)).toEqual([]);
    expect(() => move('next.home? == null', { slug: 'a' })).toThrow(/"move"/);
  });
});

describe('a rule', () => {
  const rows = [1, 2].map((id) => ({ id, author: { id, posts: [{ id: 5, author_id: id }] } }));

  it.each([
    'target.author.user_id == caller.id',
    'id:%(author.user_id)s',
    'caller.id in target.author.posts.owner',
    'some p in target.author.posts (p.owner == caller.id)',
    'some p in target.author.posts (rule:owns on p)',
    'rule:is_user on target.author',
  ])('reads the aliases of a related object in %s, and so does its filter', (rule) => {
    const owns = 'target.owner == caller.id';
    const access = blog({ rule, owns, is_user: 'target.user_id == caller.id' }).ann;
    expect(rows.map((row) => access.can('rule', posts.target(row)))).toEqual([true, false]);
    expect(rows.map((row) => matches(access.filter('rule', posts), row))).toEqual([true, false]);
  });

  it('follows a cycle only as far as it reads', () => {
    const user = { id: 1, posts: [] };
    user.posts.push({ ...draft, author: user });
    const target = users.target(user);
    expect(target.posts[0].owner).toBe(1);
    expect(target.posts[0].author).toBe(target);
  });
});
