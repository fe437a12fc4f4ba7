import { defineResource } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { protections } from '../fixture.js';
import type { Harness } from '../harness.js';
import { admin, answering, crud, denial, enforcerWith, frozen, invalid } from './fixture.js';
import { publicUser, routesOf, serveGraph, user, users } from './fixture.js';

const teams = defineResource({ name: 'team', core: ['id', 'email'] });
const devices = defineResource({
  name: 'device',
  core: ['id', 'name', 'serial', 'ports'],
  readOnly: ['id'],
  properties: { serial: 'is_staff', 'ports.key': 'is_staff' },
  relations: { owner: users, team: teams },
});

const team = { id: 't1', email: 'team@example.com', floor: 3 };
const columns = { id: 'd1', name: 'Router', os: 'linux', ports: [{ id: 1 }] };
const ports = [{ id: 1, key: 'hidden-key' }];
const storedColumns = { ...columns, ports, serial: 'hidden-serial', x_secret: 'hidden-meta' };
const device = frozen({
  ...storedColumns,
  owner: user,
  team: { ...team, x_secret: 'hidden-team' },
});
const shown = { ...columns, owner: publicUser, team };

export function openCases(harness: Harness): void {
  const route = routesOf(devices, device);
  const withVendor = { ...columns, vendor: { name: 'Acme', x_secret: 'sent' } };
  const routes = [
    ...crud(route, '/devices'),
    route('GET /envelope/:id', answering({ data: { device }, took: 3 })),
    route('PUT /as-sent/:id', { options: { restore: false } }),
    route('GET /vendor/:id', answering(withVendor)),
    route('GET /vendor-again/:id', answering(withVendor)),
  ];

  describe('with protections', () => {
    const app = serveGraph(harness, routes, () => ({ options: enforcerWith({ protections }) }));

    it('applies both them and the rules, and reads a relation as its own resource', async () => {
      expect(await app.read('GET /devices/d1')).toEqual(shown);
      expect(await app.read('GET /devices/d1', { as: admin })).toEqual({
        ...device,
        owner: { ...publicUser, notes: user.notes },
      });
    });

    it('still finds the resource in an envelope that is not declared', async () => {
      expect(await app.read('GET /envelope/d1')).toEqual({ data: { device: shown }, took: 3 });
    });

    it('takes a new meta property, but no guarded one and no relation', async () => {
      const refusal = (body: object): Promise<object> => app.refusal('POST /devices', { body });
      expect((await app.write('POST /devices', { body: { color: 'red' } })).data).toEqual({
        color: 'red',
      });
      expect(await refusal({ serial: 'x' })).toEqual(denial('serial', 'is_staff'));
      expect(await refusal({ x_secret: 'x' })).toEqual(denial('x_secret'));
      expect(await refusal({ team })).toEqual(invalid('"team" is a relation'));
    });

    it.each([
      { Serial: 'x' },
      { $set: { serial: 'x' } },
      { 'ports.0.key': 'x' },
      { 'owner.role': 'admin' },
      { device: { serial: 'x' } },
    ])('refuses a way round a rule: %j', async (body) => {
      expect([400, 403]).toContain((await app.refusal('PATCH /devices/d1', { body })).status);
    });

    it('puts what is hidden back into a replace, and takes the relations out', async () => {
      const { body, data } = await app.write('PUT /devices/d1', { body: { ...shown, name: 'A' } });
      expect([body, data]).toEqual([{ ...storedColumns, name: 'A' }, { name: 'A' }]);
    });

    it('puts the hidden paths of a list back into a merge', async () => {
      const sent = { ports: [{ id: 1, speed: 10 }] };
      const { body } = await app.write('PATCH /devices/d1', { body: sent });
      expect(body).toEqual({ ports: [{ ...ports[0], speed: 10 }] });
    });

    it('leaves the body as it was sent with `restore: false`', async () => {
      const sent = { ...shown, name: 'A' };
      const { body, value } = await app.write('PUT /as-sent/d1', { body: sent });
      expect([body, value]).toEqual([sent, { ...device, name: 'A' }]);
    });

    it('logs once a route a protected name inside an object that is not declared', async () => {
      const lines = (): string[] => app.log.filter((line) => line.includes('"vendor"'));
      const advice: unknown = expect.stringMatching(/"x_secret".*relations: \{ vendor: /);
      await app.read('GET /vendor/d1', { as: admin });
      expect(lines()).toEqual([]);
      expect(await app.read('GET /vendor/d1')).toEqual(withVendor);
      await app.read('GET /vendor/d1');
      expect(lines()).toEqual([advice]);
      await app.read('GET /vendor-again/d1');
      expect(lines()).toEqual([advice, advice]);
      expect(app.log.join()).not.toMatch(/inside "(?:team|owner)"/);
    });
  });

  describe('without protections', () => {
    const app = serveGraph(harness, routes.slice(0, 2));

    it('applies the rules and the relations, and leaves meta properties open', async () => {
      const body = await app.read('GET /devices/d1');
      expect(body).toEqual({ ...shown, x_secret: device.x_secret, team: device.team });
      expect((await app.write('PUT /devices/d1', { body: body as object })).data).toEqual({});
    });
  });
}
