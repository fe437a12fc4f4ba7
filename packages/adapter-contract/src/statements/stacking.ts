import { expect, it } from 'vitest';
import { protections, SECRET } from '../fixture.js';
import type { Harness } from '../harness.js';
import { member, network, networks, own, route, serveApi, statement } from './fixture.js';

const rules = { audit: 'role:auditor' };
const statements = [
  statement('read', '/v2.0/networks', { condition: ['is_owner'] }, { properties: ['id'] }),
  statement('read', '/v2.0/audits', {}, { blacklistProperties: ['vlan'] }),
];
const routes = [
  { ...route('GET /v2.0/networks/:id', own), actions: 'audit' },
  {
    ...route('GET /v2.0/audits', { ...own, x_secret: SECRET }),
    actions: 'audit',
    resource: network,
  },
];
const auditor = { ...member, roles: ['Member', 'auditor'] };

export function stackingCases(harness: Harness): void {
  const api = serveApi(harness, statements, routes, {
    resources: { networks },
    rules,
    protections,
  });

  it.each([
    ['1', member, 403],
    ['1', { ...auditor, roles: ['auditor'] }, 403],
    ['3', auditor, 404],
  ])('needs both to pass: %s as %j is %i', async (id, as, status) => {
    expect(await api.status(`GET /v2.0/networks/${id}`, { as })).toBe(status);
  });

  it("keeps the statement's target, grant and filter", async () => {
    expect((await api.send('GET /v2.0/networks/1', { as: auditor })).json).toEqual({ id: '1' });
    expect(api.calls[0]?.state.target).toBe(own);
    expect(api.calls[0]?.state.grant?.statement).toBe('read /v2.0/networks');
  });

  it('applies the filters of both', async () => {
    const { vlan, ...visible } = own;
    expect((await api.send('GET /v2.0/audits', { as: auditor })).json).toEqual(visible);
  });
}
