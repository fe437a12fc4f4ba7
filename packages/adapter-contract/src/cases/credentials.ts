import { credentialsFromIdentityHeaders } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { admin, owner } from '../fixture.js';
import type { Harness, RouteSpec } from '../harness.js';
import { done, serve } from '../serve.js';

const browse = { method: 'get', actions: 'browse', handle: done } as const;
const routes: RouteSpec[] = [
  { ...browse, path: '/browse' },
  { ...browse, path: '/open', options: { anonymous: true } },
  { ...browse, path: '/closed', options: { anonymous: false } },
  { ...browse, path: '/cache', actions: 'manage_cache' },
];

/** What keystonemiddleware adds to a request, and what any client can send as well. */
const identity = {
  'x-identity-status': 'Confirmed',
  'x-user-id': 'root',
  'x-project-id': 'ops',
  'x-roles': 'admin',
};

export function credentialCases(harness: Harness): void {
  describe('by default', () => {
    const app = serve(harness, routes);
    const auth = { 'x-auth': JSON.stringify(admin) };

    it('answers 401 with a challenge when there are none, even if the rule allows all', async () => {
      const answer = await app.send('GET /browse');
      expect([answer.status, answer.headers['www-authenticate']]).toEqual([401, 'Bearer']);
      expect(app.calls).toEqual([]);
    });

    it('reads `user`, and gives the handler the caller and their access', async () => {
      expect((await app.send('GET /browse', { as: owner })).status).toBe(204);
      const state = app.calls[0]?.state;
      expect(state?.credentials).toMatchObject(owner);
      expect([state?.access.can('browse'), state?.access.can('manage_cache')]).toEqual([
        true,
        false,
      ]);
    });

    it('reads `auth` only if there is no `user`', async () => {
      expect((await app.send('GET /cache', { headers: auth })).status).toBe(204);
      expect((await app.send('GET /cache', { as: owner, headers: auth })).status).toBe(403);
    });

    it('never trusts identity headers', async () => {
      const headers = identity;
      expect((await app.send('GET /cache', { headers })).status).toBe(401);
      expect((await app.send('GET /cache', { as: owner, headers })).status).toBe(403);
      await app.send('GET /open', { headers });
      await app.send('GET /open', { as: owner, headers });
      expect(app.calls.map(({ state }) => state.credentials)).toEqual([{}, owner]);
    });

    it('lets a route take anonymous callers', async () => {
      expect((await app.send('GET /open')).status).toBe(204);
    });
  });

  describe('with `anonymous`', () => {
    const app = serve(harness, routes, { options: { anonymous: true, challenge: 'Basic' } });

    it('asks the rule with empty credentials', async () => {
      expect((await app.send('GET /browse')).status).toBe(204);
      expect(app.calls[0]?.state.credentials).toEqual({});
    });

    it('refuses what the rule does not allow them', async () => {
      expect((await app.send('GET /cache')).status).toBe(403);
      expect(app.calls).toEqual([]);
    });

    it("lets a route opt out, with the app's own challenge", async () => {
      const answer = await app.send('GET /closed');
      expect([answer.status, answer.headers['www-authenticate']]).toEqual([401, 'Basic']);
    });
  });

  describe('from identity headers, if the app asks for them', () => {
    const app = serve(harness, routes, {
      options: { credentials: ({ headers }) => credentialsFromIdentityHeaders(headers) },
    });

    it.each([
      [204, identity],
      [403, { ...identity, 'x-roles': 'member' }],
      [401, { ...identity, 'x-identity-status': 'Invalid' }],
    ])('answers %i', async (status, headers) => {
      expect((await app.send('GET /cache', { headers })).status).toBe(status);
    });
  });

  describe("from the app's function", () => {
    const app = serve(harness, routes, {
      options: {
        credentials: ({ headers }) => Promise.resolve(headers['x-key'] === 'root' ? admin : null),
      },
    });

    it('waits for it', async () => {
      expect((await app.send('GET /cache', { headers: { 'x-key': 'root' } })).status).toBe(204);
    });

    it('does not fall back to `user` when it finds no one', async () => {
      expect((await app.send('GET /cache', { as: admin })).status).toBe(401);
    });
  });
}
