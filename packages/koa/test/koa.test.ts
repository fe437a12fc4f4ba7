import { gunzipSync, gzipSync } from 'node:zlib';
import { fixture, listen, send } from '@bylaw/adapter-contract';
import { createEnforcer } from '@bylaw/core';
import { bodyParser } from '@koa/bodyparser';
import etag from '@koa/etag';
import Router from '@koa/router';
import compress from 'koa-compress';
import conditional from 'koa-conditional-get';
import Koa30 from 'koa30';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bylaw } from '../src/index.js';
import { HOSTS } from './hosts.js';

const { admin, load, owner, protections, rules, SECRET, stored, stranger, subjects, visible } =
  fixture;
const auth = bylaw({
  enforcer: createEnforcer({ rules, protections }),
  credentials: (ctx) => JSON.parse(ctx.get('x-user') || 'null'),
});
const subject = auth.resource(subjects, { load });
const guard = subject.enforce('get_subject');
const show = (ctx) => (ctx.body = stored);
const gzip = { headers: { 'accept-encoding': 'gzip' } };

// Before 3.3, Koa labels a Blob as binary whatever its own type is.
describe.each([['Koa 3.0', Koa30], ...HOSTS.filter(([name]) => name === 'Koa 3')])(
  'a Blob in %s',
  (_name, Koa) => {
    async function ask(body, middleware = guard) {
      const router = new Router().get('/:id', middleware, (ctx) => (ctx.body = body));
      const app = new Koa().use(router.routes());
      app.silent = true;
      const host = await listen(app.callback());
      onTestFinished(() => host.close());
      return send(host.server, 'GET /1', { as: owner });
    }
    const text = JSON.stringify(stored);

    it.each([
      ['of JSON', new Blob([text], { type: 'application/json' })],
      ['of text that is JSON', new Blob([text], { type: 'text/plain' })],
      ['without a type', new Blob([text])],
      ['that is a File', new File([text], 'a.json', { type: 'application/hal+json' })],
    ])('%s is filtered, and measured after that', async (_kind, blob) => {
      const { json, bytes, headers } = await ask(blob);
      expect([json, headers['content-length']]).toEqual([visible, String(bytes.length)]);
    });

    it('of JSON that is encoded already is refused', async () => {
      const blob = new Blob([gzipSync(text)], { type: 'application/json' });
      const encoding = (ctx, next) => {
        ctx.set('content-encoding', 'gzip');
        return guard(ctx, next);
      };
      expect((await ask(blob, encoding)).status).toBe(500);
    });

    it('of another type passes, except as a list', async () => {
      const blob = new Blob([text], { type: 'image/png' });
      expect((await ask(blob)).text).toBe(text);
      expect((await ask(blob, subject.enforce('get_subjects', { list: true }))).status).toBe(500);
    });
  },
);

describe.each(HOSTS)('%s', (name, Koa) => {
  /** Serves `/:id` with the given middleware, and no error handler of Bylaw's. */
  async function serve(...middleware) {
    const app = new Koa().use(new Router().all('/:id', ...middleware).routes());
    app.silent = true;
    const host = await listen(app.callback());
    onTestFinished(() => host.close());
    return (line = 'GET /1', sending = {}) => send(host.server, line, { as: owner, ...sending });
  }

  it.runIf(name === 'Koa 3')('filters a Response of JSON that is labelled as text', async () => {
    const headers = { etag: '"all"' };
    const ask = await serve(
      guard,
      (ctx) => (ctx.body = new Response(JSON.stringify(stored), { headers })),
    );
    const answer = await ask();
    expect([JSON.parse(answer.text), answer.headers.etag]).toEqual([visible, undefined]);
  });

  it.runIf(name === 'Koa 3').each([
    ['a success', { status: 200 }],
    ['an error', { status: 404 }],
    ['a download', { headers: { 'content-disposition': 'attachment' } }],
    ['bytes', { headers: { 'content-type': 'application/octet-stream' } }],
  ])('goes by the head that a handler gives to a Response of %s', async (_kind, init) => {
    const ask = await serve(guard, (ctx) => {
      const headers = { 'cache-control': 'public', 'x-upstream': 'internal', ...init.headers };
      ctx.body = Response.json(stored, { ...init, headers });
      ctx.status = 201;
      ctx.type = 'json';
      ctx.set('cache-control', 'private');
      for (const header of ['x-upstream', 'content-disposition']) ctx.remove(header);
    });
    const { status, json, headers } = await ask();
    expect([status, json]).toEqual([201, visible]);
    expect([headers['cache-control'], headers['x-upstream']]).toEqual(['private', undefined]);
  });

  it("gives Koa's own error handler the status and the challenge", async () => {
    const ask = await serve(guard, show);
    expect((await ask('GET /1', { as: stranger })).status).toBe(403);
    const { status, headers } = await ask('GET /1', { as: undefined });
    expect([status, headers['www-authenticate']]).toEqual([401, 'Bearer']);
  });

  it('filters once, so that middleware upstream can wrap the body', async () => {
    const wrap = async (ctx, next) => {
      await next();
      ctx.body = { data: ctx.body, x_secret: 'of the envelope' };
    };
    const ask = await serve(wrap, guard, show);
    expect((await ask()).json).toEqual({ data: visible, x_secret: 'of the envelope' });
  });

  it('filters a body that was set before the guard ran', async () => {
    const ask = await serve((ctx, next) => show(ctx) && next(), guard);
    expect((await ask()).json).toEqual(visible);
  });

  it.each([
    ['the handler', guard, (ctx) => show(ctx) && ctx.throw(500)],
    ['the filter', subject.enforce('get_subjects', { list: { at: 'subjects' } }), show],
  ])('sends no data when %s throws and the error is swallowed', async (_who, ...middleware) => {
    const ask = await serve((_ctx, next) => next().catch(() => undefined), ...middleware);
    const { status, text } = await ask();
    expect(status).toBe(500);
    expect(text).not.toContain(SECRET);
  });

  it('discards the body when a `next` of the app throws at once', async () => {
    const wrap = async (ctx) => {
      await guard(ctx, () => show(ctx) && ctx.throw(500)).catch(() => undefined);
      if (ctx.body) ctx.body = `callback(${JSON.stringify(ctx.body)})`;
    };
    const { status, text } = await (await serve(wrap))();
    expect([status, text.includes(SECRET)]).toEqual([500, false]);
  });

  it('returns a promise, whatever `next` returns', async () => {
    const ask = await serve((ctx) =>
      auth
        .enforce('get_subjects')(ctx, () => undefined)
        .then(() => (ctx.status = 204)),
    );
    expect((await ask()).status).toBe(204);
  });

  it('keeps a JSON type that the handler chose', async () => {
    const ask = await serve(guard, (ctx) => show(ctx) && (ctx.type = 'application/hal+json'));
    expect((await ask()).headers['content-type']).toBe('application/hal+json');
  });

  it('lets middleware upstream tag and measure the filtered body', async () => {
    const ask = await serve(conditional(), etag(), guard, show);
    const { headers } = await ask('HEAD /1');
    const whole = (await ask('GET /1', { as: admin })).headers.etag;
    expect(headers['content-length']).toBe(String(JSON.stringify(visible).length));
    expect((await ask('GET /1', { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
    expect((await ask('GET /1', { headers: { 'if-none-match': whole } })).status).toBe(200);
  });

  it("keeps a handler's ETag only if the body lost nothing", async () => {
    const ask = await serve(guard, (ctx) => show(ctx) && (ctx.etag = 'v1'));
    expect((await ask('GET /1', { as: admin })).headers.etag).toBe('"v1"');
    expect((await ask()).headers.etag).toBeUndefined();
  });

  it('is compressed by middleware before the guard', async () => {
    const ask = await serve(compress({ threshold: 0 }), guard, show);
    expect(JSON.parse(gunzipSync((await ask('GET /1', gzip)).bytes))).toEqual(visible);
  });

  it('fails closed when middleware after the guard has compressed the body', async () => {
    const ask = await serve(guard, compress({ threshold: 0 }), show);
    expect(await ask('GET /1', gzip)).toMatchObject({ status: 500, text: 'Internal Server Error' });
  });

  it('restores each parsed copy of a replace, and leaves the raw body as it was signed', async () => {
    let context;
    const parser = bodyParser({ patchNode: true });
    const ask = await serve(parser, subject.enforce('modify_subject'), (ctx) => (context = ctx));
    await ask('PUT /1', { body: visible });
    expect([context.request.body, context.req.body]).toEqual([stored, stored]);
    expect(context.request.rawBody).toBe(JSON.stringify(visible));
    expect(subject.loaded(context)).toBe(stored);
    expect(() => auth.resource(subjects).loaded(context)).toThrow('No guard has loaded a subject');
  });
});
