import { describe, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { crud, networks, own, serveApi, statement } from './fixture.js';

const PATCH = 'application/json-patch+json';
const steps = { type: 'property', match: { status: { UP: ['UP', 'DOWN'] } } };
const statements = [
  statement('update', '/v2.0/networks', { condition: ['is_owner', steps] }),
  statement('*', '/v2.0/networks', { condition: ['is_owner'] }),
];
const filled = { tenant_id: 'acme', status: 'NEW', mtu: 1500 };
const resources = { networks: { ...networks, defaults: () => ({ status: 'NEW', mtu: 1500 }) } };

export function writeCases(harness: Harness): void {
  describe('a create', () => {
    const api = serveApi(harness, statements, crud('network'), { resources });
    const create = (body: object): Promise<number> => api.status('POST /v2.0/networks', { body });
    const values = (): unknown => api.calls[0]?.state.changes.map(({ value }) => value);

    it.each([{ network: { name: 'a' } }, { networks: [{ name: 'a' }] }, { name: 'a' }])(
      "fills in the caller's tenant and the defaults for %j",
      async (body) => {
        expect(await create(body)).toBe(200);
        expect(values()).toEqual([{ ...filled, name: 'a' }]);
        expect(api.calls[0]?.body).toEqual(body);
      },
    );

    it('gives a change for each item of a list', async () => {
      expect(await create({ networks: [{ mtu: 9000 }, { tenant_id: 'acme' }] })).toBe(200);
      expect(values()).toEqual([{ ...filled, mtu: 9000 }, filled]);
    });

    it.each([
      [{ network: { tenant_id: 'other' } }, 403],
      [{ network: { tenant_id: null } }, 403],
      [{ network: { tenant_id: ['acme', 'other'] } }, 403],
      [{ network: { domain_id: 'other' } }, 403],
      [{ tenant_id: 'other' }, 403],
      [{ networks: [{ name: 'a' }, { tenant_id: 'other' }] }, 403],
      [{ network: { name: 'a' }, tenant_id: 'other' }, 400],
      [{ networks: [{ name: 'a' }], network: { tenant_id: 'other' } }, 400],
      [{ networks: { tenant_id: 'other' } }, 400],
      [{ networks: [[{ tenant_id: 'other' }]] }, 400],
      [{ network: [{ tenant_id: 'other' }] }, 400],
      [{ network: null }, 400],
      [[{ tenant_id: 'other' }], 400],
    ])('refuses %j with %i', async (body, status) => {
      expect(await create(body)).toBe(status);
    });

    it('refuses a type that no parser reads', async () => {
      const sending = { body: '{"tenant_id":"other"}', type: 'application/x-custom' };
      expect(await api.status('POST /v2.0/networks', sending)).toBe(415);
    });
  });

  describe('an update', () => {
    const api = serveApi(harness, statements, crud('network'), { resources });

    it.each([
      ['PUT', { network: { status: 'DOWN' } }, undefined],
      ['PATCH', { status: 'DOWN' }, undefined],
      ['PATCH', [{ op: 'replace', path: '/status', value: 'DOWN' }], PATCH],
    ])('merges %s %j', async (method, body, type) => {
      expect(await api.status(`${method} /v2.0/networks/1`, { body, type })).toBe(200);
      expect(api.calls[0]?.state.change?.value).toEqual({ ...own, status: 'DOWN' });
    });

    it.each([
      [{ network: { tenant_id: 'other' } }, undefined],
      [{ tenant_id: 'other' }, undefined],
      [{ network: { tenant_id: null } }, undefined],
      [[{ op: 'replace', path: '/tenant_id', value: 'other' }], PATCH],
      [[{ op: 'copy', from: '/name', path: '/tenant_id' }], PATCH],
      [[{ op: 'remove', path: '/tenant_id' }], PATCH],
    ])('does not hand a resource over by %j', async (body, type) => {
      expect(await api.status('PATCH /v2.0/networks/1', { body, type })).toBe(403);
    });

    it.each([
      ['1', { name: 'b' }, 200],
      ['1', { status: 'ERROR' }, 403],
      ['1', { status: null }, 403],
      ['2', { status: 'UP' }, 403],
      ['3', { tenant_id: 'acme' }, 404],
    ])('follows the transitions: on %s, %j is %i', async (id, network, status) => {
      expect(await api.status(`PUT /v2.0/networks/${id}`, { body: { network } })).toBe(status);
    });
  });

  describe.each(harness.parsers)('with the parsers %s', (parsers) => {
    const api = serveApi(harness, statements, crud('network'), { resources, parsers });

    it.each(['POST /v2.0/networks', 'PUT /v2.0/networks/1'])('refuses %s', async (line) => {
      expect(await api.status(line, { body: { network: { tenant_id: 'other' } } })).toBe(415);
      expect(api.log.join('\n')).toMatch(/parser/);
    });
  });
}
