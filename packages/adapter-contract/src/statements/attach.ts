import { beforeEach, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { crud, load, member, networks, own, OWN_OR_SHARED } from './fixture.js';
import { server, serveApi, statement } from './fixture.js';

const SKIP = 'skip_tenant_domain_check';
const isDown = { match: { property: 'status', type: 'eq', value: 'DOWN' } };

function attach(
  principal: string,
  relation: string,
  condition: unknown[],
  effect = 'allow',
): object {
  const rest = { principal, effect, relation_property: relation, target_condition: condition };
  return statement('__attach__', '/v2.0/(servers|routers|hosts)', {
    id: `${principal} ${relation}`,
    ...rest,
  });
}

// Each role brings one kind of attach statement.
const statements = [
  statement('read', '/v2.0/', { condition: [OWN_OR_SHARED] }),
  statement('*', '/v2.0/'),
  attach('named', 'network_id', [OWN_OR_SHARED]),
  attach('all', '*', ['is_owner']),
  attach('nested', 'uplink.network_id', ['is_owner']),
  attach('nested', 'ports.[].network_id', ['is_owner']),
  attach('deny', 'network_id', [isDown], 'deny'),
  attach('skip', 'network_id', [SKIP]),
  attach('undeclared', 'image_id', ['is_owner']),
];
const relations = {
  network_id: 'networks',
  'uplink.network_id': 'networks',
  'ports.[].network_id': 'networks',
};
const ports = (...ids: string[]): object => ({ ports: ids.map((id) => ({ network_id: id })) });
const holding = (role: string): object => ({ ...member, roles: ['Member', role] });

export function attachCases(harness: Harness): void {
  const batches: string[][] = [];
  beforeEach(() => void batches.splice(0));
  const resources = {
    networks: { ...networks, load: (ids: string[]) => (batches.push(ids), load(ids)) },
    servers: { resource: server, path: '/v2.0/servers', load: () => [own], relations },
    hosts: { resource: { ...server, readOnly: [] }, path: '/v2.0/hosts', relations },
  };
  const routes = ['server', 'router', 'host'].flatMap(crud);
  const api = serveApi(harness, statements, routes, { resources });

  it.each([
    ['none', { network_id: '3' }, 200],
    ['named', { network_id: '1' }, 200],
    ['named', { network_id: 1 }, 200],
    ['named', { network_id: null }, 200],
    ['named', { network_id: '3' }, 404],
    ['named', { network_id: '4' }, 404],
    ['named', { network_id: '9' }, 404],
    ['named', { network_id: ['3'] }, 400],
    ['named', { network_id: { id: '3' } }, 400],
    ['named', ports('3'), 200],
    ['all', { network_id: '1', ...ports('1') }, 200],
    ['all', { network_id: '3' }, 404],
    ['all', ports('3'), 404],
    ['nested', { uplink: { network_id: '1' }, ...ports('1', '2') }, 200],
    ['nested', { uplink: { network_id: '3' } }, 404],
    ['nested', ports('1', '3'), 404],
    ['nested', { uplink: [{ network_id: '3' }] }, 400],
    ['nested', { ports: { 0: { network_id: '3' } } }, 400],
    ['deny', { network_id: '1' }, 200],
    ['deny', { network_id: '2' }, 404],
    ['deny', { network_id: '9' }, 404],
    ['skip', { network_id: '4' }, 200],
    ['skip', { network_id: '3' }, 404],
    ['undeclared', { name: 'a' }, 200],
    ['undeclared', { image_id: '1' }, 403],
  ])('under "%s", a write of %j is %i', async (role, fields, status) => {
    const sending = { as: holding(role), body: { server: fields } };
    expect(await api.status('POST /v2.0/servers', sending)).toBe(status);
    expect(await api.status('PUT /v2.0/servers/1', sending)).toBe(status);
  });

  it('logs a relation that is not declared', async () => {
    await api.status('POST /v2.0/servers', { as: holding('undeclared'), body: { image_id: '1' } });
    expect(api.log).toContainEqual(expect.stringMatching(/"image_id", which is not in/));
  });

  it('answers alike for what is closed and what is missing', async () => {
    const answer = async (id: string): Promise<string> =>
      (await api.send('POST /v2.0/servers', { as: holding('named'), body: { network_id: id } }))
        .text;
    expect(await answer('3')).toBe(await answer('9'));
  });

  it('loads one batch for each relation of a list', async () => {
    const servers = [
      { network_id: '1', ...ports('2', '1') },
      { network_id: '2', ...ports('2') },
    ];
    expect(await api.status('POST /v2.0/servers', { as: holding('all'), body: { servers } })).toBe(
      200,
    );
    expect(batches).toEqual([
      ['1', '2'],
      ['2', '1'],
    ]);
  });

  it.each([
    ['POST /v2.0/routers', 'all', { name: 'a' }, 403],
    ['POST /v2.0/routers', 'named', { router: { network_id: '3' } }, 403],
    ['POST /v2.0/routers', 'named', { router: { network_id: '3' }, note: 1 }, 403],
    ['PUT /v2.0/hosts/1', 'named', { server: { network_id: '3' } }, 404],
    ['PUT /v2.0/hosts/1', 'named', { server: { network_id: '3' }, note: 1 }, 400],
  ])(
    'finds the relations where nothing is loaded: %s under "%s", %j',
    async (line, role, body, status) => {
      expect(await api.status(line, { as: holding(role), body })).toBe(status);
    },
  );
}
