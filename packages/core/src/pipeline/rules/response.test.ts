import { describe, expect, it } from 'vitest';
import { section } from '../../../test/support.js';
import { createPipeline } from '../../http.js';
import { createEnforcer, defineResource } from '../../index.js';

const resource = defineResource({ name: 'post', core: ['id', 'title'] });
const protections = section('^secret', '!') + section('.*', '@');
const stored = { id: '1', title: 'One', secret: 'classified' };
const visible = { id: '1', title: 'One' };
const text = JSON.stringify(stored);
const OK = { status: 200 };

function filterOf(options = {}, load = undefined) {
  const pipeline = createPipeline(
    { enforcer: createEnforcer({ rules: { read: '@' }, protections }) },
    {
      credentials: () => ({ roles: [] }),
      message: () => ({ method: 'GET', headers: {} }),
      path: () => '/',
      params: () => ({}),
      body: () => undefined,
    },
  );
  return pipeline.route({ actions: 'read', resource, options, load }).admit({}).filter;
}

describe("an admission's filter", () => {
  it('reads a Response of JSON, and keeps its status and its headers but for the measures', async () => {
    const headers = { etag: '"all"', 'x-note': 'kept' };
    const sent = await filterOf()(Response.json(stored, { status: 201, headers }), OK);
    expect([sent.status, sent.headers.get('etag'), sent.headers.get('x-note')]).toEqual([
      201,
      null,
      'kept',
    ]);
    expect(await sent.json()).toEqual(visible);
  });

  it.each([
    ['a Response of text', () => new Response(text)],
    ['a Response of a stream', () => new Response(new Blob([text]).stream())],
    ['a Blob of JSON', () => new Blob([text], { type: 'application/json' })],
    ['a Blob without a type', () => new Blob([text])],
  ])('reads %s', async (_name, make) => {
    const sent = await filterOf()(make(), OK);
    expect([sent.constructor, JSON.parse(await sent.text())]).toEqual([
      make().constructor,
      visible,
    ]);
  });

  it.each([1, 'page', null])('reads a list without a type that begins with %j', async (first) => {
    const sent = await filterOf()(new Blob([`[${JSON.stringify(first)}, ${text}]`]), OK);
    expect(JSON.parse(await sent.text())).toEqual([first, visible]);
  });

  it.each([
    ['an error', new Response(text, { status: 404 })],
    ['a download', new Response(text, { headers: { 'content-disposition': 'attachment' } })],
    ['an image', new Blob([text], { type: 'image/png' })],
    ['a log', new Blob(['[12:00] up'])],
  ])('gives %s back as it is', async (_name, body) => {
    expect(await filterOf()(body, OK)).toBe(body);
  });

  it('refuses a Response that is no JSON on a list route', async () => {
    await expect(filterOf({ list: true })(new Response('id,title'), OK)).rejects.toThrow(
      'not JSON',
    );
  });

  it('refuses a promise among the objects of an array', () => {
    expect(() => filterOf()([Promise.resolve(stored)], OK)).toThrow('Await it');
  });

  it('leaves a boxed string and raw JSON in an envelope as they are', () => {
    const data = { text: new String('ab'), exact: JSON.rawJSON?.('12345678901234567890') };
    expect(JSON.stringify(filterOf()({ data }, OK))).toBe(JSON.stringify({ data }));
  });

  it('reads the loaded object no more often for a longer response', () => {
    const readsFor = (length) => {
      let reads = 0;
      const loaded = { ...stored, toJSON: () => ((reads += 1), stored) };
      filterOf({}, () => loaded)({ data: Array.from({ length }, (_, at) => ({ at })) }, OK);
      return reads;
    };
    expect(readsFor(50)).toBe(readsFor(1));
  });

  it('keeps a Set and a Map what they are, for a replacer that writes them', () => {
    const body = { ...stored, kin: new Set([stored]), byId: new Map([[1, stored]]) };
    expect(filterOf()(body, OK)).toStrictEqual({
      ...visible,
      kin: new Set([visible]),
      byId: new Map([[1, visible]]),
    });
  });

  it('follows a reference back to the resource, which a serializer may leave out', () => {
    const post = { ...stored, author: { posts: [] } };
    post.author.posts.push(post);
    const sent = filterOf()(post, OK);
    expect(sent).not.toHaveProperty('secret');
    expect(sent.author.posts[0]).toBe(sent);
  });
});

it('takes an event for an item however deep its relations go, where no property is hidden', () => {
  const { filter } = createPipeline(
    { enforcer: createEnforcer({ rules: { read: '@' } }) },
    { credentials: () => ({}), message: () => ({ method: 'GET', headers: {} }) },
  )
    .route({ actions: 'read', resource, options: { list: { each: 'read' } } })
    .admit({});
  const item = { id: '1' };
  for (let depth = 0; depth < 300; depth += 1) item.related = { related: item.related };
  expect(filter(item, { ...OK, isEvent: true })).toBe(item);
});
