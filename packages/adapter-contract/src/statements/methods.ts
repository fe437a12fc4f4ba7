import { describe, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { route, serveApi, statement } from './fixture.js';

const ACTIONS = {
  GET: 'read',
  HEAD: 'read',
  POST: 'create',
  PUT: 'update',
  PATCH: 'update',
  DELETE: 'delete',
};
const CRUD = ['create', 'read', 'update', 'delete'];

const statements = [
  ...CRUD.map((action) => statement(action, '/v2.0/things', { principal: action })),
  statement('*', '.*'),
  statement('delete', '/v2.0/things', { effect: 'deny' }),
  { id: 'sign up', principal: 'Nobody', action: 'create', resource: { path: '/v2.0/users' } },
];
const routes = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].flatMap((method) => [
  route(`${method} /v2.0/things`, { method }),
  route(`${method} /v2.0/users`, { method }),
]);

export function methodCases(harness: Harness): void {
  describe('as they are sent', () => {
    const api = serveApi(harness, statements, routes);

    it.each(Object.entries(ACTIONS))(
      'takes %s for %s, and nothing else',
      async (method, action) => {
        const others = CRUD.filter((one) => one !== action);
        expect(await api.status(`${method} /v2.0/things`, { as: { roles: [action] } })).toBe(200);
        expect(await api.status(`${method} /v2.0/things`, { as: { roles: others } })).toBe(403);
      },
    );

    it('opens a Nobody path for its action alone', async () => {
      expect(await api.status('POST /v2.0/users', { as: undefined })).toBe(200);
      const { status, headers } = await api.send('GET /v2.0/users');
      expect([status, headers['www-authenticate']]).toEqual([401, 'Bearer']);
    });
  });

  describe.each(['before', 'after'] as const)('with an override %s the guard', (override) => {
    const api = serveApi(harness, statements, routes, { override });
    const to = (method: string): Record<string, string> => ({ 'x-http-method-override': method });

    it('lets a request without one through', async () => {
      expect(await api.status('POST /v2.0/things')).toBe(200);
    });

    it('holds a deny', async () => {
      expect([400, 403]).toContain(
        await api.status('POST /v2.0/things', { headers: to('DELETE') }),
      );
    });

    it('opens no other action of a Nobody path', async () => {
      const status = await api.status('POST /v2.0/users', { as: undefined, headers: to('GET') });
      expect([400, 401]).toContain(status);
    });

    it('never runs a create on the right to read', async () => {
      const sending = { as: { roles: ['read'] }, headers: to('GET') };
      const { status, text } = await api.send('POST /v2.0/things', sending);
      expect([400, 403, '{"method":"GET"}']).toContain(status === 200 ? text : status);
      expect(api.calls).toHaveLength(status === 200 ? 1 : 0);
    });
  });
}
