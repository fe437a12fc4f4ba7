import { listen, send } from '@bylaw/adapter-contract';
import { createEnforcer } from '@bylaw/core';
import Router from '@koa/router';
import mount from 'koa-mount';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bylaw } from '../src/index.js';
import { HOSTS } from './hosts.js';

const enforcer = createEnforcer({
  statements: [
    { id: 'all', principal: 'Member', action: '*', resource: { path: '.*' } },
    {
      id: 'no',
      principal: 'Member',
      action: '*',
      effect: 'deny',
      resource: { path: '^/api/v1/secrets$' },
    },
  ],
});
const auth = bylaw({ enforcer, credentials: () => ({ roles: ['Member'] }) });

const answer = (ctx) => (ctx.body = 'ok');
const routes = (prefix, ...first) =>
  new Router({ prefix }).get(['/notes', '/secrets'], ...first, answer).routes();
const rewrite = (key) => (ctx, next) => {
  ctx[key] = ctx.path.replace('/en/', '/');
  return next();
};

it('refuses a prefix that is no path', () => {
  expect(() => auth.statements({ prefix: 'api' })).toThrow(/"prefix" must be a path/);
});

describe.each(HOSTS)('the path of a statement on %s', (_name, Koa) => {
  async function ask(middleware, base = '/api/v1') {
    const app = new Koa();
    const errors = [];
    app.on('error', (error) => error.status ?? errors.push(error.message));
    for (const one of middleware) app.use(one);
    const host = await listen(app.callback());
    onTestFinished(() => host.close());
    const statuses = [];
    for (const end of ['notes', 'secrets']) {
      statuses.push((await send(host.server, `GET ${base}/${end}`)).status);
    }
    return { statuses, errors };
  }

  const guard = auth.statements();
  const told = auth.statements({ prefix: '/api/v1' });

  it.each([
    ['a router prefix', [routes('/api/v1', guard)]],
    ['nested routers', [new Router().use('/api', routes('/v1', guard)).routes()]],
    ['a mount', [mount('/api', routes('/v1', guard))]],
    ['a mount with a final slash', [mount('/api/v1/', new Koa().use(guard).use(answer))]],
    [
      'a mount that has been left',
      [mount('/api', (_ctx, next) => next()), routes('/api/v1', guard)],
    ],
    ['nested mounts after the guard', [guard, mount('/api', mount('/v1', routes()))]],
    ['nested mounts and a prefix', [mount('/api', mount('/v1', routes('', told)))]],
  ])('is whole with %s', async (_how, middleware) => {
    expect((await ask(middleware)).statuses).toEqual([200, 403]);
  });

  it.each([
    ['of path', [rewrite('path'), routes('/api/v1', guard)]],
    ['of newRouterPath', [rewrite('newRouterPath'), guard, routes('/api/v1')]],
    ['before a mount, given a prefix', [rewrite('path'), mount('/api/v1', routes('', told))]],
  ])('follows a rewrite %s', async (_how, middleware) => {
    expect((await ask(middleware, '/en/api/v1')).statuses).toEqual([200, 403]);
  });

  it.each([
    ['nested mounts', [mount('/api', mount('/v1', routes('', guard)))], '/api/v1'],
    [
      'a rewrite before a mount',
      [rewrite('path'), mount('/api', routes('/v1', guard))],
      '/en/api/v1',
    ],
  ])('is not guessed under %s', async (_how, middleware, base) => {
    const { statuses, errors } = await ask(middleware, base);
    expect(statuses).toEqual([500, 500]);
    expect(errors[0]).toContain('"prefix"');
  });
});
