import { createEnforcer } from '@bylaw/core';
import Router from '@koa/router';
import mount from 'koa-mount';
import { expect, it } from 'vitest';
import { bylaw, inventory } from '../src/index.js';
import { HOSTS } from './hosts.js';

const auth = bylaw({ enforcer: createEnforcer({ rules: { a: '@', b: '@' } }) });
const [a, b] = [auth.enforce('a'), auth.enforce('b')];
const handler = (ctx) => (ctx.status = 204);
const lines = (...args) =>
  inventory(...args).map(({ method, path, actions }) => [method, path, ...actions].join(' '));

it('has the prefixes of nested routers', () => {
  const notes = new Router({ prefix: '/notes' }).get('/', handler).all('/:id', b, handler);
  expect(lines(new Router({ prefix: '/api' }).use('/:tenant', notes.routes()))).toEqual([
    'GET /api/:tenant/notes',
    'ALL /api/:tenant/notes/:id b',
  ]);
});

it('counts a guard only where every request is sure to meet it', () => {
  const router = new Router().get('/admin/early', handler).use('/admin', a);
  router.get(['/admin/users', '/:any/users'], handler).post('/late', handler, b);
  expect(lines(router)).toEqual([
    'GET /admin/early',
    'GET /admin/users a',
    'GET /:any/users',
    'POST /late',
  ]);
});

it.each([
  [{}, 'GET /api/notes'],
  [{ sensitive: true }, 'GET /api/notes a'],
  [{ sensitive: true, exclusive: true }, 'GET /api/notes'],
])('knows if a router with %j can skip `use`', (options, line) => {
  const router = new Router({ prefix: '/api', ...options });
  expect(lines(router.use(a).get('/notes', handler))).toEqual([line]);
});

it.each(HOSTS)('marks a mount that it cannot see into, on %s', (_name, Koa) => {
  const inner = new Koa().use(new Router().get('/notes', b, handler).routes());
  expect(lines(new Koa().use(a).use(mount('/api', inner)))).toEqual(['ALL /<unknown> a']);
  expect(lines(inner, { prefix: '/api' })).toEqual(['GET /api/notes b']);
});

it('takes nothing but an app or a router', () => {
  expect(() => inventory(handler)).toThrow(/app or a router/);
});
