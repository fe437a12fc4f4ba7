import { signClaims } from 'bylaw-example-kit';
import { httpClient } from 'bylaw-example-kit/testing';
import { describe, expect, test } from 'vitest';
import { SAMPLE_CALLERS } from '../src/samples.js';
import { idsOf, start, statusOf } from './harness.js';

const subnetOn = (network_id, more = {}) => ({
  subnet: { name: 's', cidr: '10.9.0.0/24', network_id, ...more },
});
const on = (...ids) => ({ interfaces: ids.map((subnet_id) => ({ subnet_id })) });

describe('tenants and domains', () => {
  test('each scope lists what it owns, and the shared network', async () => {
    const { admin, acmeAdmin, web, shop } = await start();
    expect(await idsOf(admin, 'networks')).toEqual(['public', 'shop-net', 'web-net']);
    expect(await idsOf(acmeAdmin, 'networks')).toEqual(['public', 'web-net']);
    expect(await idsOf(web, 'networks')).toEqual(['public', 'web-net']);
    expect(await idsOf(shop, 'networks')).toEqual(['public', 'shop-net']);
    expect(await idsOf(acmeAdmin, 'servers')).toEqual(['broken', 'frontend']);
    expect(await idsOf(shop, 'subnets')).toEqual(['shop-subnet']);
  });

  test('what a caller cannot read is missing, and what it only reads is forbidden', async () => {
    const { web, acmeAdmin } = await start();
    for (const send of [web, acmeAdmin]) {
      for (const method of ['GET', 'PUT', 'PATCH', 'DELETE']) {
        const hidden = await send(`${method} /networks/shop-net`);
        expect(hidden.status).toBe(404);
        expect(hidden.body).toEqual((await send(`${method} /networks/none`)).body);
      }
      expect(await statusOf(send('PUT /networks/public', { network: { name: 'x' } }))).toBe(403);
    }
  });

  test('neither the role nor the tenant id alone is enough', async () => {
    const { as } = await start();
    const tenantAdmin = await as({ ...SAMPLE_CALLERS.web, roles: ['admin'] });
    expect(await statusOf(tenantAdmin('GET /networks'))).toBe(403);
    const namesake = await as({ ...SAMPLE_CALLERS.web, domain_id: 'globex' });
    expect(await idsOf(namesake, 'servers')).toEqual([]);
  });

  test('a create belongs to the caller, or to a tenant within its reach', async () => {
    const { web, acmeAdmin, admin } = await start();
    const create = (send, more) => send('POST /networks', { network: { name: 'n', ...more } });
    const shop = { tenant_id: 'shop', domain_id: 'globex' };
    const webs = { tenant_id: 'web', domain_id: 'acme' };
    expect((await create(web)).body.network).toMatchObject(webs);
    expect((await create(acmeAdmin, { tenant_id: 'web' })).body.network).toMatchObject(webs);
    expect((await create(admin, shop)).body.network).toMatchObject(shop);
    expect(await statusOf(create(web, { tenant_id: 'audit' }))).toBe(403);
    expect(await statusOf(create(acmeAdmin, shop))).toBe(403);
    expect((await create(acmeAdmin)).body.detail).toMatch(/^network\.tenant_id: /);
  });

  test('nothing is handed to another tenant', async () => {
    const { web, admin } = await start();
    const body = { network: { tenant_id: 'audit' } };
    expect(await statusOf(web('PUT /networks/web-net', body))).toBe(403);
    expect(await statusOf(admin('PUT /networks/web-net', body))).toBe(400);
  });

  test('belongs_to opens the listed properties of one tenant to another', async () => {
    const { auditor, as } = await start();
    expect(await idsOf(auditor, 'servers')).toEqual(['broken', 'frontend']);
    expect((await auditor('GET /servers/frontend')).body).toEqual({
      server: { id: 'frontend', tenant_id: 'web', name: 'frontend', status: 'ACTIVE' },
    });
    expect(await statusOf(auditor('POST /servers/frontend/reboot'))).toBe(403);
    const another = await as({ ...SAMPLE_CALLERS.auditor, tenant_id: 'audit-2' });
    expect(await statusOf(another('GET /servers'))).toBe(403);
  });
});

test('a blacklisted property is neither shown nor written, and outlasts an update', async () => {
  const { web, acmeAdmin, admin } = await start();
  const renamed = await web('PUT /networks/web-net', { network: { name: 'new' } });
  for (const { body } of [renamed, await web('GET /networks/web-net')]) {
    expect(body.network.name).toBe('new');
    expect(body.network).not.toHaveProperty('segmentation_id');
  }
  for (const [send, network] of [
    [web, { segmentation_id: 201 }],
    [web, { segmentation_id: null }],
    [web, { shared: true }],
    [acmeAdmin, { shared: true }],
  ]) {
    expect(await send('PUT /networks/web-net', { network })).toMatchObject({
      status: 403,
      body: { properties: Object.keys(network) },
    });
  }
  const { network } = (await admin('GET /networks/web-net')).body;
  expect(network).toMatchObject({ name: 'new', segmentation_id: 201, shared: false });
});

test('a member stops and starts a server, and reboots only an ACTIVE one', async () => {
  const { web, admin } = await start();
  const become = (status, send = web) =>
    statusOf(send('PUT /servers/frontend', { server: { status } }));
  const reboot = () => web('POST /servers/frontend/reboot');

  expect(await become('SHUTOFF')).toBe(200);
  expect(await statusOf(reboot())).toBe(403);
  expect(await become('ACTIVE')).toBe(200);
  const { server } = (await reboot()).body;
  expect(server).not.toHaveProperty('host');
  expect(Date.parse(server.rebooted_at)).toBeGreaterThan(0);
  expect((await web('GET /servers/frontend')).body).toEqual({ server });

  expect([await become('ERROR'), await become(null)]).toEqual([403, 403]);
  expect([await become('ERROR', admin), await become('ACTIVE')]).toEqual([200, 403]);
  const born = web('POST /servers', { server: { name: 'x', status: 'ERROR' } });
  expect(await statusOf(born)).toBe(403);
});

test('the deny holds for every spelling of the path', async () => {
  const { admin } = await start();
  for (const path of ['/networks/public', '/NETWORKS/public/', '/networks/%70ublic?a=b']) {
    expect(await statusOf(admin(`DELETE ${path}`)), path).toBe(403);
  }
  expect(await idsOf(admin, 'networks')).toContain('public');
});

test('only the index is open without a valid token', async () => {
  const { anonymous, base, key } = await start();
  expect((await anonymous('GET /')).body.resources).toHaveLength(3);
  for (const route of ['POST /', 'GET /networks', 'GET /networks/v2.0', 'GET /other']) {
    expect(await statusOf(anonymous(route)), route).toBe(401);
  }
  const { admin, web } = SAMPLE_CALLERS;
  for (const token of [
    'nonsense',
    await signClaims(Buffer.alloc(32), 'bylaw-networks', admin, '1h'),
    await signClaims(key, 'bylaw-registry', admin, '1h'),
    await signClaims(key, 'bylaw-networks', admin, '-1h'),
    await signClaims(key, 'bylaw-networks', { ...web, tenant_id: undefined }, '1h'),
  ]) {
    const { status, headers } = await httpClient(base, token)('GET /networks');
    expect([status, headers['www-authenticate']]).toEqual([401, 'Bearer error="invalid_token"']);
  }
});

describe('attach rules', () => {
  test("a subnet goes on its tenant's network or a shared one, unless that is down", async () => {
    const { web, admin } = await start();
    const attach = (id) => statusOf(web('POST /subnets', subnetOn(id)));
    expect([await attach('web-net'), await attach('public')]).toEqual([201, 201]);
    expect([await attach('shop-net'), await attach('none')]).toEqual([404, 404]);
    expect(await statusOf(web('PUT /subnets/web-subnet', subnetOn('shop-net')))).toBe(404);

    const forWeb = subnetOn('shop-net', { tenant_id: 'web', domain_id: 'acme' });
    expect(await statusOf(admin('POST /subnets', forWeb))).toBe(404);
    await admin('PUT /networks/public', { network: { status: 'DOWN' } });
    expect(await attach('public')).toBe(404);
  });

  test('every interface of a server is on a subnet of its tenant', async () => {
    const { web, admin } = await start();
    const create = (more) => statusOf(web('POST /servers', { server: { name: 'x', ...more } }));
    expect(await create(on('web-subnet', 'web-subnet'))).toBe(201);
    expect(await create(on('web-subnet', 'shop-subnet'))).toBe(404);
    expect(await statusOf(admin('PUT /servers/frontend', { server: on('shop-subnet') }))).toBe(404);

    const patch = [{ op: 'add', path: '/interfaces/-', value: { subnet_id: 'shop-subnet' } }];
    const type = { 'content-type': 'application/json-patch+json' };
    expect(await statusOf(web('PATCH /servers/frontend', patch, type))).toBe(404);
  });
});
