import { listen, send } from '@bylaw/adapter-contract';
import Router from '@koa/router';
import mount from 'koa-mount';
import { describe, expect, it, onTestFinished } from 'vitest';
import { isMount, latestMount, matchedLayers, routerOf } from '../src/private.js';
import { routerPath, sentPath } from '../src/private.js';
import { HOSTS } from './hosts.js';

const handler = (ctx) => (ctx.status = 204);

describe.each(HOSTS)('on %s, the private part that src/private.ts uses:', (_name, Koa) => {
  /** What `read` gives inside the middleware that `place` puts round it. */
  async function seenBy(read, place, path) {
    const app = new Koa().use(place((ctx) => (ctx.body = { seen: read(ctx) })));
    const host = await listen(app.callback());
    onTestFinished(() => host.close());
    return (await send(host.server, `GET ${path}`)).json.seen;
  }

  it("@koa/router's middleware has its `router`, with `exclusive` and a `stack` of layers", () => {
    const router = new Router({ exclusive: true, sensitive: true }).post('/:id', handler);
    expect(routerOf(router.routes())).toMatchObject({
      exclusive: true,
      stack: [{ path: '/:id', methods: ['POST'], stack: [handler], opts: { sensitive: true } }],
    });
    expect(['/1', '/1/2'].map((path) => router.stack[0].match(path))).toEqual([true, false]);
  });

  it('@koa/router leaves its layers in `ctx.matched`, those of `use` without methods', async () => {
    const read = (ctx) => matchedLayers(ctx).map(({ methods }) => methods.includes('GET'));
    const place = (inner) =>
      new Router()
        .use((_ctx, next) => next())
        .get('/a', inner)
        .routes();
    expect(await seenBy(read, place, '/a')).toEqual([false, true]);
  });

  it('@koa/router prefers `ctx.newRouterPath` to the path', async () => {
    const place = (inner) => (ctx, next) => {
      ctx.newRouterPath = '/b';
      return new Router().get('/b', inner).routes()(ctx, next);
    };
    expect(await seenBy(routerPath, place, '/a')).toBe('/b');
  });

  it('koa-mount assigns its prefix to `ctx.mountPath`', async () => {
    expect(isMount(mount('/api', handler))).toBe(true);
    expect(await seenBy(latestMount, (inner) => mount('/api', inner), '/api/a')).toBe('/api');
  });

  it("Koa's getter of `request.path` reads only `req.url`", async () => {
    expect(await seenBy(sentPath, (inner) => mount('/api', inner), '/api/a?b')).toBe('/api/a');
  });
});
