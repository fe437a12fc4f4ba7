import { createEnforcer, defineResource } from '@bylaw/core';
import { expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { serve } from '../serve.js';
import { crud, member, own, statement } from '../statements/fixture.js';
import { contextOf, MFA, protectedBy, statusOf } from './fixture.js';

const MESSAGE = 'A VLAN takes a second factor, and is below 100.';
const secret = { ...own, x_secret: 'classified' };
const resource = defineResource({
  name: 'network',
  core: ['id', 'name', 'tenant_id', 'status', 'vlan'],
  triggers: [{ property: 'vlan', enforce: 'set_vlan' }],
});
const networks = { resource, path: '/v2.0/networks', load: () => [secret] };

export function statementCases(harness: Harness): void {
  const app = serve(harness, crud('network'), () => ({
    options: {
      enforcer: createEnforcer({
        statements: JSON.stringify([statement('*', '/v2.0/networks.*')]),
        rules: {
          open: '@',
          strong: 'context.mfa',
          set_vlan: { rule: 'context.mfa and next.vlan < 100', message: MESSAGE },
        },
        protections: protectedBy('strong'),
        protectionFormat: 'policies',
      }),
      context: contextOf,
    },
    statements: { resources: { networks } },
  }));

  it('gives the protections the context', async () => {
    const line = 'GET /v2.0/networks/1';
    expect((await app.send(line, { as: member, headers: MFA })).json).toEqual({ network: secret });
    expect((await app.send(line, { as: member })).json).toEqual({ network: own });
  });

  it.each(['PATCH /v2.0/networks/1', 'POST /v2.0/networks'])(
    'gives a trigger the context and `next` in %s, and sends its message',
    async (line) => {
      const sending = (vlan: number, headers = {}) => ({ as: member, body: { vlan }, headers });
      expect(await statusOf(app, line, sending(99, MFA))).toBe(200);
      expect(await statusOf(app, line, sending(100, MFA))).toBe(403);
      const { status, text } = await app.send(line, sending(99));
      expect([status, text]).toEqual([403, expect.stringContaining(MESSAGE)]);
    },
  );
}
