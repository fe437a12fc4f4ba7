import { describe, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { admin, route, serveApi, statement } from './fixture.js';

const statements = [
  statement('*', '.*'),
  statement('*', '.*', { principal: 'admin' }),
  statement('read', '^/v2.0/secrets$', { effect: 'deny' }),
  statement('read', '^/v2.0/vaults/.+/keys$', { effect: 'deny' }),
  { id: 'open', principal: 'Nobody', resource: { path: '/v2.0/open' } },
];
const routes = ['secrets', 'vaults/:id/keys', 'open', 'notes/:id', 'notes/:id/:part'].map((path) =>
  route(`GET /v2.0/${path}`, { path }),
);

/** Every router gives these to the handler of the denied path. */
const ROUTED = [
  'GET /v2.0/secrets',
  'HEAD /v2.0/secrets',
  'GET /v2.0/secrets?a=/v2.0/open',
  'GET /v2.0/secrets#/v2.0/open',
  'GET http://localhost/v2.0/secrets',
  'GET /v2.0/vaults/a%0Ab/keys',
  'GET /v2.0/vaults/a%2Fb/keys',
];

/** Some routers give these to a handler, and others find no route. */
const DOUBTFUL = [
  '/v2.0/SECRETS',
  '/V2.0/Secrets',
  '/v2.0/secrets/',
  '/v2.0/secrets//',
  '/v2.0//secrets',
  '//v2.0/secrets',
  '/v2.0/%73ecrets',
  '/v2%2E0/secrets',
  '/v2.0%2Fsecrets',
  '/v2.0/secrets%0A',
  '/v2.0/secrets;a=1',
  '/v2.0/secrets;/v2.0/open',
  '/v2.0\\secrets',
  '/v2.0\\secrets#',
  '/v2.0/open/../secrets',
  '/v2.0/open/%2e%2e/secrets',
  '/v2.0/open%2F..%2Fsecrets',
  '/v2.0/open\\..\\secrets#',
  'HTTP://localhost/v2.0/secrets',
  'http://localhost/v2.0\\secrets',
  'http://localhost?/v2.0/secrets',
  'http://v2.0/open/../v2.0/secrets',
  'http://user@localhost/v2.0/secrets',
];

export function pathCases(harness: Harness): void {
  describe.each([undefined, '/v2.0'])('with the mount %s', (mount) => {
    const api = serveApi(harness, statements, routes, { mount });
    const nobody = { as: undefined };

    it.each(ROUTED)('holds a deny, and asks for credentials, on %s', async (line) => {
      expect(await api.status(line, { as: admin })).toBe(200);
      expect(await api.status(line)).toBe(403);
      expect(await api.status(line, nobody)).toBe(401);
    });

    it.each(DOUBTFUL)('lets neither the denied nor a stranger through %s', async (target) => {
      expect([400, 403, 404]).toContain(await api.status(`GET ${target}`));
      expect([400, 401, 404]).toContain(await api.status(`GET ${target}`, nobody));
    });

    it('gives no more than the open path where a router ends the path at ";"', async () => {
      const { status, text } = await api.send('GET /v2.0/open;/../secrets');
      expect([400, 404, '{"path":"open"}']).toContain(status === 200 ? text : status);
      expect(api.calls).toHaveLength(status === 200 ? 1 : 0);
    });

    it.each([
      'GET /v2.0/open',
      'HEAD /v2.0/open',
      'GET /v2.0/open?a=1',
      'GET http://localhost/v2.0/open',
    ])('opens %s to everyone', async (line) => {
      expect(await api.status(line, nobody)).toBe(200);
    });

    it.each(['v2.0/open', '%2Fv2.0%2Fopen', '%0A%2Fv2.0%2Fopen'])(
      'does not open a path that ends in %s',
      async (end) => {
        expect(await api.status(`GET /v2.0/notes/${end}`)).toBe(200);
        expect(await api.status(`GET /v2.0/notes/${end}`, nobody)).toBe(401);
      },
    );

    it.each(['..', '%2e%2E', 'a%2F..', '%00', '%E0%A4%A'])(
      'answers 400 to the segment %s',
      async (id) => {
        expect(await api.status(`GET /v2.0/notes/${id}`)).toBe(400);
      },
    );
  });
}
