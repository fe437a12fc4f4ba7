import { graph } from '@bylaw/adapter-contract';
import { describe, expect, it } from 'vitest';
import { objectOf, setup } from './setup.js';

const { ann, barePost, comment, draft, eve, post, posts, rules, user } = graph;
const text = { type: 'string' };
const listOf = (items) => ({ type: 'array', items });

/** The schema of a post, in which `mark` is applied to each object and the names that may be hidden. */
function postSchema(mark) {
  const part = (open, hidden) => mark(objectOf(open), hidden);
  const author = part(
    {
      id: text,
      address: part({ city: text }, ['street']),
      phones: listOf(part({ label: text }, ['number'])),
    },
    ['email', 'password', 'reset_code'],
  );
  return part({ id: text, author, comments: listOf(part({ id: text }, ['ip', 'score'])) }, [
    'views',
  ]);
}

function adding(property, isRequired) {
  return ({ properties }, names) =>
    objectOf(
      { ...properties, ...Object.fromEntries(names.map((name) => [name, property])) },
      { required: isRequired ? names : [] },
    );
}

const withDefaults = postSchema(adding({ ...text, default: 'filled' }, false));
const shown = {
  id: 'p1',
  author: { id: 'ann', address: { city: 'Oslo' }, phones: [{ label: 'home' }, { label: 'work' }] },
  comments: [{ id: 'c1' }],
};

function serve(schema, body, { resource = posts, policy } = {}) {
  const { app, auth, send } = setup({ policy: { rules, protections: undefined, ...policy } });
  const preHandler = auth.resource(resource, { load: () => post }).enforce('open');
  app.get('/:id', { preHandler, schema: { response: { 200: schema } } }, () => body);
  return async (as = eve) => (await send('GET /p1', { as })).json();
}

/** The same data behind the getters of a class, which JSON does not show. */
function withGetters(value) {
  if (Array.isArray(value)) return value.map(withGetters);
  if (typeof value !== 'object') return value;
  const getters = {};
  for (const [name, inner] of Object.entries(value)) {
    const held = withGetters(inner);
    Object.defineProperty(getters, name, { get: () => held });
  }
  return Object.create(getters);
}

describe.each([
  ['gives defaults', withDefaults],
  ['requires hidden properties', postSchema(adding(text, true))],
  ['only lists hidden properties', postSchema(adding(text, false))],
])('a response schema that %s', (_what, schema) => {
  it('brings back no unlisted key, guarded path or property of a relation', async () => {
    const get = serve(schema, post);
    expect(await get()).toEqual(shown);
    expect((await get(ann)).author).toEqual({
      id: 'ann',
      email: user.email,
      address: user.address,
      phones: user.phones.map(({ label, number }) => ({ label, number })),
    });
  });

  it('does so in a list', async () => {
    expect(await serve(listOf(schema), [post, post])()).toEqual([shown, shown]);
  });

  it('does so while a check takes time', async () => {
    const policy = {
      rules: { ...rules, see_contact: 'slow:email', read_comment: 'slow:%(id)s' },
      checks: { slow: async (name) => name === 'c1' },
    };
    expect(await serve(schema, post, { policy })()).toEqual(shown);
  });

  it('reads none of them from a getter', async () => {
    expect(await serve(schema, withGetters(post))()).toEqual(shown);
  });
});

describe('a response schema', () => {
  it('fills in a property that the handler left out only if it may be read', async () => {
    const author = { id: 'ann', address: {}, phones: [{}] };
    const get = serve(withDefaults, { ...barePost, author });
    expect(await get()).toEqual({ id: 'p1', author });
    expect((await get(ann)).author).toEqual({
      id: 'ann',
      email: 'filled',
      address: { street: 'filled' },
      phones: [{ number: 'filled' }],
    });
  });

  it.each([
    ['requires', objectOf({ id: text, post: objectOf({ title: text }) }, { required: ['post'] })],
    ['fills in', objectOf({ id: text, post: objectOf({ title: text }, { default: {} }) })],
  ])('does not bring back an object that `each` omits, and that it %s', async (_how, schema) => {
    const get = serve(schema, { ...comment, post: draft }, { resource: graph.comments });
    expect(await get()).toEqual({ id: 'c1' });
    expect(await get(ann)).toEqual({ id: 'c1', post: { title: draft.title } });
  });

  it('keeps apart the items of a getter that gives them in another order each time', async () => {
    const people = [user, { ...user, id: 'eve', email: 'eve@example.com' }];
    const entity = Object.create({
      get comments() {
        return people.reverse().map((author) => ({ ...comment, author }));
      },
    });
    const author = objectOf({ id: text, email: text }, { required: ['email'] });
    const schema = objectOf({ comments: listOf(objectOf({ author })) });
    const { comments } = await serve(schema, Object.assign(entity, barePost))();
    expect(comments.map((one) => one.author).sort((a, b) => a.id.localeCompare(b.id))).toEqual([
      { id: 'ann' },
      { id: 'eve', email: 'eve@example.com' },
    ]);
  });

  it('may cut a cycle of relations', async () => {
    const author = { ...user, posts: [] };
    const cyclic = { ...post, author };
    author.posts.push(cyclic);
    for (const schema of [withDefaults, postSchema(adding(text, true))])
      expect(await serve(schema, cyclic)()).toEqual(shown);
  });
});
