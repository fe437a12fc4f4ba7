import { createHook } from 'node:async_hooks';
import { describe, expect, it } from 'vitest';
import { section } from '../../test/support.js';
import { withFetchBodies } from '../hosts/fetch/bodies.js';
import { createEnforcer, defineResource } from '../index.js';
import { pipelineFor } from './pipeline.js';

const posts = defineResource({ name: 'post', core: ['id', 'title', 'owner'], readOnly: ['id'] });
const stored = { id: '1', title: 'One', owner: 'ann', secret: 'classified' };
const visible = { id: '1', title: 'One', owner: 'ann' };
const enforcer = createEnforcer({
  rules: { use: 'user_id:%(owner)s' },
  protections: section('^secret', '!') + section('.*', '@'),
  statements: [
    { id: 'all', principal: 'member', effect: 'allow', action: '*', resource: { path: '.*' } },
  ],
});
const ann = { user_id: 'ann', roles: ['member'], project_id: 'p' };
const OK = { status: 200 };

function routesOn(host, load = () => stored) {
  const pipeline = pipelineFor({ enforcer }, host);
  const collection = { resource: posts, path: '/posts', load: () => [stored], put: 'replace' };
  return {
    rule: pipeline.route({ actions: 'use', resource: posts, load }),
    list: pipeline.route({
      actions: 'use',
      resource: posts,
      options: { target: () => ({ owner: 'ann' }), list: { each: 'use' } },
    }),
    statements: pipeline.statements({ resources: { posts: collection } }),
  };
}

describe.each(['rule', 'statements'])('a fetch Request under a %s', (kind) => {
  const route = routesOn({
    credentials: (request) => JSON.parse(request.headers.get('x-user')),
    method: (request) => request.method,
    contentType: (request) => request.headers.get('content-type') ?? undefined,
    path: (request) => new URL(request.url).pathname,
    params: () => ({ id: '1' }),
    body: (request) => request.clone().json(),
    bodyState: (request) => (request.body ? 'read' : 'absent'),
    extendRedaction: withFetchBodies,
  })[kind];
  const admit = async (user, method = 'GET', body = undefined) =>
    route.admit(
      new Request('http://localhost/posts/1', {
        method,
        body: JSON.stringify(body),
        headers: { 'x-user': JSON.stringify(user), 'content-type': 'application/json' },
      }),
    );

  it('is decided, and its Response is redacted', async () => {
    await expect(admit(null)).rejects.toMatchObject({ status: 401 });
    await expect(admit({ user_id: 'eve', roles: [] })).rejects.toMatchObject({ status: 403 });
    const { state, filter } = await admit(ann);
    expect(await (await filter(Response.json(state.target), OK)).json()).toEqual(visible);
  });

  it('has its write checked', async () => {
    await expect(admit(ann, 'PATCH', { secret: 'mine' })).rejects.toMatchObject({ status: 403 });
    const { state, restore } = await admit(ann, 'PUT', { ...visible, title: 'Two' });
    expect(state.change.value).toEqual({ ...stored, title: 'Two' });
    expect(restore(visible)).toEqual(stored);
  });
});

const plainHost = {
  credentials: () => ann,
  method: ({ method }) => method,
  contentType: () => 'application/json',
  path: () => '/posts/1',
  params: () => ({ id: '1' }),
  body: ({ body }) => body,
  bodyState: ({ body }) => (body ? 'read' : 'absent'),
};

it.each([
  ['rule', { method: 'GET' }, stored, visible],
  ['rule', { method: 'PUT', body: visible }, stored, visible],
  ['list', { method: 'GET' }, [stored, { ...stored, owner: 'eve' }], [visible]],
  ['statements', { method: 'GET' }, { post: stored }, { post: visible }],
  ['statements', { method: 'PATCH', body: { title: 'One' } }, stored, visible],
])(
  'makes no promise on a %s route for %j, which waits for nothing',
  (kind, request, body, sent) => {
    const route = routesOn(plainHost)[kind];
    let promises = 0;
    const hook = createHook({ init: (_id, type) => (promises += Number(type === 'PROMISE')) });
    hook.enable();
    const redacted = route.admit(request).filter(body, OK);
    hook.disable();
    expect([redacted, promises]).toEqual([sent, 0]);
  },
);

it("waits for a loader's thenable, as an ORM's query is, and runs it once", async () => {
  let runs = 0;
  const query = { then: (resolve) => ((runs += 1), resolve(stored)) };
  const [{ rule }, request] = [routesOn(plainHost, () => query), { method: 'GET' }];
  for (const guard of [rule, rule]) expect((await guard.admit(request)).state.target).toBe(stored);
  expect(runs).toBe(1);
});

it("asks the rule about what a resource's own `target` gives", () => {
  const resource = { ...posts, target: (post) => ({ owner: post.author }) };
  const admit = (post) =>
    pipelineFor({ enforcer }, plainHost)
      .route({ actions: 'use', resource, load: () => post })
      .admit({ method: 'GET' });
  expect(admit({ author: 'ann' }).state.target).toEqual({ author: 'ann' });
  expect(() => admit({ author: 'eve', owner: 'ann' })).toThrow('does not allow');
});

it('asks the rule about a copy of the stored object, which a custom check cannot change', () => {
  const checks = { purge: (_match, { target }) => delete target.secret };
  const post = { ...stored };
  pipelineFor({ enforcer: createEnforcer({ rules: { use: 'purge:it' }, checks }) }, plainHost)
    .route({ actions: 'use', resource: posts, load: () => post })
    .admit({ method: 'GET' });
  expect(post).toEqual(stored);
});

it('loads again for a later guard if the loader has failed', async () => {
  const answers = [() => Promise.reject(new Error('Down.')), async () => stored];
  const [{ rule }, request] = [routesOn(plainHost, () => answers.shift()()), { method: 'GET' }];
  await expect(rule.admit(request)).rejects.toThrow('Down.');
  expect((await rule.admit(request)).state.target).toBe(stored);
});

it('refuses a path under statements before it asks who is calling', () => {
  const host = { ...plainHost, path: () => '/a/../posts', credentials: () => expect.fail() };
  expect(() => routesOn(host).statements.admit({ method: 'GET' })).toThrow(
    expect.objectContaining({ status: 400 }),
  );
});

it('sends only the items that it asked about, if the array changes while a check runs', async () => {
  const rows = [stored];
  const checks = {
    async owns(owner) {
      rows.unshift({ ...stored, id: '2', owner: 'eve' });
      return owner === 'ann';
    },
  };
  const rules = { list: '@', see: 'owns:%(owner)s' };
  const { filter } = pipelineFor({ enforcer: createEnforcer({ rules, checks }) }, plainHost)
    .route({ actions: 'list', resource: posts, options: { list: { each: 'see' } } })
    .admit({ method: 'GET' });
  expect(await filter(rows, OK)).toEqual([stored]);
});

it.each([
  ['a promise', Promise.resolve(stored), visible],
  ['a thenable', { post: stored, then: () => undefined }, { post: visible }],
])(
  'redacts the resource in %s beside it, in the answer to a write',
  async (_kind, beside, sent) => {
    const { filter } = routesOn(plainHost).statements.admit({ method: 'PATCH', body: {} });
    const json = JSON.stringify(await filter({ post: stored, beside }, OK));
    expect(JSON.parse(json)).toEqual({ post: visible, beside: sent });
  },
);

it.each([
  [{}, { secret: { read: false, write: 'use' }, title: { write: false } }],
  [{ mode: false }, { secret: { read: false } }],
  [
    { filter: false },
    { secret: { create: 'use', write: 'use' }, title: { create: false, write: false } },
  ],
  [{ filter: false, mode: false }, undefined],
])('describes only the property rules that a route with %j applies', (options, properties) => {
  const resource = defineResource({
    name: 'note',
    core: ['owner', 'title', 'secret'],
    properties: { secret: { read: false, write: 'use' }, title: { write: false } },
  });
  const definition = { actions: 'use', resource, load: () => stored, options };
  expect(pipelineFor({ enforcer }, plainHost).route(definition).describe().properties).toEqual(
    properties,
  );
});
