import type { Filter } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { admin, guest, owner, subjects } from '../fixture.js';
import type { Guard, Harness, ReplyRoute } from '../harness.js';
import { serve, type App } from '../serve.js';
import { member, network, networks, serveApi, statement } from '../statements/fixture.js';

/** Answers with no items, and with the filter beside them. */
function list(path: string, guard: Partial<Guard> = {}): ReplyRoute {
  return {
    ...guard,
    method: 'get',
    path,
    handle: ({ state }) => ({ body: { networks: [], filter: state.filter() } }),
  };
}

function guardOf(each?: string, resource = subjects): Guard {
  return { actions: 'browse', resource, options: { list: { at: 'networks', each } } };
}

function equals(property: string, value: string): Filter {
  return { kind: 'in', property, meta: false, values: [value] };
}

async function filterOf(app: App, path: string, as: object): Promise<unknown> {
  return ((await app.send(`GET ${path}`, { as })).json as { filter: unknown }).filter;
}

export function filterCases(harness: Harness): void {
  describe('under rules', () => {
    const app = serve(harness, [
      list('/each', guardOf('modify_subject')),
      list('/no-each', guardOf()),
    ]);

    it.each([
      ['every row', admin, { kind: 'all' }],
      ['no row', guest, { kind: 'none' }],
      ['a condition, with its alias resolved', owner, equals('owner', 'acme')],
    ])('gives %s', async (_what, as, expected) => {
      expect(await filterOf(app, '/each', as)).toEqual(expected);
    });

    it('fails, rather than give every row, on a route without "each"', async () => {
      expect((await app.send('GET /no-each', { as: admin })).status).toBe(500);
    });
  });

  describe('under statements', () => {
    const match = { property: 'name', type: 'eq', value: 'One' };
    const statements = [
      statement('read', '/v2.0/networks', { condition: [{ match }] }),
      statement('read', '/v2.0/networks', { id: 'admin', principal: 'admin' }),
    ];
    const settings = { resources: { networks }, rules: { browse: '@', up: "'UP':%(status)s" } };
    const path = '/v2.0/networks';
    const alone = serveApi(harness, statements, [list(path)], settings);
    const both = serveApi(harness, statements, [list(path, guardOf('up', network))], settings);

    it("gives the read statement's conditions", async () => {
      expect(await filterOf(alone, path, member)).toEqual(equals('name', 'One'));
      expect(await filterOf(alone, path, admin)).toEqual({ kind: 'all' });
    });

    it('gives only the rows that both a statement and a rule allow', async () => {
      expect(await filterOf(both, path, member)).toEqual({
        kind: 'and',
        filters: [equals('name', 'One'), equals('status', 'UP')],
      });
      expect(await filterOf(both, path, admin)).toEqual(equals('status', 'UP'));
    });
  });
}
