import { expect, it } from 'vitest';
import { inventory } from '../src/index.js';
import { setup } from './setup.js';

const handler = () => 'done';

it('follows prefixes, and the hooks of each plugin', async () => {
  const { app, auth, show } = setup();
  const routes = inventory(app);
  app.register(
    async (admin) => {
      admin.get('/', handler);
      admin.register(async (inner) => inner.get('/:id', show, handler), { prefix: '/subjects' });
      admin.addHook('onRequest', auth.enforce('manage_cache'));
    },
    { prefix: '/admin' },
  );
  app.all('/echo', handler).head('/ping', handler);
  app.route({ method: ['PUT', 'POST'], url: '/two', preHandler: auth.enforce('browse'), handler });
  await app.ready();
  expect(routes().map(({ method, path, actions }) => [method, path, ...actions])).toEqual([
    ['ALL', '/echo'],
    ['HEAD', '/ping'],
    ['PUT', '/two', 'browse'],
    ['POST', '/two', 'browse'],
    ['GET', '/admin', 'manage_cache'],
    ['GET', '/admin/subjects/:id', 'manage_cache', 'get_subject'],
  ]);
});

it('refuses to give a list that may be short', () => {
  const { app } = setup();
  expect(inventory(app)).toThrow(/ready/);
  app.get('/', handler);
  expect(() => inventory(app)).toThrow(/already has routes/);
});
