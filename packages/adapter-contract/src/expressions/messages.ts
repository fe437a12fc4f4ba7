import { createEnforcer, defineResource } from '@bylaw/core';
import { expect, it } from 'vitest';
import type { Sending } from '../client.js';
import type { Harness } from '../harness.js';
import { done, serve } from '../serve.js';
import { ann, definition, eve, route } from './fixture.js';

const [EDIT, CLOSE] = ['Only its owner can edit a task, up to 100 €.', 'Ask a "manager" to close.'];
const rules = {
  open: '@',
  edit: { rule: 'role:member and next.owner == caller.id and next.amount < 100', message: EDIT },
  own: { rule: 'target.owner == caller.id', message: EDIT },
  close: { rule: 'role:manager', message: CLOSE },
  silent: 'rule:close',
};
const resource = defineResource({
  ...definition,
  triggers: [{ property: 'status', becomes: 'done', enforce: 'close' }],
});

export function messageCases(harness: Harness): void {
  const app = serve(
    harness,
    [
      route('GET /tasks/:id', 'own'),
      route('PATCH /tasks/:id', 'edit', { resource }),
      route('POST /tasks', 'edit'),
      route('GET /silent/:id', 'silent'),
      route('GET /hidden/:id', 'own', { options: { hide: true } }),
      route('PATCH /hidden/:id', 'edit', { resource, options: { hide: 'own' } }),
      route('GET /inside/:id', 'open', {
        handle({ state }) {
          state.access.enforce('close');
          return done();
        },
      }),
    ],
    () => ({ options: { enforcer: createEnforcer({ rules }) } }),
  );

  it.each<[string, string, Sending, string]>([
    ['before the load', 'PATCH /tasks/9', { as: { id: 'cy', roles: [] } }, EDIT],
    ['on the target', 'GET /tasks/1', { as: eve }, EDIT],
    ['on the write', 'PATCH /tasks/1', { body: { amount: 100 } }, EDIT],
    ['of a create', 'POST /tasks', { body: { owner: 'eve', amount: 1 } }, EDIT],
    ['by a trigger', 'PATCH /tasks/1', { body: { status: 'done' } }, CLOSE],
    ['in the handler', 'GET /inside/1', {}, CLOSE],
    ['that `hide` does not hide', 'PATCH /hidden/1', { body: { amount: 100 } }, EDIT],
  ])('sends the message of a refusal %s', async (_when, line, sending, message) => {
    const { status, json } = await app.send(line, { as: ann, ...sending });
    expect([status, json]).toMatchObject([
      403,
      { [harness.problems ? 'detail' : 'message']: message },
    ]);
  });

  it('sends no message of a rule that the action only refers to', async () => {
    const { status, text } = await app.send('GET /silent/1', { as: ann });
    expect([status, text]).toEqual([403, expect.not.stringContaining('manager')]);
  });

  // The rule of the PATCH reads only `next`, so each of these bodies is checked before it denies.
  it.each<[string, object?]>([
    ['GET'],
    ['PATCH', { amount: 1 }],
    ['PATCH', { status: 'done' }],
    ['PATCH', { id: '2' }],
    ['PATCH', { $set: {} }],
  ])('answers a hidden %s with %j as it does a missing object', async (method, body) => {
    const hidden = await app.send(`${method} /hidden/1`, { as: eve, body });
    const missing = await app.send(`${method} /hidden/9`, { as: eve, body });
    expect([hidden.status, hidden.text]).toEqual([404, missing.text]);
  });
}
