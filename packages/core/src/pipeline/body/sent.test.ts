import { expect, it } from 'vitest';
import { createPipeline } from '../../http.js';
import { createEnforcer, defineResource } from '../../index.js';

const resource = defineResource({ name: 'post', core: ['title', 'owner'], readOnly: ['owner'] });

/** A write through a binding of the app's own, on a request that states no length. */
async function admit(body) {
  const binding = {
    credentials: () => ({}),
    message: () => ({ method: 'PATCH', headers: {} }),
    path: () => '/',
    params: () => ({}),
    body: () => body,
  };
  const pipeline = createPipeline({ enforcer: createEnforcer({ rules: { edit: '@' } }) }, binding);
  const route = pipeline.route({ actions: 'edit', resource, load: () => ({ owner: 'ann' }) });
  return (await route.admit({})).state.change;
}

it('waits for a body that is a promise', async () => {
  expect((await admit(Promise.resolve({ title: 'New' }))).data).toEqual({ title: 'New' });
  await expect(admit(Promise.resolve({ owner: 'eve' }))).rejects.toMatchObject({ status: 403 });
  await expect(admit(Promise.reject(new Error('Cut off.')))).rejects.toThrow('Cut off.');
  expect((await admit(Promise.resolve(undefined))).data).toEqual({});
});

it.each([
  [new Map([['owner', 'eve']]), 403],
  [new URLSearchParams('owner=eve'), 400],
  [new FormData(), 400],
  [new Blob(['{"owner":"eve"}']).stream(), 400],
])('does not take %o for an empty body', async (body, status) => {
  await expect(admit(body)).rejects.toMatchObject({ status });
});
