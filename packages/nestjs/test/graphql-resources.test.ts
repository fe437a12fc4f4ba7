import 'reflect-metadata';
import { createEnforcer, defineResource } from '@bylaw/core';
import { ApolloDriver } from '@nestjs/apollo';
import { ClassSerializerInterceptor, UseInterceptors } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { Args, GraphQLModule, Mutation, Parent, Query } from '@nestjs/graphql';
import { ResolveField, Resolver, Subscription } from '@nestjs/graphql';
import { Expose } from 'class-transformer';
import { createClient } from 'graphql-ws';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import WebSocket from 'ws';
import { Change, Changes, Enforce, Public, Resource } from '../src/index.js';
import { admin, ann, barePost, blog, bob, comments, draft, posts, rules } from './blog-fixture.js';
import { slowEnforcer, storedAnn, storedComments, storedPost, users } from './blog-fixture.js';
import { createApp, major } from './host.js';

// Schema first, since types that are made by decorators would join those of every other test.
const typeDefs = `
  type Address { city: String, street: String }
  type User {
    id: Int, email: String, password: String, reset_token: String, signature: String
    address: Address, posts: [Post]
  }
  type Comment { id: Int, flagged: Boolean, author: User }
  type Post { id: Int, title: String, score: Int, author: User, comments: [Comment] }
  input UserInput { role: String, password: String, reset_token: String }
  input PostInput { title: String, author: UserInput }
  type Log { actor: User, held: User }
  type Problem { message: String }
  union Result = User | Problem
  type Edge { cursor: String, node: Post }
  type PageInfo { hasNextPage: Boolean, endCursor: String }
  type Connection { edges: [Edge], pageInfo: PageInfo }
  type Query { post: Post, featured: User, log: Log, result(ok: Boolean): Result, feed: Connection }
  type Mutation {
    editUser(input: UserInput): User
    editPost(input: PostInput): Post
    retitle(title: String, author: UserInput): Post
    addPosts(inputs: [PostInput]): [Post]
  }
  type Subscription { posted: Post, named: Post, unnamed: Post }
`;

let post, seen;
beforeEach(() => void ([post, seen] = [storedPost(), undefined]));
const later = (value) => new Promise((resolve) => setImmediate(resolve, value));

@Resolver()
@Resource(posts, { load: storedPost })
class Roots {
  @Query('post')
  @Enforce('browse')
  post() {
    return post;
  }

  @Query('featured')
  @Public()
  featured() {
    return { id: 1 };
  }

  @Mutation('editUser')
  @Resource(users, { load: storedAnn })
  @Enforce('edit_user', { mode: 'merge' })
  editUser(@Change() change) {
    seen = change.data;
    return change.value;
  }

  @Mutation('editPost')
  @Enforce('edit_post', { mode: 'merge' })
  editPost(@Args('input') input, @Change() change) {
    seen = input;
    return change.value;
  }

  @Mutation('retitle')
  @Enforce('edit_post', { mode: 'merge' })
  retitle(@Args() args, @Change() change) {
    seen = args;
    return change.value;
  }

  @Mutation('addPosts')
  @Enforce('browse', { bulk: true })
  addPosts(@Changes() changes) {
    return (seen = changes.map(({ value }) => value));
  }

  @Subscription('posted')
  @Enforce('browse', { list: { each: 'read_post' } })
  async *posted() {
    yield* [{ posted: draft }, { posted: post }];
  }
}

class User {
  @Expose()
  get signature() {
    return `${this.email}`;
  }
}

/** Each fetches its value anew, so that only Bylaw stands between that and the client. */
function fieldResolvers(decorators) {
  const { OnUser, OnPost, OnAuthor = Public(), OnComments = Public() } = decorators;
  @Resolver('User')
  @OnUser
  class Users {
    @ResolveField('email') email() {
      return storedAnn().email;
    }
    @ResolveField('password') password() {
      return storedAnn().password;
    }
    @ResolveField('reset_token') token() {
      return storedAnn().reset_token;
    }
    @ResolveField('address') address() {
      return later({ city: 'Oslo' });
    }
    @ResolveField('posts') posts() {
      return [later({ ...barePost }), later(draft)];
    }
  }

  @Resolver('Address')
  @Public()
  class Addresses {
    @ResolveField('street') street() {
      return 'Main';
    }
  }

  @Resolver('Post')
  @OnPost
  class Posts {
    @ResolveField('author') @OnAuthor author(@Parent() parent) {
      return later(parent.author_id === 1 && Object.assign(new User(), storedAnn()));
    }
    @ResolveField('comments') @OnComments comments() {
      return later(storedComments());
    }
  }
  return [Users, Addresses, Posts];
}

const all =
  (...decorators) =>
  (...args) =>
    decorators.forEach((one) => one(...args));
const open = { OnUser: Public(), OnPost: Public() };
const enforced = {
  OnUser: all(Resource(users), Enforce('browse')),
  OnPost: all(Resource(posts), Enforce('browse')),
  OnAuthor: all(),
  OnComments: all(),
};
const serializer = { provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor };

async function start(providers, options) {
  const onConnect = ({ extra }) => void (extra.user = bob);
  const graphql = GraphQLModule.forRoot({
    driver: ApolloDriver,
    typeDefs,
    playground: false,
    includeStacktraceInErrorResponses: false,
    fieldResolverEnhancers: ['guards', 'interceptors'],
    subscriptions: { 'graphql-ws': { onConnect } },
  });
  const imports = [blog({ callCredentials: { graphql: callerOf }, ...options }), graphql];
  const { app, log } = await createApp('express', { imports, providers: [Roots, ...providers] });
  await app.listen(0, '127.0.0.1');
  const url = `${await app.getUrl()}/graphql`;
  async function ask(query, as) {
    const headers = { 'content-type': 'application/json', 'x-user': JSON.stringify(as) };
    const answer = await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) });
    const { data, errors } = await answer.json();
    return errors ? (errors[0].extensions.originalError ?? errors[0]) : Object.values(data)[0];
  }
  return { app, log, url, ask };
}
const callerOf = ({ user, headers }) => user ?? JSON.parse(headers['x-user']);

function withApp(providers, options) {
  const started = {};
  beforeAll(async () => void Object.assign(started, await start(providers, options)));
  afterAll(() => started.app.close());
  return started;
}

const USER = '{ id email password reset_token address { city street } }';
const hidden = {
  id: 1,
  email: null,
  password: null,
  reset_token: null,
  address: { city: 'Oslo', street: null },
};
const own = { ...hidden, email: 'ann@example.com', address: { city: 'Oslo', street: 'Main' } };

describe.each([
  ['open', fieldResolvers(open)],
  ['enforced', fieldResolvers(enforced)],
  [
    'given resources of their own',
    fieldResolvers({
      ...open,
      OnAuthor: all(Resource(users), Enforce('browse')),
      OnComments: all(Resource(comments), Enforce('browse', { list: { each: 'read_comment' } })),
    }),
  ],
  [
    'under a global serializer and asynchronous checks',
    [...fieldResolvers(open), serializer],
    { enforcer: slowEnforcer() },
  ],
  [
    'under serializers of their own',
    fieldResolvers({ ...open, OnAuthor: UseInterceptors(ClassSerializerInterceptor) }),
  ],
])(`field resolvers that are %s, on Nest ${major}`, (_title, providers, options = {}) => {
  const started = withApp(providers, options);

  it('give no hidden property, path or unlisted name', async () => {
    const query = `{ post { score author ${USER} } }`;
    expect(await started.ask(query, bob)).toEqual({ score: null, author: hidden });
    expect(await started.ask(query, ann)).toEqual({ score: null, author: own });
    const getter = '{ post { author { signature } } }';
    expect((await started.ask(getter, bob)).author.signature).toBe('undefined');
    expect((await started.ask(getter, ann)).author.signature).toBe(own.email);
  });

  it('give relations as their resources, without the items that fail "each"', async () => {
    // A resolver's object is judged, and not what the parent holds of it.
    post = { ...barePost, comments: [{ id: 5 }, { id: 6 }] };
    const query = `{ post { comments { id flagged author { posts { id author ${USER} } } } } }`;
    const author = { posts: [{ id: 3, author: hidden }] };
    expect((await started.ask(query, bob)).comments).toEqual([{ id: 5, flagged: null, author }]);
    expect((await started.ask(query, admin)).comments).toEqual([
      { id: 5, flagged: false, author },
      { id: 6, flagged: true, author },
    ]);
    expect((await started.ask(query, ann)).comments[0].author.posts).toEqual([
      { id: 3, author: own },
      { id: 4, author: own },
    ]);
  });
});

describe(`field resolvers of a closed resource on Nest ${major}`, () => {
  const started = withApp(fieldResolvers(enforced));

  it('hold a parent that came through no filter to its rules', async () => {
    expect(await started.ask(`{ featured ${USER} }`, bob)).toEqual(hidden);
    expect(await started.ask(`{ featured ${USER} }`, ann)).toEqual(own);
    expect(await started.ask('{ featured { posts { id } } }', bob)).toEqual({ posts: [{ id: 3 }] });
  });

  it('are named at start-up if the resource does not list them', () => {
    expect(started.log.join()).toContain('does not list them: Users.token. ');
  });

  it('redact the events of a subscription', async () => {
    const url = started.url.replace('http', 'ws');
    const client = createClient({ url, webSocketImpl: WebSocket, retryAttempts: 0 });
    const query = `subscription { posted { id author ${USER} comments { id } } }`;
    const events = [];
    for await (const event of client.iterate({ query })) events.push(event);
    await client.dispose();
    expect(events).toEqual([
      { data: { posted: { id: 3, author: hidden, comments: [{ id: 5 }] } } },
    ]);
  });

  it('stop the start if a relation has an envelope', async () => {
    const OnComments = all(Resource(comments), Enforce('browse', { list: { at: 'nodes' } }));
    await expect(start(fieldResolvers({ ...enforced, OnComments }))).rejects.toThrow(
      'Posts.comments: "comments" is a relation of the post',
    );
  });
});

describe(`a closed resource that holds its properties, on Nest ${major}`, () => {
  const [, Addresses] = fieldResolvers(open);
  const started = withApp([Addresses]);

  it('keeps a nested type from adding a hidden path to an object that lost nothing', async () => {
    post.author.address = { city: 'Oslo' };
    expect((await started.ask(`{ post { author ${USER} } }`, bob)).author).toEqual(hidden);
    expect((await started.ask(`{ post { author ${USER} } }`, ann)).author).toEqual(own);
  });

  it('waits for relations at any depth, and follows a cycle', async () => {
    const author = storedAnn();
    const inner = {
      ...barePost,
      author: later(storedAnn()),
      comments: storedComments().map(later),
    };
    author.posts = [post, inner, draft];
    post.comments = [{ id: 5, flagged: false, author }];
    const query = `{ post { comments { author { posts { author ${USER} comments { id } } } } } }`;
    expect((await started.ask(query, bob)).comments[0].author.posts).toEqual(
      Array(2).fill({ author: hidden, comments: [{ id: 5 }] }),
    );
  });

  it.each([
    ['a thenable', (value) => ({ then: (resolve) => resolve(value) })],
    ['inherited data', (value) => Object.create(value)],
  ])('hides a path in %s, however deep', async (_, wrap) => {
    const last = { ...storedAnn(), address: wrap(storedAnn().address) };
    const author = { id: 1, posts: [{ ...barePost, author: last }] };
    post.comments = [{ id: 5, flagged: false, author }];
    const query = `{ post { comments { author { posts { author ${USER} } } } } }`;
    expect((await started.ask(query, bob)).comments[0].author.posts).toEqual([{ author: hidden }]);
  });

  it('checks the input of a mutation', async () => {
    const edit = (input, as = ann) =>
      started.ask(`mutation { editUser(input: { ${input} }) { id password } }`, as);
    expect(await edit('reset_token: "mine"')).toMatchObject({ statusCode: 400 });
    expect(await edit('role: "admin"')).toMatchObject({ statusCode: 403, properties: ['role'] });
    expect(await edit('password: "hash"', admin)).toMatchObject({ action: 'is_self' });
    expect(seen).toBeUndefined();
    expect(await edit('password: "new"')).toEqual({ id: 1, password: null });
    expect(seen).toEqual({ password: 'new' });
  });

  it('keeps the relations in an input from the resolver', async () => {
    const edit = 'title: "New", author: { role: "admin" }';
    for (const call of [`editPost(input: { ${edit} })`, `retitle(${edit})`]) {
      seen = undefined;
      expect(await started.ask(`mutation { ${call} { title } }`, ann)).toEqual({ title: 'New' });
      expect({ ...seen }).toStrictEqual({ title: 'New' });
    }
    const add = (input) =>
      started.ask(`mutation { addPosts(inputs: [{ ${input} }]) { title } }`, ann);
    expect(await add(edit)).toMatchObject({ statusCode: 400 });
    expect(await add('title: "New"')).toEqual([{ title: 'New' }]);
  });
});

const logs = defineResource({ name: 'log', core: ['id', 'name'], properties: { name: 'browse' } });
const results = defineResource({
  name: 'result',
  core: ['id', 'email', 'message'],
  closed: true,
  readOnly: ['id', 'message'],
  properties: { email: 'is_self' },
});
const edges = defineResource({
  name: 'edge',
  core: ['cursor'],
  closed: true,
  relations: { node: posts },
});
const connections = defineResource({
  name: 'connection',
  core: ['pageInfo'],
  closed: true,
  properties: { 'pageInfo.startCursor': false, 'pageInfo.endCursor': false },
  relations: { edges: { resource: edges, each: 'read_edge' } },
});
const resolve = ({ added }) => added;

@Resolver('Log')
@Resource(logs)
@Enforce('browse')
class Shapes {
  @Query('log')
  log() {
    return { id: 7, name: 'Login', held: { id: 1, name: 'Ann' } };
  }

  @ResolveField('actor')
  actor() {
    return { id: 1, name: 'Ann' };
  }

  @Query('result')
  @Resource(results)
  result(@Args('ok') ok) {
    if (!ok) return { __typename: 'Problem', message: 'No' };
    return Object.assign(new User(), storedAnn(), { __typename: 'User' });
  }

  @Query('feed')
  @Resource(connections)
  feed() {
    const edges = [post, draft].map((node) => ({ cursor: `at ${node.id}`, node }));
    return { edges, pageInfo: { hasNextPage: true, endCursor: 'at 4' } };
  }
}

@Resolver()
@Resource(posts)
class Events {
  @Subscription('named', { resolve })
  @Enforce('browse', { list: { at: 'added', each: 'read_post' } })
  async *named() {
    yield* [{ added: draft }, { added: post }];
  }

  @Subscription('unnamed', { resolve })
  @Enforce('browse', { list: { each: 'read_post' } })
  unnamed() {
    return this.named();
  }
}

describe.each([
  ['alone', []],
  ['under a serializer', [serializer]],
])(`the shapes of GraphQL, %s, on Nest ${major}`, (_title, providers) => {
  const enforcer = createEnforcer({
    rules: { ...rules, read_edge: 'rule:read_post on target.node' },
  });
  const [Users, Addresses] = fieldResolvers({ ...open, OnUser: all(Resource(users), Public()) });
  const started = withApp([Shapes, Users, Addresses, ...providers], { enforcer });

  it("hold a parent that was taken for another resource to its resolver's", async () => {
    const query = `{ log { held ${USER} actor ${USER} } }`;
    expect(await started.ask(query, bob)).toEqual({ held: hidden, actor: hidden });
    expect(await started.ask(query, ann)).toEqual({ held: own, actor: own });
  });

  it('resolve a union by __typename, in both of its branches', async () => {
    const fields = '{ __typename ... on User { id email } ... on Problem { message } }';
    const ask = (ok) => started.ask(`{ result(ok: ${ok}) ${fields} }`, bob);
    expect(await ask(true)).toEqual({ __typename: 'User', id: 1, email: null });
    expect(await ask(false)).toEqual({ __typename: 'Problem', message: 'No' });
  });

  it('send no cursor of a hidden node', async () => {
    const query = `{ feed { pageInfo { hasNextPage endCursor } edges { cursor node { author ${USER} } } } }`;
    expect(await started.ask(query, bob)).toEqual({
      pageInfo: { hasNextPage: true, endCursor: null },
      edges: [{ cursor: 'at 3', node: { author: hidden } }],
    });
    expect((await started.ask(query, ann)).edges).toHaveLength(2);
  });
});

describe(`a subscription that takes its item out of the payload, on Nest ${major}`, () => {
  const started = withApp([Events]);
  async function eventsOf(field) {
    const url = started.url.replace('http', 'ws');
    const client = createClient({ url, webSocketImpl: WebSocket, retryAttempts: 0 });
    const events = [];
    try {
      const query = `subscription { ${field} { id author ${USER} } }`;
      for await (const { data } of client.iterate({ query })) events.push(data[field]);
      return events;
    } catch (error) {
      // graphql-ws 5 closes the socket instead.
      return error.reason ?? error[0].message;
    } finally {
      await client.dispose();
    }
  }

  it('sends the items that pass "each"', async () => {
    expect(await eventsOf('named')).toEqual([{ id: 3, author: hidden }]);
  });

  it('fails if "list.at" does not name the key', async () => {
    const cause = 'a payload has none of the properties of a post';
    expect(await eventsOf('unnamed')).toContain(major > 10 ? cause : 'Internal server error');
    expect(started.log.join()).toContain(`Events.unnamed: ${cause}`);
  });
});
