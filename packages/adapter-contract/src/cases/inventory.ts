import type { RouteEntry } from '@bylaw/core/http';
import { expect, it } from 'vitest';
import { show } from '../fixture.js';
import type { Harness, RouteSpec } from '../harness.js';
import { done, specOf, type Settings } from '../serve.js';

export function inventoryCases(harness: Harness): void {
  async function inventoryOf(
    routes: readonly RouteSpec[],
    settings?: Settings,
  ): Promise<readonly RouteEntry[] | undefined> {
    const host = await harness.start(specOf(routes, settings));
    try {
      return host.inventory?.();
    } finally {
      await host.close();
    }
  }

  const one = { ...show, path: '/subjects/:id', handle: done };
  const entry = {
    method: 'GET',
    path: '/subjects/:id',
    guard: 'rule',
    actions: ['get_subject'],
    resource: 'subject',
  };

  it('lists each route once, in order, with its actions and its resource', async () => {
    const list = { list: { each: 'get_subject' } };
    expect(
      await inventoryOf([
        one,
        { ...one, method: 'delete', actions: ['delete_subject', 'share_subject'] },
        { ...one, path: '/subjects', actions: 'get_subjects', options: list },
        { method: 'delete', path: '/cache', actions: 'manage_cache', handle: done },
      ]),
    ).toEqual([
      entry,
      { ...entry, method: 'DELETE', actions: ['delete_subject', 'share_subject'] },
      { ...entry, path: '/subjects', actions: ['get_subjects'], each: ['get_subject'] },
      { method: 'DELETE', path: '/cache', guard: 'rule', actions: ['manage_cache'] },
    ]);
  });

  it('shows a route without a guard, also on the path of a guarded one', async () => {
    expect(await inventoryOf([one, { method: 'put', path: one.path, handle: done }])).toEqual([
      entry,
      { method: 'PUT', path: one.path, guard: 'none', actions: [] },
    ]);
  });

  if (harness.stacking) {
    it('joins the actions of two guards', async () => {
      const outer = { ...show, actions: ['browse', 'get_subject'] };
      expect(await inventoryOf([{ ...one, outer }])).toEqual([
        { ...entry, actions: ['browse', 'get_subject'] },
      ]);
    });
  }

  it.each([undefined, '/v2.0'])('shows statements, with the mount %s', async (mount) => {
    const routes: RouteSpec[] = [
      { method: 'post', path: '/v2.0/networks', handle: done },
      { ...one, path: '/v2.0/subjects/:id' },
    ];
    expect(await inventoryOf(routes, { statements: { mount } })).toEqual([
      { method: 'POST', path: '/v2.0/networks', guard: 'statements', actions: [] },
      { ...entry, path: '/v2.0/subjects/:id', guard: 'statements' },
    ]);
  });
}
