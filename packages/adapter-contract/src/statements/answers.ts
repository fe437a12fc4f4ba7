import { describe, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { crud, down, member, networks, own, route, serveApi, statement } from './fixture.js';

const isUp = { type: 'property', action: 'read', match: { status: 'UP' } };
const actions = {
  reboot: ['POST /:id/reboot', 'POST /:id/console', 'POST /:id/part', 'POST /all', 'POST /count'],
};
const job = { id: 'j1', status: 'queued' };
const path = '/v2.0/networks';
const custom = [
  route(`POST ${path}/:id/reboot`, { network: down }),
  route(`POST ${path}/:id/console`, { url: '/vnc' }),
  route(`POST ${path}/:id/part`, { vlan: 7, took: 1 }),
  route(`POST ${path}/all`, { networks: [own, down] }),
  route(`POST ${path}/count`, { count: 2 }),
];

export function answerCases(harness: Harness): void {
  describe('under a read statement with conditions', () => {
    const statements = [statement('*', '/v2.0/', { condition: [isUp] })];
    const routes = [
      ...crud('network').filter(({ method }) => method !== 'delete'),
      ...custom,
      { ...route(`DELETE ${path}/:id`), handle: ({ state }) => ({ body: state.target as object }) },
      route('POST /v2.0/short', { id: '9' }),
      route('PUT /v2.0/short/:id', { data: { vlan: 7 } }),
      route('PUT /v2.0/history/1', { network: own, was: { ...own, status: 'DOWN' }, job }),
      route('PUT /v2.0/history/2', { network: down, versions: [down], job }),
      route('PUT /v2.0/wrapped/1', { status: 'ok', data: own }),
      route('PUT /v2.0/wrapped/2', { status: 'UP', name: 'Two', data: down }),
      route('POST /v2.0/wrapped', { status: 'ok', data: own }),
      route('PUT /v2.0/routers/1', { router: own }),
      route('PUT /v2.0/routers/2', { router: down }),
      route('PUT /v2.0/routers/3', { data: down }),
      route('PUT /v2.0/routers/4', { vlan: 7 }),
      route('POST /v2.0/routers', { router: down }),
      route('POST /v2.0/tokens', { token: 'abc' }),
    ] satisfies Parameters<typeof serveApi>[2];
    const resources = {
      networks: { ...networks, actions },
      short: { ...networks, path: '/v2.0/short' },
      history: { ...networks, path: '/v2.0/history' },
      wrapped: { ...networks, path: '/v2.0/wrapped' },
    };
    const api = serveApi(harness, statements, routes, { resources });

    it.each([
      [`PUT ${path}/1`, {}, { network: own }],
      [`PUT ${path}/2`, {}, { network: {} }],
      [`PATCH ${path}/2`, { name: 'Two' }, { network: {} }],
      [`PUT ${path}/2`, { status: 'UP' }, { network: { ...down, status: 'UP' } }],
      [`PUT ${path}/1`, { status: 'DOWN' }, { network: {} }],
      [`POST ${path}`, { status: 'DOWN' }, { network: {} }],
      [`POST ${path}`, { status: 'UP' }, { network: { status: 'UP', tenant_id: 'acme' } }],
      [`DELETE ${path}/1`, undefined, own],
      [`DELETE ${path}/2`, undefined, {}],
      [`POST ${path}/2/reboot`, {}, { network: {} }],
      [`POST ${path}/2/console`, {}, { url: '/vnc' }],
      [`POST ${path}/1/part`, {}, { vlan: 7, took: 1 }],
      [`POST ${path}/2/part`, {}, { took: 1 }],
      [`POST ${path}/all`, {}, { networks: [own, {}] }],
      [`POST ${path}/count`, {}, { count: 2 }],
      ['POST /v2.0/short', { status: 'UP' }, { id: '9' }],
      ['POST /v2.0/short', { status: 'DOWN' }, {}],
      ['PUT /v2.0/short/1', {}, { data: { vlan: 7 } }],
      ['PUT /v2.0/short/2', {}, {}],
      ['PUT /v2.0/history/1', {}, { network: own, was: {}, job }],
      ['PUT /v2.0/history/2', {}, { network: {}, versions: [{}], job }],
      ['PUT /v2.0/wrapped/1', {}, { status: 'ok', data: own }],
      ['PUT /v2.0/wrapped/1', { status: 'DOWN' }, {}],
      ['PUT /v2.0/wrapped/2', {}, {}],
      ['POST /v2.0/wrapped', { name: own.name }, { status: 'ok', data: own }],
      ['PUT /v2.0/routers/1', {}, { router: own }],
      ['PUT /v2.0/routers/2', {}, { router: {} }],
      ['PUT /v2.0/routers/3', {}, { data: {} }],
      ['PUT /v2.0/routers/4', {}, {}],
      ['POST /v2.0/routers', {}, { router: {} }],
      ['POST /v2.0/tokens', {}, { token: 'abc' }],
    ])('answers %s %j with %j', async (line, body, expected) => {
      const { status, json } = await api.send(line, { as: member, ...(body && { body }) });
      expect([status, json]).toEqual([200, expected]);
    });

    it('does not let a patch test a value of a row that cannot be read', async () => {
      const test = (id: string, value: number): Promise<number> =>
        api.status(`PATCH ${path}/${id}`, {
          type: 'application/json-patch+json',
          body: [{ op: 'test', path: '/vlan', value }],
        });
      expect([await test('1', 7), await test('1', 8)]).toEqual([200, 409]);
      expect(await test('2', 7)).toBe(await test('2', 8));
    });

    it("cuts what a handler passes through the grant's `read` too", async () => {
      await api.status(`PUT ${path}/2`, { body: {} });
      const grant = api.calls[0]?.state.grant;
      expect([grant?.read(own), grant?.read(down)]).toEqual([own, {}]);
    });
  });

  describe('to a custom action, without a read statement', () => {
    const api = serveApi(harness, [statement('reboot', path)], custom, {
      resources: { networks: { ...networks, actions } },
    });

    it.each([
      ['2/reboot', { network: {} }],
      ['2/console', { url: '/vnc' }],
      ['2/part', { took: 1 }],
      ['all', { networks: [{}, {}] }],
      ['count', { count: 2 }],
    ])('shows nothing of a stored object in %s', async (rest, expected) => {
      expect((await api.send(`POST ${path}/${rest}`, { as: member })).json).toEqual(expected);
    });
  });
}
