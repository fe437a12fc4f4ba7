import { defineResource } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { admin, ann, barePost, crud, eve, frozen, invalid, patching, post } from './fixture.js';
import { postRoute, publicPost, routesOf, serveGraph, support, user } from './fixture.js';
import { posts, userRoute } from './fixture.js';

const attachments = defineResource({
  name: 'attachment',
  core: ['id', 'file'],
  closed: true,
  parent: { at: 'post', resource: posts },
});
const attachment = frozen({ id: 'a1', file: 'a.png', post });

export function roundTripCases(harness: Harness): void {
  const attachmentRoute = routesOf(attachments, attachment);
  const app = serveGraph(harness, [
    ...crud(postRoute, '/posts'),
    ...crud(userRoute, '/users'),
    ...crud(attachmentRoute, '/attachments'),
    attachmentRoute('GET /own/:id', { actions: 'edit_post' }),
    postRoute('PUT /as-sent/:id', { options: { restore: false } }),
  ]);

  describe.each(['/users/ann', '/posts/p1', '/attachments/a1'])('%s', (path) => {
    it.each(['PUT', 'PATCH'])(
      'takes back in a %s what a GET gave, as no change',
      async (method) => {
        for (const as of [eve, ann, support, admin]) {
          const body = (await app.read(`GET ${path}`, { as })) as object;
          const { data, created, updated, deleted } = await app.write(`${method} ${path}`, {
            as,
            body,
          });
          expect([data, created, updated, deleted], as.id).toEqual([{}, [], [], []]);
        }
      },
    );
  });

  it.each(['PUT', 'PATCH'])('takes relations out of a %s, and ignores them', async (method) => {
    const body = { ...barePost, title: 'New', author: { ...user, role: 'admin' }, comments: [] };
    const shown = await app.read(`${method} /posts/p1`, { body });
    expect(shown).toEqual({ ...publicPost, title: 'New' });
    const [call] = app.calls;
    expect(call?.body).toEqual({ ...barePost, title: 'New' });
    expect(call?.state.change?.data).toEqual({ title: 'New' });
    expect(call?.state.change?.value).toEqual({ ...post, title: 'New' });
  });

  it.each([null, 'eve', { connect: { id: 'eve' } }])(
    'ignores %j for a relation',
    async (author) => {
      const { body, data } = await app.write('PATCH /posts/p1', { body: { author } });
      expect([body, data]).toEqual([{}, {}]);
    },
  );

  it('leaves them in a replace with `restore: false`, and still ignores them', async () => {
    const sent = { ...publicPost, title: 'New' };
    const { body, data } = await app.write('PUT /as-sent/p1', { body: sent });
    expect([body, data]).toEqual([sent, { title: 'New' }]);
  });

  it.each([{ author: { create: { role: 'admin' } } }, { author: 'ann' }, { comments: [] }])(
    'answers 400 to a create with %j',
    async (body) => {
      const expected = invalid(`"${Object.keys(body).join()}" is a relation`);
      expect(await app.refusal('POST /posts', { body })).toEqual(expected);
    },
  );

  it.each([
    { op: 'replace', path: '/author/name', value: 'A' },
    { op: 'remove', path: '/author' },
    { op: 'test', path: '/author/password', value: user.password },
    { op: 'copy', from: '/author/password', path: '/title' },
  ])('answers 400 to a JSON Patch with %j', async (operation) => {
    const refusal = await app.refusal('PATCH /posts/p1', patching(operation));
    expect(refusal).toEqual(invalid('"author" is a relation'));
  });

  describe('a parent', () => {
    it('is read as its own resource, and rules see its properties', async () => {
      expect(await app.read('GET /attachments/a1')).toEqual({ ...attachment, post: publicPost });
      expect(await app.read('GET /own/a1', { as: ann })).toMatchObject({ id: 'a1' });
      expect(await app.refusal('GET /own/a1', {})).toMatchObject({ action: 'edit_post' });
    });

    it.each(['PUT', 'PATCH'])('is taken out of a %s, and ignored', async (method) => {
      const sent = { file: 'b.png', post: { ...publicPost, author_id: 'eve' } };
      const { body, data, value } = await app.write(`${method} /attachments/a1`, { body: sent });
      expect([body, data]).toEqual([{ file: 'b.png' }, { file: 'b.png' }]);
      expect(value).toEqual({ ...attachment, file: 'b.png' });
    });
  });
}
