import { defineResource, type Resource } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import type { Harness, ReplyRoute } from '../harness.js';
import { route, statement } from '../statements/fixture.js';
import { admin, ann, barePost, denial, draft, enforcerWith, invalid, ownUser } from './fixture.js';
import { patching, post, posts, publicPost, publicUser, rules, serveGraph } from './fixture.js';
import { user, users, type GraphApp } from './fixture.js';

/** Its relation has the name of the envelope round a list. */
const folders: Resource = defineResource({
  name: 'folder',
  core: ['id', 'name', 'key'],
  closed: true,
  properties: { key: false },
  relations: { folders: () => folders },
});
const folder = { name: 'Top', key: 'hidden-key', folders: [{ name: 'Sub', key: 'hidden-key' }] };

const resources = {
  users: { resource: users, path: '/users', load: () => [user], put: 'replace' as const },
  posts: { resource: posts, path: '/posts', load: () => [post, draft], put: 'replace' as const },
  folders: { resource: folders, path: '/folders', actions: { zip: 'POST /:id/zip' } },
};

function routesOf(name: string, list: object[]): ReplyRoute[] {
  const handle: ReplyRoute['handle'] = ({ state: { changes, target } }) => ({
    body:
      changes.length > 1
        ? { [`${name}s`]: changes.map(({ value }) => value) }
        : { [name]: changes[0]?.value ?? target },
  });
  const lines = ['GET', 'PUT', 'PATCH'].map((method) => `${method} /${name}s/:id`);
  return [
    route(`GET /${name}s`, { [`${name}s`]: list }),
    ...[...lines, `POST /${name}s`].map((line) => ({ ...route(line), handle })),
  ];
}
const routes = [...routesOf('user', [user]), ...routesOf('post', [post, draft])];

export function statementCases(harness: Harness): void {
  function serveApi(statements: object[], served = routes, policy: object = rules): GraphApp {
    return serveGraph(harness, served, () => ({
      options: enforcerWith({
        rules: policy as typeof rules,
        statements: JSON.stringify(statements),
      }),
      statements: { resources },
    }));
  }

  describe('that allow all', () => {
    const published = { condition: [{ match: { property: 'draft', type: 'eq', value: false } }] };
    const ofFolders = ['GET /folders/1', 'DELETE /folders/1', 'POST /folders/1/zip'];
    let sent: object;
    const api = serveApi(
      [statement('read', '/posts', published), statement('*', '/')],
      [...routes, ...ofFolders.map((line) => ({ ...route(line), handle: () => ({ body: sent }) }))],
    );

    it('reads an item and a list by the rules and the relations', async () => {
      expect(await api.read('GET /users/ann', { as: ann })).toEqual({ user: ownUser });
      expect(await api.read('GET /users')).toEqual({ users: [publicUser] });
      expect(await api.read('GET /posts/p1')).toEqual({ post: publicPost });
      expect(await api.read('GET /posts')).toEqual({ posts: [publicPost] });
      expect(api.log).toEqual([]);
    });

    it('takes no object for an envelope because of the name of a relation', async () => {
      sent = folder;
      const shown = { name: 'Top', folders: [{ name: 'Sub' }] };
      expect(await api.read('GET /folders/1')).toEqual(shown);
      sent = { folders: [folder], total: 1 };
      expect(await api.read('GET /folders/1')).toEqual({ folders: [shown], total: 1 });
    });

    it('fails, and logs why, on an envelope of another name', async () => {
      sent = { data: folder };
      await api.expectFailure('GET /folders/1');
      expect(api.log).toEqual([expect.stringMatching(/none of its properties.*"folders"/)]);
    });

    it.each(ofFolders)('sends keys beside an envelope, but no core one: %s', async (line) => {
      sent = { folder: {}, job_id: 7 };
      expect(await api.read(line)).toEqual(sent);
      sent = { name: 'Top', key: folder.key, folder };
      expect(await api.read(line)).toEqual({ name: 'Top' });
    });

    it.each(['POST /users', 'PUT /users/ann', 'PATCH /users/ann'])('checks %s', async (line) => {
      const refusal = (body: object): Promise<object> => api.refusal(line, { as: ann, body });
      expect(await refusal({ user: { role: 'admin' } })).toEqual(denial('role', 'assign_role'));
      expect(await refusal({ role: 'admin' })).toEqual(denial('role', 'assign_role'));
      expect(await refusal({ user: { is_admin: true } })).toEqual(invalid('"is_admin"'));
      expect(await refusal({ $set: { role: 'admin' } })).toEqual(invalid('"$set"'));
      const shown = await api.read(line, { as: ann, body: { user: { password: 'new' } } });
      expect(api.calls[0]?.state.change?.data).toEqual({ password: 'new' });
      expect(shown).not.toHaveProperty('user.password');
    });

    it('fills in no tenant that a closed resource does not list', async () => {
      const as = { ...ann, project_id: 'acme' };
      const { data } = await api.write('POST /users', { as, body: { name: 'Bo' } });
      expect(data).toEqual({ name: 'Bo' });
    });

    it('creates a list, all or nothing', async () => {
      const creating = (second: object) => ({
        body: { users: [{ password: 'p', name: 'A' }, second] },
      });
      expect(await api.read('POST /users', creating({ name: 'B' }))).toEqual({
        users: [{ name: 'A' }, { name: 'B' }],
      });
      const refusal = await api.refusal('POST /users', creating({ role: 'admin' }));
      expect(refusal).toEqual(denial('role', 'assign_role'));
    });

    it('keeps hidden paths, and lets no JSON Patch read them', async () => {
      const line = 'PATCH /users/ann';
      const { data } = await api.write(line, { body: { address: { city: 'Rome' } } });
      expect(data).toEqual({ address: { ...user.address, city: 'Rome' } });
      const copy = patching({ op: 'copy', from: '/password', path: '/name' });
      expect(await api.refusal(line, copy)).toMatchObject({ properties: ['password'] });
    });

    it.each(['PUT', 'PATCH'])('takes relations out of the envelope of a %s', async (method) => {
      const sent = { post: { ...publicPost, title: 'New' } };
      expect(await api.read(`${method} /posts/p1`, { body: sent })).toEqual(sent);
      expect(api.calls[0]?.body).toEqual({ post: { ...barePost, title: 'New' } });
      expect(api.calls[0]?.state.change?.data).toEqual({ title: 'New' });
    });

    it('answers 400 to a relation in a create', async () => {
      const refusal = await api.refusal('POST /posts', { body: { post: { author: {} } } });
      expect(refusal).toEqual(invalid('"author" is a relation'));
    });
  });

  describe('with property lists', () => {
    const api = serveApi([
      statement('*', '/posts', { principal: 'admin' }, { blacklistProperties: ['author'] }),
      statement('*', '/posts', {}, { properties: ['id', 'title', 'author', 'views'] }),
      statement('read', '/users', {}, { properties: ['id', 'name', 'email', 'password'] }),
      statement('*', '/users', {}, { blacklistProperties: ['name'] }),
    ]);

    it('shows what both a list and the resource allow', async () => {
      const shown = { id: 'ann', name: 'Ann' };
      expect(await api.read('GET /users/ann')).toEqual({ user: shown });
      expect(await api.read('GET /users/ann', { as: ann })).toEqual({
        user: { ...shown, email: user.email },
      });
    });

    it('opens or closes a relation whole, and does not cut what is in it', async () => {
      expect(await api.read('GET /posts/p1')).toEqual({
        post: { id: 'p1', title: 'Hello', author: publicUser },
      });
      const shown = await api.read('GET /posts/p1', { as: admin });
      expect(shown).toMatchObject({ post: { comments: [{ id: 'c1' }, { id: 'c2' }] } });
      expect(shown).not.toHaveProperty('post.author');
    });

    it('takes back what a GET gave', async () => {
      const body = (await api.read('GET /posts/p1')) as object;
      expect((await api.write('PUT /posts/p1', { body })).data).toEqual({});
    });

    it('writes what both allow', async () => {
      const [line, as] = ['PATCH /users/ann', ann];
      const refusal = (body: object): Promise<object> => api.refusal(line, { as, body });
      expect(await refusal({ name: 'A' })).toEqual(denial('name'));
      expect(await refusal({ role: 'admin' })).toEqual(denial('role', 'assign_role'));
      expect(await api.read(line, { as, body: { password: 'new' } })).toEqual({
        user: { id: 'ann', email: user.email },
      });
    });
  });

  describe('with an action that no rule names', () => {
    const { see_contact, ...rest } = rules;
    const api = serveApi([statement('*', '/')], routes.slice(0, 2), { ...rest, default: '@' });

    it('reports it once, before any request, and hides the property', async () => {
      const reported = [expect.stringContaining('no rule names the action "see_contact"')];
      expect(api.log).toEqual(reported);
      const shown = await api.read('GET /users/ann', { as: ann });
      expect([shown, api.log]).toEqual([{ user: { ...ownUser, email: undefined } }, reported]);
    });
  });
}
