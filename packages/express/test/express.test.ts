import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { fixture, listen, send } from '@bylaw/adapter-contract';
import { createEnforcer } from '@bylaw/core';
import compression from 'compression';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bylaw } from '../src/index.js';
import { HOSTS } from './hosts.js';

const { admin, load, owner, protections, rules, SECRET, stored, stranger, subjects, visible } =
  fixture;
const auth = bylaw({
  enforcer: createEnforcer({ rules, protections }),
  credentials: (req) => JSON.parse(req.get('x-user') ?? 'null'),
});
const subject = auth.resource(subjects, { load });
const guard = subject.enforce('get_subject');
const file = fileURLToPath(new URL('../package.json', import.meta.url));

describe.each(HOSTS)('%s', (name, express) => {
  /** Serves `/:id` with the given middleware, and no error handler of Bylaw's. */
  async function serve(...middleware) {
    const host = await listen(express().get('/:id', ...middleware));
    onTestFinished(() => host.close());
    return (line = 'GET /1', sending = {}) => send(host.server, line, { as: owner, ...sending });
  }

  it("gives Express's own error handler the status and the challenge", async () => {
    const ask = await serve(guard, (_req, res) => res.end());
    expect((await ask('GET /1', { as: stranger })).status).toBe(403);
    const { status, headers } = await ask('GET /1', { as: undefined });
    expect([status, headers['www-authenticate']]).toEqual([401, 'Bearer']);
  });

  it('filters JSONP inside its callback', async () => {
    const ask = await serve(guard, (_req, res) => res.jsonp(stored));
    expect((await ask('GET /1?callback=show')).text).toContain(`show(${JSON.stringify(visible)})`);
  });

  it('gives GET and HEAD the ETag of the filtered body, and answers 304 to it alone', async () => {
    const ask = await serve(guard, (_req, res) => res.json(stored));
    const { etag } = (await ask()).headers;
    const whole = (await ask('GET /1', { as: admin })).headers.etag;
    expect((await ask('HEAD /1')).headers.etag).toBe(etag);
    expect((await ask('GET /1', { headers: { 'if-none-match': etag } })).status).toBe(304);
    expect((await ask('GET /1', { headers: { 'if-none-match': whole } })).status).toBe(200);
  });

  it("keeps a handler's ETag only if the body lost nothing", async () => {
    const ask = await serve(guard, (_req, res) => res.set('etag', '"v1"').json(stored));
    expect((await ask('GET /1', { as: admin })).headers.etag).toBe('"v1"');
    expect((await ask()).headers.etag).not.toBe('"v1"');
  });

  describe.each([
    ['res.json', (_req, res) => res.json(stored)],
    ['res.end', (_req, res) => res.type('json').end(JSON.stringify(stored))],
  ])('%s', (_style, handler) => {
    const compress = compression({ threshold: 0 });

    it.each([
      ['before', [compress, guard]],
      ['after', [guard, compress]],
    ])('is filtered, then compressed by middleware %s the guard', async (_place, middleware) => {
      const ask = await serve(...middleware, handler);
      const { bytes } = await ask('GET /1', { headers: { 'accept-encoding': 'gzip' } });
      expect(JSON.parse(gunzipSync(bytes))).toEqual(visible);
    });
  });

  it.each(['sendFile', 'download'])('leaves res.%s alone, also for a JSON file', async (method) => {
    const ask = await serve(guard, (_req, res) => res[method](file, { dotfiles: 'allow' }));
    const bytes = readFileSync(file);
    expect((await ask()).bytes).toEqual(bytes);
    expect((await ask('HEAD /1')).headers['content-length']).toBe(String(bytes.length));
  });

  it('filters what a handler sends in place of a missing file', async () => {
    const ask = await serve(guard, (_req, res) =>
      res.sendFile(`${file}.missing`, () => res.status(200).json(stored)),
    );
    expect((await ask()).json).toEqual(visible);
  });

  it('leaves redirects and bare statuses alone', async () => {
    const ask = await serve(guard, (req, res) =>
      req.query.to ? res.redirect('/2') : res.sendStatus(202),
    );
    expect(await ask('GET /1?to=2')).toMatchObject({ status: 302, headers: { location: '/2' } });
    expect(await ask()).toMatchObject({ status: 202, text: 'Accepted' });
  });

  it('drops half a body when the handler then throws', async () => {
    const ask = await serve(guard, (_req, res) => {
      res.type('json').write(JSON.stringify(stored));
      throw new Error('The cursor broke.');
    });
    const { status, text } = await ask();
    expect(status).toBe(500);
    expect(text).not.toContain(SECRET);
  });

  it.each(['json', 'jsonp', 'send'])('filters res.%s with a status beside it', async (method) => {
    const ask = await serve(guard, (req, res) => {
      const status = Number(req.query.status);
      return req.query.first ? res[method](status, stored) : res[method](stored, status);
    });
    if (name === 'Express 4') {
      expect(await ask('GET /1?status=201&first=1')).toMatchObject({ status: 201, json: visible });
      expect(await ask('GET /1?status=201')).toMatchObject({ status: 201, json: visible });
      expect(await ask('GET /1?status=409&first=1')).toMatchObject({ status: 409, json: stored });
    } else {
      // Express 5 ignores the status, so this is no error body.
      expect(await ask('GET /1?status=409')).toMatchObject({ status: 200, json: visible });
    }
  });

  it('gives a handler what each resource loaded, and says when that is nothing', async () => {
    const other = auth.resource(subjects, { load: () => fixture.shared });
    const unused = auth.resource(subjects, { load });
    let request;
    const ask = await serve(guard, other.enforce('get_subject'), (req, res) => {
      request = req;
      res.end();
    });
    await ask();
    expect([subject.loaded(request), other.loaded(request)]).toEqual([stored, fixture.shared]);
    expect(() => unused.loaded(request)).toThrow('No guard has loaded a subject');
  });
});
