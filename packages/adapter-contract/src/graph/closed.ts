import { describe, expect, it } from 'vitest';
import type { Harness, RouteSpec } from '../harness.js';
import { ann, answering, barePost, crud, draft, invalid, ownUser, patching } from './fixture.js';
import { post, postRoute, publicPost, publicUser, serveGraph, user } from './fixture.js';
import { userRoute, users } from './fixture.js';

const text = JSON.stringify(post);
const asJson = { 'content-type': 'application/json' };

export function closedCases(harness: Harness): void {
  const styled = harness.styles.map((style, index) =>
    postRoute(`GET /style${index}/:id`, { style }),
  );
  const raw: RouteSpec = {
    ...postRoute('GET /raw/:id'),
    raw(response) {
      response.writeHead(200, asJson).write(text.slice(0, 99));
      response.end(text.slice(99));
    },
  };
  const list = { at: 'items', each: 'read_post' };
  const app = serveGraph(harness, [
    ...crud(userRoute, '/users'),
    ...styled,
    ...(harness.raw ? [raw] : []),
    postRoute('GET /text/:id', { handle: () => ({ headers: asJson, body: text }) }),
    postRoute('GET /bytes/:id', { handle: () => ({ headers: asJson, body: Buffer.from(text) }) }),
    userRoute('GET /array/:id', answering([user, user])),
    userRoute('GET /users', { options: { list: true }, ...answering([user]) }),
    postRoute('GET /page', { options: { list }, ...answering({ items: [post, draft], total: 2 }) }),
    userRoute('GET /envelope/:id', {
      options: { at: 'data.user' },
      ...answering({ data: { user }, took: 3 }),
    }),
    userRoute('GET /undeclared/:id', answering({ data: user })),
    userRoute('GET /lookalike/:id', answering({ id: 'job', result: user })),
    userRoute('GET /others', { options: { list: true }, ...answering([user, { row: user }]) }),
    userRoute('GET /count/:id', { options: { filter: false }, ...answering({ count: 2 }) }),
    userRoute('GET /missing/:id', { handle: () => ({ status: 404, body: { error: 'Gone' } }) }),
    userRoute('GET /names/:id', {
      options: { filter: false },
      handle: ({ state: { access } }) => ({
        body: {
          one: [access.readable(users, user), access.writable(users, user)],
          every: [access.readable(users), access.writable(users)],
        },
      }),
    }),
    postRoute('PUT /posts/:id'),
  ]);

  describe('a response', () => {
    it('has no key that the resource does not list, whoever asks', async () => {
      expect(await app.read('GET /users/ann', { as: ann })).toEqual(ownUser);
      expect(await app.read('GET /users/ann')).toEqual(publicUser);
    });

    it.each(styled)('is redacted when it is sent by $style', async ({ path }) => {
      expect(await app.read(`GET ${path}`)).toEqual(publicPost);
    });

    it.each(['text', 'bytes', ...(harness.raw ? ['raw'] : [])])(
      'is redacted when it is JSON already: %s',
      async (form) => expect(await app.read(`GET /${form}/p1`)).toEqual(publicPost),
    );

    it.each([
      ['/array/ann', [publicUser, publicUser]],
      ['/users', [publicUser]],
      ['/page', { items: [publicPost], total: 2 }],
      ['/envelope/ann', { data: { user: publicUser }, took: 3 }],
    ])('may be a list, or an envelope that is declared: %s', async (path, expected) => {
      expect(await app.read(`GET ${path}`)).toEqual(expected);
    });

    it.each(['/undeclared/ann', '/others'])(
      'is a logged 500 if it has none of the properties: %s',
      async (path) => {
        const before = app.log.length;
        await app.expectFailure(`GET ${path}`);
        expect(app.log.slice(before)).toEqual([
          expect.stringMatching(/should be a user has none of its properties.*"at"/),
        ]);
      },
    );

    it('is never searched for the resource', async () => {
      expect(await app.read('GET /lookalike/ann')).toEqual({ id: 'job' });
    });

    it('passes as it is with `filter: false`, or as an error', async () => {
      expect(await app.read('GET /count/ann')).toEqual({ count: 2 });
      expect((await app.send('GET /missing/ann', { as: ann })).json).toEqual({ error: 'Gone' });
    });
  });

  describe('a body', () => {
    it.each([
      ['an unknown key', 'is_admin', true],
      ['a column that is not listed', 'reset_code', 'x'],
      ['a wrapper', 'user', { role: 'admin' }],
      ['an operator', '$set', { role: 'admin' }],
      ['a dotted key', 'address.street', 'x'],
      ['another spelling', 'Role', 'admin'],
      ['a null for an unknown key', 'reset_code', null],
    ])('gets 400 for %s, and names it', async (_what, key, value) => {
      const expected = invalid(`"${key}"`);
      for (const line of ['POST /users', 'PATCH /users/ann', 'PUT /users/ann']) {
        const body = { name: 'A', [key]: value };
        expect(await app.refusal(line, { as: ann, body }), line).toEqual(expected);
      }
      const patch = patching({ op: 'add', path: `/${key}`, value });
      expect(await app.refusal('PATCH /users/ann', { as: ann, ...patch })).toEqual(expected);
    });

    it.each([
      { op: 'test', path: '/reset_code', value: user.reset_code },
      { op: 'remove', path: '/reset_code' },
      { op: 'copy', from: '/reset_code', path: '/name' },
    ])('cannot $op a column that is not listed', async (operation) => {
      const refusal = await app.refusal('PATCH /users/ann', patching(operation));
      expect(refusal).toEqual(invalid('"reset_code"'));
    });

    it.each([
      ['PATCH', { body: { name: 'A' } }],
      ['PUT', { body: { ...publicUser, name: 'A' } }],
      ['PATCH', patching({ op: 'replace', path: '/name', value: 'A' })],
    ])('keeps what is stored under other keys in a %s of %j', async (method, sending) => {
      const { value, data } = await app.write(`${method} /users/ann`, sending);
      expect([value, data]).toEqual([{ ...user, name: 'A' }, { name: 'A' }]);
    });

    it('has nothing put back by a replace', async () => {
      const { body, value } = await app.write('PUT /posts/p1', { body: { title: 'New' } });
      expect(body).toEqual({ title: 'New' });
      expect(value).toMatchObject({ ...barePost, title: 'New', views: post.views });
      expect((await app.write('PUT /users/ann', { body: publicUser })).body).toEqual(publicUser);
    });

    it('gives `change.data` whole properties, with null for a removed one', async () => {
      const body = { id: 'ann', name: null, quota: 10, address: { city: 'Rome' } };
      expect((await app.write('PATCH /users/ann', { body })).data).toEqual({
        name: null,
        address: { ...user.address, city: 'Rome' },
      });
    });
  });

  it('tells a handler which properties are open, on one object and on all', async () => {
    const sorted = (names: string): string[] => names.split(' ').sort();
    const lists = await app.read('GET /names/ann', { as: ann });
    const { one, every } = lists as Record<'one' | 'every', string[][]>;
    const paths = 'address address.street phones phones.number';
    expect(one[0]?.sort()).toEqual(sorted(`id name handle email role quota ${paths}`));
    expect(every[0]?.sort()).toEqual(sorted('id name handle role quota'));
    expect(one[1]).toEqual(expect.arrayContaining(sorted(`name email password ${paths}`)));
    for (const name of sorted('id handle role notes token')) expect(one[1]).not.toContain(name);
    expect(every[1]).toContain('name');
    for (const name of sorted('email password role')) expect(every[1]).not.toContain(name);
  });
}
