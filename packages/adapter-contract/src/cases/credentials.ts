import { createEnforcer, credentialsFromClaims, credentialsFromIdentityHeaders } from '@bylaw/core';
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

/** What express-oauth2-jwt-bearer leaves in `req.auth`. */
function tokenOf(payload: object): object {
  return { header: { alg: 'RS256' }, payload, token: 'eyJ' };
}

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

  describe('that name their roles where no rule looks', () => {
    const log: string[] = [];
    const record = (line: string): void => void log.push(line);
    const enforcer = createEnforcer({
      rules: { browse: 'not role:banned', manage_cache: 'role:admin' },
      logger: { warn: record, error: record },
    });
    const app = serve(harness, routes, { options: { enforcer } });

    it('lets `role` neither grant nor slip under `not`, and logs it once a rule', async () => {
      for (const [line, role, status] of [
        ['GET /browse', 'member', 204],
        ['GET /browse', 'banned', 403],
        ['GET /browse', ['member', 'banned'], 403],
        ['GET /cache', 'admin', 403],
      ] as const) {
        expect((await app.send(line, { as: { role } })).status).toBe(status);
      }
      expect(log.filter((line) => line.includes('no "roles"'))).toHaveLength(2);
    });

    it('does not take a whole token in `auth` for a caller without roles', async () => {
      const headers = { 'x-auth': JSON.stringify(tokenOf({ roles: ['banned'] })) };
      expect((await app.send('GET /browse', { headers })).status).toBe(403);
      expect(log.filter((line) => line.includes('"payload"'))).toHaveLength(1);
    });
  });

  describe('from claims', () => {
    const enforcer = createEnforcer({ rules: { browse: 'scopes:read and not role:banned' } });
    const app = serve(harness, routes, {
      options: {
        enforcer,
        credentials: ({ headers }) =>
          credentialsFromClaims(JSON.parse(String(headers['x-claims'])) as object, {
            roles: { from: 'groups', split: ' ' },
          }),
      },
    });
    const claims = { sub: 'u', scope: 'read write' };

    it.each([
      [204, 'a scope among others', { ...claims, groups: '[a b]' }],
      [403, 'a role in a list that came as text', { ...claims, groups: '[a banned]' }],
      [500, 'a whole token', tokenOf(claims)],
      [500, 'a group overage', { ...claims, _claim_names: { groups: 'src1' } }],
    ])('answers %i for %s', async (status, _what, sent) => {
      const headers = { 'x-claims': JSON.stringify(sent) };
      expect((await app.send('GET /browse', { headers })).status).toBe(status);
      expect(app.calls).toHaveLength(status === 204 ? 1 : 0);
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
