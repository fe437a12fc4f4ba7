import { describe, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { admin, crud, down, load, member, networks, own, OWN_OR_SHARED } from './fixture.js';
import { route, rows, server, serveApi, shared, statement } from './fixture.js';

const isUp = { type: 'property', match: { status: 'UP' } };
const statements = [
  statement('*', '.*', { principal: 'admin', condition: ['is_owner'] }),
  statement('read', '/v2.0/', { condition: [OWN_OR_SHARED] }),
  statement('delete', '/v2.0/', { condition: ['is_owner'] }),
  statement('reboot', '/v2.0/networks', { condition: ['is_owner', isUp] }),
  statement('create', '/v2.0/networks'),
];
const routes = [
  ...crud('network'),
  ...crud('server'),
  route('POST /v2.0/networks/:id/reboot'),
  route('POST /v2.0/networks/:id/wipe'),
  route('GET /v2.0/reports', { total: 1 }),
  route('GET /v2.0/bare', rows),
  route('GET /v2.0/paged', { data: rows }),
  route('GET /v2.0/broken/:id'),
];
const resources = {
  networks: { ...networks, actions: { reboot: 'POST /:id/reboot' } },
  servers: { resource: server, path: '/v2.0/servers' },
  bare: { resource: server, path: '/v2.0/bare', load },
  paged: { resource: server, path: '/v2.0/paged', load },
  broken: { resource: server, path: '/v2.0/broken', load: () => Promise.reject(new Error('down')) },
};

export function conditionCases(harness: Harness): void {
  const api = serveApi(harness, statements, routes, { resources });

  it.each([
    ['GET /v2.0/networks/1', 200],
    ['GET /v2.0/networks/4', 200],
    ['GET /v2.0/networks/3', 404],
    ['GET /v2.0/networks/9', 404],
    ['DELETE /v2.0/networks/1', 204],
    ['DELETE /v2.0/networks/4', 403],
    ['DELETE /v2.0/networks/3', 404],
    ['PUT /v2.0/networks/9', 403],
    ['POST /v2.0/networks/1/reboot', 204],
    ['POST /v2.0/networks/2/reboot', 403],
    ['POST /v2.0/networks/3/reboot', 404],
    ['GET /v2.0/broken/1', 500],
  ])('answers %s with %i, and 401 without credentials', async (line, status) => {
    expect(await api.status(line)).toBe(status);
    expect(await api.status(line, { as: undefined })).toBe(401);
  });

  it('gives the handler the stored object and the grant', async () => {
    await api.status('GET /v2.0/networks/%31');
    const { target, grant, changes } = api.calls[0]?.state ?? {};
    expect(target).toBe(own);
    expect([grant?.statement, changes]).toEqual(['read /v2.0/', []]);
  });

  describe('a list', () => {
    it('keeps the items that meet the conditions', async () => {
      const visible = [own, down, shared];
      expect((await api.send('GET /v2.0/networks', { as: member })).json).toEqual({
        networks: visible,
      });
      expect((await api.send('GET /v2.0/bare', { as: member })).json).toEqual(visible);
      expect((await api.send('GET /v2.0/networks', { as: admin })).json).toEqual({
        networks: rows,
      });
    });

    it('is not sent in an unknown envelope', async () => {
      const { status, text } = await api.send('GET /v2.0/paged', { as: member });
      expect(status).toBe(500);
      expect(text).not.toContain('other');
    });
  });

  describe('what cannot be checked', () => {
    it.each([
      ['GET /v2.0/servers/1', /read on "servers".*"read \/v2.0\/" has conditions.*no loader/],
      ['GET /v2.0/reports', /to read was denied.*has conditions.*no loader/],
      ['POST /v2.0/networks/1/wipe', /Declare it in "actions"/],
    ])('is denied, and logged: %s', async (line, why) => {
      expect(await api.status(line)).toBe(403);
      expect(api.log).toContainEqual(expect.stringMatching(why));
    });

    it.each([member, admin])('names no action for an undeclared path, to %j', async (as) => {
      const { status, text } = await api.send('POST /v2.0/networks/1/wipe', { as });
      expect(status).toBe(403);
      expect(text).toContain('No action is declared for a POST of this path.');
      expect([text, ...api.log].join()).not.toContain('create');
    });

    it('needs no loader where the credentials settle the conditions', async () => {
      expect(await api.status('GET /v2.0/servers/1', { as: admin })).toBe(200);
      expect(await api.status('GET /v2.0/reports', { as: admin })).toBe(200);
    });
  });
}
