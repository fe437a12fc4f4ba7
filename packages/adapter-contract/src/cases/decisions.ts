import { createEnforcer } from '@bylaw/core';
import { beforeEach, describe, expect, it } from 'vitest';
import { admin, guest, load, owner, show, stored, stranger } from '../fixture.js';
import type { AnyRequest, Harness } from '../harness.js';
import { done, serve } from '../serve.js';

export function decisionCases(harness: Harness): void {
  let loads = 0;
  beforeEach(() => void (loads = 0));

  function counted(request: AnyRequest): Promise<object | null> {
    loads += 1;
    return Promise.resolve(load(request) ?? null);
  }

  const get = { ...show, load: counted, handle: done };
  const remove = { ...get, method: 'delete', actions: 'delete_subject' } as const;
  const app = serve(harness, [
    { ...get, path: '/subjects/:id' },
    { ...get, path: '/subjects', actions: 'get_subjects', options: { list: true } },
    { ...get, path: '/both/:id', actions: ['get_subject', 'share_subject'] },
    { ...get, path: '/hidden/:id', options: { hide: true } },
    {
      ...get,
      path: '/projects/:project',
      options: { target: ({ params }) => ({ owner: params.project }) },
    },
    { ...remove, path: '/subjects/:id' },
    { ...remove, path: '/hidden/:id', options: { hide: 'get_subject' } },
  ]);

  it.each([
    ['GET /subjects/1', 'the owner', 204, owner],
    ['GET /subjects/1', 'an admin', 204, admin],
    ['GET /subjects/1', 'a stranger', 403, stranger],
    ['GET /subjects/4', 'anyone', 204, guest],
    ['GET /subjects/9', 'an admin', 404, admin],
    ['HEAD /subjects/1', 'the owner', 204, owner],
    ['HEAD /subjects/1', 'a stranger', 403, stranger],
    ['HEAD /subjects/1', 'no one', 401, undefined],
    ['DELETE /subjects/1', 'the owner', 204, owner],
    ['DELETE /subjects/2', 'the owner', 403, owner],
    ['GET /both/1', 'one who passes both actions', 204, owner],
    ['GET /both/2', 'one who fails the second action', 403, owner],
    ['GET /both/3', 'one who fails the first action', 403, owner],
    ['GET /hidden/1', 'the owner', 204, owner],
    ['GET /hidden/1', 'a stranger', 404, stranger],
    ['DELETE /hidden/2', 'one who can see it', 403, owner],
    ['DELETE /hidden/2', 'one who cannot see it', 404, stranger],
  ])('%s by %s is %i', async (line, _who, status, as) => {
    expect((await app.send(line, { as })).status).toBe(status);
    expect(app.calls).toHaveLength(status === 204 ? 1 : 0);
  });

  it('loads once, and gives the handler the stored object itself', async () => {
    await app.send('GET /subjects/1', { as: owner });
    expect(loads).toBe(1);
    expect(app.calls[0]?.state.target).toBe(stored);
  });

  it('loads nothing when the credentials alone fail the rule', async () => {
    expect((await app.send('DELETE /subjects/9', { as: guest })).status).toBe(403);
    expect(loads).toBe(0);
  });

  it('loads nothing for a list', async () => {
    expect((await app.send('GET /subjects', { as: guest })).status).toBe(204);
    expect(loads).toBe(0);
  });

  it("decides on the route's own target in place of the loader's", async () => {
    expect((await app.send('GET /projects/acme', { as: owner })).status).toBe(204);
    expect((await app.send('GET /projects/other', { as: owner })).status).toBe(403);
    expect(loads).toBe(0);
  });

  it('lets neither the query nor the body stand in for a stored value', async () => {
    const line = 'DELETE /subjects/1?owner=other&project_id=other';
    const body = { owner: 'other', project_id: 'other' };
    expect((await app.send(line, { as: stranger, body })).status).toBe(403);
  });

  it('answers for a hidden subject exactly as for a missing one', async () => {
    const hidden = await app.send('GET /hidden/1', { as: stranger });
    const missing = await app.send('GET /hidden/9', { as: stranger });
    expect([hidden.status, hidden.text]).toEqual([missing.status, missing.text]);
  });

  describe('on a value that a check cannot read', () => {
    const log: string[] = [];
    const record = (line: string): void => void log.push(line);
    const enforcer = createEnforcer({
      rules: { get_subject: 'not id:%(blocked)s and not id:%(author.id)s', audit: 'role:admin' },
      logger: { warn: record, error: record },
    });
    const rows = new Map<unknown, object>([
      ['plain', { blocked: 'v', author: { id: 'v' } }],
      ['list', { blocked: ['u'] }],
      ['object', { blocked: { id: 'u' } }],
      ['path', { author: [{ id: 'u' }] }],
      ['reference', { author: 'u' }],
    ]);
    const route = { ...get, load: ({ params }: AnyRequest) => rows.get(params.id) };
    const strict = serve(
      harness,
      [
        { ...route, path: '/subjects/:id' },
        { ...get, path: '/audit/:id', actions: 'audit' },
      ],
      { options: { enforcer } },
    );

    it('refuses, and logs each place once', async () => {
      const statuses = [];
      for (const id of rows.keys())
        statuses.push(
          (await strict.send(`GET /subjects/${String(id)}`, { as: { id: 'u' } })).status,
        );
      expect(statuses).toEqual([204, 403, 403, 403, 403]);
      expect(log.filter((line) => line.includes('"get_subject"'))).toHaveLength(2);
    });

    it('loads nothing for a caller whose `role` leaves the rule unknown', async () => {
      expect((await strict.send('GET /audit/9', { as: { role: 'admin' } })).status).toBe(403);
      expect(loads).toBe(0);
    });
  });
}
