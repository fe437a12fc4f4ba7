import { describe, expect, it } from 'vitest';
import type { Harness, ReplyRoute } from '../harness.js';
import { ann, crud, denial, FORM, invalid, postRoute, publicPost } from './fixture.js';
import { ROLE_MESSAGE, serveGraph, userRoute } from './fixture.js';

const all: ReplyRoute['handle'] = ({ state }) => ({ body: state.changes.map((one) => one.value) });

export function bodyCases(harness: Harness): void {
  const wrapped = { options: { bodyAt: 'user' } };
  const app = serveGraph(harness, [
    ...crud(userRoute, '/users'),
    userRoute('POST /wrapped', wrapped),
    userRoute('PATCH /wrapped/:id', wrapped),
    postRoute('PUT /wrapped/:id', { options: { bodyAt: 'data.post' } }),
    userRoute('POST /bulk', { options: { bulk: true }, handle: all }),
    userRoute('POST /wrapped-bulk', { options: { bulk: true, bodyAt: 'users' }, handle: all }),
    postRoute('POST /users/:id/posts', {
      actions: 'edit_post',
      options: { bulk: true, target: ({ params }) => ({ author_id: params.id }) },
      handle: all,
    }),
  ]);

  describe('`bodyAt`', () => {
    it.each(['POST /wrapped', 'PATCH /wrapped/ann'])('finds the resource in %s', async (line) => {
      const refusal = (body: object): Promise<object> => app.refusal(line, { body });
      expect((await app.write(line, { body: { user: { name: 'A' } } })).data).toEqual({
        name: 'A',
      });
      expect(await refusal({ user: { role: 'admin' } })).toEqual(denial('role', 'assign_role'));
      expect(await refusal({ user: { is_admin: true } })).toEqual(invalid('"is_admin"'));
      expect(await refusal({ name: 'A' })).toEqual(invalid('under "user"'));
    });

    it('takes a relation out of the wrapper', async () => {
      const sent = { data: { post: { title: 'New', author: publicPost.author } } };
      const { body } = await app.write('PUT /wrapped/p1', { body: sent });
      expect(body).toEqual({ data: { post: { title: 'New' } } });
    });
  });

  describe.each([
    ['POST /bulk', (items: unknown) => items as object],
    ['POST /wrapped-bulk', (items: unknown) => ({ users: items })],
  ])('`bulk` in %s', (line, wrap) => {
    const first = { name: 'A', password: 'p' };

    it('gives a change for each item, and redacts the answer', async () => {
      const items = [first, { name: 'B', email: 'e' }];
      expect(await app.read(line, { body: wrap(items) })).toEqual([{ name: 'A' }, { name: 'B' }]);
      expect(app.calls[0]?.state.changes.map(({ data }) => data)).toEqual(items);
      expect(await app.read(line, { body: wrap([]) })).toEqual([]);
    });

    it.each([
      [{ role: 'admin' }, { ...denial('role', 'assign_role'), detail: `Item 2: ${ROLE_MESSAGE}` }],
      [{ is_admin: true }, invalid('Item 2: The user has no property "is_admin"')],
      [{ posts: [] }, invalid('Item 2: "posts" is a relation')],
      [null, invalid('Item 2: ')],
    ])('refuses all for one item %j', async (item, expected) => {
      expect(await app.refusal(line, { body: wrap([first, item]) })).toEqual(expected);
    });

    it('answers 400 to one object', async () => {
      expect(await app.refusal(line, { body: wrap(first) })).toEqual(invalid('a list'));
    });
  });

  it("decides each item of `bulk` under the route's target", async () => {
    const [line, body] = ['POST /users/ann/posts', [{ title: 'A' }, { title: 'B' }]];
    expect(await app.read(line, { as: ann, body })).toEqual(
      body.map((one) => ({ ...one, author_id: 'ann' })),
    );
    expect(await app.refusal(line, { body })).toMatchObject({ status: 403, action: 'edit_post' });
  });

  it('takes no list without `bulk`', async () => {
    expect(await app.refusal('POST /users', { body: [{}] })).toEqual(invalid('one user'));
  });

  describe('a form', () => {
    const form = (body: string) => ({ as: ann, type: FORM, body });

    it('signs up, and changes a password', async () => {
      const created = await app.write('POST /users', form('name=Bo&password=p'));
      const changed = await app.write('PATCH /users/ann', form('password=q'));
      expect([created.data, changed.data]).toEqual([
        { name: 'Bo', password: 'p' },
        { password: 'q' },
      ]);
    });

    it('may send back a guarded number as text', async () => {
      const { data } = await app.write('PUT /users/ann', form('name=A&role=member&quota=10'));
      expect(data).toEqual({ name: 'A' });
    });

    it.each([
      ['role=admin', denial('role', 'assign_role')],
      ['role=member&role=admin', denial('role', 'assign_role')],
      ['_method=PUT', invalid('"_method"')],
      ['user[role]=admin', invalid('"user')],
    ])('is refused for %s', async (body, expected) => {
      expect(await app.refusal('PATCH /users/ann', form(body))).toEqual(expected);
    });
  });
}
