import { expect, test } from 'vitest';
import { idsOf, start, statementFile, statusOf } from './harness.js';

const named = (count) => Array.from({ length: count }, (_, index) => ({ name: `n${index}` }));

test('a resource is created, read, changed and deleted', async () => {
  const { web } = await start();
  const name = `O'Brien"; DROP TABLE servers; -- 网`;
  const { status, body } = await web('POST /servers', { server: { name } });
  expect([status, body.server]).toMatchObject([201, { name, status: 'ACTIVE', interfaces: [] }]);
  const path = `/servers/${body.server.id}`;
  expect((await web(`GET ${path}`)).body).toEqual(body);

  const type = { 'content-type': 'application/merge-patch+json' };
  await web(`PATCH ${path}`, { server: { name: 'next' } }, type);
  expect((await web(`GET ${path}`)).body.server).toEqual({ ...body.server, name: 'next' });
  expect(await statusOf(web(`PUT ${path}`, { server: { id: 'mine' } }))).toBe(403);
  expect(await statusOf(web(`DELETE ${path}`))).toBe(204);
  expect(await statusOf(web(`GET ${path}`))).toBe(404);
});

test('null clears an optional property', async () => {
  const { admin } = await start();
  await admin('PUT /servers/frontend', { server: { host: null } });
  expect((await admin('GET /servers/frontend')).body.server.host).toBeNull();
});

test('a bulk create stores all or nothing', async () => {
  const { web } = await start();
  const create = (last) => web('POST /networks', { networks: [...named(2), last] });
  expect(await statusOf(create({ name: 'x', shared: true }))).toBe(403);
  expect((await create({ name: '' })).body.detail).toMatch(/^networks\[2\]\.name: /);
  expect(await idsOf(web, 'networks')).toHaveLength(2);

  const { status, body } = await create({ name: 'last' });
  expect([status, body.networks.map(({ name }) => name)]).toEqual([201, ['n0', 'n1', 'last']]);
  expect(body.networks[0]).not.toHaveProperty('segmentation_id');
  expect(await idsOf(web, 'networks')).toHaveLength(5);
});

test('bad input gets an answer that names the fault', async () => {
  const { web, admin } = await start();
  const json = { 'content-type': 'application/json' };
  const subnet = { name: 's', network_id: 'web-net' };
  for (const [send, route, body, status, detail, headers] of [
    [web, 'POST /networks', undefined, 400, 'network.name'],
    [web, 'POST /networks', { network: { name: 'a\0b' } }, 400, 'control characters'],
    [web, 'POST /networks', { network: { name: 'a', colour: 'red' } }, 400, 'colour'],
    [web, 'POST /networks', { network: { name: 'a' }, more: 1 }, 400, 'only key'],
    [web, 'POST /networks', { networks: {} }, 400, 'array'],
    [web, 'POST /networks', '{"network":', 400, 'cannot be read', json],
    [web, 'POST /networks', 'name=a', 415, 'content type'],
    [web, 'POST /networks', { network: { name: 'a'.repeat(2 ** 20) } }, 413, 'too large'],
    [web, 'POST /subnets', { subnet: { ...subnet, cidr: '10.0.0.0/33' } }, 400, 'subnet.cidr'],
    [web, 'PUT /servers/frontend', { server: { interfaces: 'a' } }, 400, 'interfaces'],
    [web, 'PUT /servers/frontend', { server: { interfaces: [{}] } }, 400, '[0].subnet_id'],
    [web, 'PUT /servers/frontend', { server: { name: null } }, 400, 'server.name'],
    [admin, 'PUT /networks/web-net', { network: { shared: 'yes' } }, 400, 'network.shared'],
    [web, 'GET /networks?limit=0', undefined, 400, 'query.limit'],
    [web, 'GET /networks?segmentation_id=201', undefined, 400, 'segmentation_id'],
    [admin, 'GET /routers', undefined, 404, 'No such route'],
  ]) {
    expect(await send(route, body, headers), detail).toMatchObject({
      status,
      headers: { 'content-type': expect.stringContaining('application/problem+json') },
      body: { status, detail: expect.stringContaining(detail) },
    });
  }
});

test('pages are full, and hold each readable item once', async () => {
  const { web, shop } = await start();
  await shop('POST /networks', { networks: named(450) });
  const { networks } = (await web('POST /networks', { networks: named(8) })).body;

  const pages = [];
  for (let next = '/v2.0/networks?limit=4'; next;) {
    const { body } = await web(`GET ${next.slice('/v2.0'.length)}`);
    pages.push(body.networks.map(({ id }) => id));
    next = body.next;
  }
  expect(pages.map((page) => page.length)).toEqual([4, 4, 2]);
  expect(pages.flat()).toEqual([...networks.map(({ id }) => id), 'public', 'web-net'].sort());
});

test('what is in use cannot be deleted', async () => {
  const { web } = await start();
  const remove = (path) => statusOf(web(`DELETE ${path}`));
  expect([await remove('/networks/web-net'), await remove('/subnets/web-subnet')]).toEqual([
    409, 409,
  ]);
  await remove('/servers/broken');
  await web('PUT /servers/frontend', { server: { interfaces: [] } });
  expect([await remove('/subnets/web-subnet'), await remove('/networks/web-net')]).toEqual([
    204, 204,
  ]);
});

test('without attach statements, a relation to nothing still undoes the whole write', async () => {
  const file = statementFile('[{ id: all, principal: member, action: "*" }]');
  const { web } = await start({ env: { NETWORKS_STATEMENT_FILE: file } });
  const servers = [{ name: 'good' }, { name: 'bad', interfaces: [{ subnet_id: 'none' }] }];
  expect(await statusOf(web('POST /servers', { servers }))).toBe(404);
  expect(await idsOf(web, 'servers')).toHaveLength(3);
});

test('concurrent writes are each decided on the latest state, and none is lost', async () => {
  const { web, admin } = await start();
  const type = { 'content-type': 'application/json-patch+json' };
  const add = [{ op: 'add', path: '/interfaces/-', value: { subnet_id: 'web-subnet' } }];
  await Promise.all(named(10).map(() => web('PATCH /servers/frontend', add, type)));
  expect((await web('GET /servers/frontend')).body.server.interfaces).toHaveLength(11);

  // A reboot that was decided before the failure and stored after it would leave ACTIVE.
  const reboots = () => named(5).map(() => web('POST /servers/frontend/reboot'));
  const fail = () => admin('PUT /servers/frontend', { server: { status: 'ERROR' } });
  await Promise.all([...reboots(), fail(), ...reboots()]);
  expect((await web('GET /servers/frontend')).body.server.status).toBe('ERROR');
});
