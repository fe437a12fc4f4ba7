import { describe, expect, it } from 'vitest';
import { protections, SECRET } from '../fixture.js';
import type { Harness } from '../harness.js';
import { crud, member, networks, own, route, rows, serveApi, statement } from './fixture.js';

const LISTS = {
  properties: [
    ['id', 'name'],
    ['name', 'password'],
  ],
  blacklistProperties: [['tenant_id', 'status', 'vlan', 'password'], ['vlan']],
};
const shown = { id: '1', name: 'One' };

export function propertyCases(harness: Harness): void {
  describe.each(Object.entries(LISTS))('%s', (kind, [readable, writable]) => {
    const statements = [
      statement('read', '/v2.0/', {}, { [kind]: readable }),
      statement('*', '/v2.0/', {}, { [kind]: writable }),
    ];
    const styled = harness.styles.map((style, index) => ({
      ...route(`GET /v2.0/styles/${index}`, own),
      style,
    }));
    const routes = [...crud('network'), ...crud('router'), ...styled];
    const api = serveApi(harness, statements, routes, { resources: { networks } });
    const json = async (line: string, body?: object): Promise<unknown> =>
      (await api.send(line, { as: member, body })).json;

    describe.each([
      ['a declared path', 'network'],
      ['an undeclared path', 'router'],
    ])('on %s', (_where, name) => {
      const path = `/v2.0/${name}s`;

      it('cuts an item and a list', async () => {
        expect(await json(`GET ${path}/1`)).toEqual({ [name]: shown });
        expect(await json(`GET ${path}`)).toEqual({
          [`${name}s`]: rows.map((row) => ({
            id: row.id,
            name: row.name,
            ...(kind !== 'properties' && 'shared' in row && { shared: true }),
          })),
        });
      });

      it.each([`POST ${path}`, `PUT ${path}/1`])('checks the body of %s', async (line) => {
        expect(await api.status(line, { body: { [name]: { name: 'a' } } })).toBe(200);
        expect(await api.status(line, { body: { [name]: { vlan: 8 } } })).toBe(403);
        expect(await api.status(line, { body: { vlan: 8 } })).toBe(403);
        expect([400, 403]).toContain(
          await api.status(line, { body: { [name]: { vlan: 8 }, name: 'a' } }),
        );
      });

      it('cuts the response to a write by the read statement too', async () => {
        const answer = await json(`PUT ${path}/1`, { [name]: { password: 'p' } });
        expect(answer).toEqual({ [name]: kind === 'properties' ? { name: 'One' } : shown });
      });
    });

    it.each(styled)('cuts what is sent by $style', async ({ path }) => {
      expect(await json(`GET ${path}`)).toEqual(shown);
    });
  });

  describe('the answer to a custom action', () => {
    const statements = [
      statement('read', '/v2.0/networks(/[^/]+)?$', {}, { properties: ['id', 'name'] }),
      statement('reboot', '/v2.0/networks'),
    ];
    const actions = { reboot: ['POST /:id/reboot', 'POST /reboot'] };
    const routes = [
      route('POST /v2.0/networks/:id/reboot', { network: own }),
      route('POST /v2.0/networks/reboot', { network: own }),
    ];
    const api = serveApi(harness, statements, routes, {
      resources: { networks: { ...networks, actions } },
    });

    it.each(['1/reboot', 'reboot'])('is cut as a read of the resource is: %s', async (path) => {
      const { json } = await api.send(`POST /v2.0/networks/${path}`, { as: member });
      expect(json).toEqual({ network: shown });
    });
  });

  describe('a list together with protections', () => {
    const stored = Object.freeze({ ...own, os: 'linux', x_secret: SECRET });
    const statements = [statement('*', '/v2.0/', {}, { blacklistProperties: ['vlan'] })];
    const resources = { networks: { ...networks, load: () => [stored], put: 'replace' as const } };
    const api = serveApi(harness, statements, crud('network'), { resources, protections });
    const { vlan, ...visible } = own;

    it('hides what either hides', async () => {
      const { json } = await api.send('GET /v2.0/networks/1', { as: member });
      expect(json).toEqual({ network: { ...visible, os: 'linux' } });
    });

    it.each(['vlan', 'x_secret'])('refuses a write to %s', async (name) => {
      expect(await api.status('PATCH /v2.0/networks/1', { body: { [name]: 1 } })).toBe(403);
    });

    it('puts back into the envelope what a replace may not remove', async () => {
      expect(await api.status('PUT /v2.0/networks/1', { body: { network: visible } })).toBe(200);
      expect(api.calls[0]?.body).toEqual({ network: { ...own, x_secret: SECRET } });
    });
  });
}
