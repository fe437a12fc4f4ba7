import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { fixture } from '@bylaw/adapter-contract';
import { describe, expect, it, vi } from 'vitest';
import { setup } from './setup.js';

const { SECRET, stored, visible } = fixture;
const json = JSON.stringify(stored);
const gzip = { 'content-type': 'application/json', 'content-encoding': 'gzip' };

describe('a response', () => {
  it('reaches later hooks filtered, and keeps no ETag of the whole', async () => {
    const { app, subject, show, send } = setup();
    const seen = [];
    for (const hook of ['preSerialization', 'onSend']) {
      app.addHook(hook, async (_request, _reply, payload) => void seen.push(payload));
    }
    app.get('/:id', show, (request, reply) => {
      reply.header('etag', '"all"');
      return subject.loaded(request);
    });
    expect((await send('GET /1')).headers.etag).toBeUndefined();
    expect(seen).toEqual([visible, JSON.stringify(visible)]);
  });

  it('is filtered if an error handler sends it', async () => {
    const { app, show, send } = setup();
    const errorHandler = (_error, _request, reply) => reply.code(200).send(stored);
    app.get('/:id', { ...show, errorHandler }, () => Promise.reject(new Error('Broken.')));
    expect((await send('GET /1')).json()).toEqual(visible);
  });

  it('ends the request if a hook sends it, also while its filter waits', async () => {
    const { app, show, send } = setup();
    const handler = vi.fn();
    const cached = async (_request, reply) => void reply.send(Response.json(stored));
    app.get('/:id', { preHandler: [show.preHandler, cached] }, handler);
    expect((await send('GET /1')).json()).toEqual(visible);
    expect(handler).not.toHaveBeenCalled();
  });

  it('is not sent as a Response of an error, which may quote what a replace put back', async () => {
    const { app, subject, send } = setup();
    app.put('/:id', { preHandler: subject.enforce('modify_subject') }, (request) =>
      Response.json(request.body, { status: 400 }),
    );
    const { statusCode, body } = await send('PUT /1', { body: visible });
    expect([statusCode, body.includes(SECRET)]).toEqual([500, false]);
  });

  it('is read as a Response of text only if that is JSON', async () => {
    const { app, show, send } = setup();
    const headers = { etag: '"all"' };
    app.get('/:id/json', show, () => new Response(json, { headers }));
    app.get('/:id/text', show, () => new Response('[12:00] up', { headers }));
    const [data, text] = [await send('GET /1/json'), await send('GET /1/text')];
    expect([data.json(), data.headers.etag]).toEqual([visible, undefined]);
    expect([text.body, text.headers.etag]).toEqual(['[12:00] up', '"all"']);
  });

  it('may be written to `raw` in pieces that outlast an async handler', async () => {
    const { app, show, send } = setup();
    app.get('/:id', show, async (_request, { raw }) => {
      raw.writeHead(200, { 'content-type': 'application/json' });
      setImmediate(() => raw.end(json));
    });
    expect((await send('GET /1')).json()).toEqual(visible);
  });

  it.each([
    ['bytes', (reply) => reply.headers(gzip).send(gzipSync(json))],
    ['a stream', (reply) => reply.headers(gzip).send(Readable.from([gzipSync(json)]))],
    ['a Response', () => new Response(gzipSync(json), { headers: gzip })],
  ])('is refused as compressed JSON in %s', async (_name, answer) => {
    const { app, show, send } = setup();
    app.get('/:id', show, (_request, reply) => answer(reply));
    const { statusCode, headers } = await send('GET /1');
    expect([statusCode, headers['content-encoding']]).toEqual([500, undefined]);
  });

  it('is refused as a stream on a list route, which closes the stream', async () => {
    const { app, subject, send } = setup();
    const stream = Readable.from([json]);
    const options = { preHandler: subject.enforce('get_subjects', { list: true }) };
    app.get('/node', options, () => stream);
    app.get('/fetch', options, () => new Response(json));
    for (const answer of [await send('GET /node'), await send('GET /fetch')]) {
      expect(answer.statusCode).toBe(500);
      expect(answer.body).not.toContain(SECRET);
    }
    expect(stream.destroyed).toBe(true);
  });

  it.each([
    [{ statusCode: 418, message: 'A teapot.' }, 418],
    [{ message: 'No status.' }, 500],
  ])('is not what a handler throws: %j', async (thrown, status) => {
    const { app, subject, send } = setup();
    const preHandler = subject.enforce('get_subjects', { list: true });
    app.get('/', { preHandler }, vi.fn().mockRejectedValue(thrown));
    const answer = await send('GET /');
    expect([answer.statusCode, answer.json()]).toEqual([status, thrown]);
  });
});

describe('a guard', () => {
  it('fails in a hook that has no callback for it', async () => {
    const { app, show, send } = setup();
    app.get('/:id', { preParsing: show.preHandler }, () => stored);
    expect((await send('GET /1')).json().message).toMatch(/preHandler/);
  });

  it('does not take a write for a read when a hook changes the method', async () => {
    const { app, subject, send } = setup();
    const onRequest = async (request) => void (request.raw.method = 'GET');
    app.patch('/:id', { onRequest, preHandler: subject.enforce('modify_subject') }, () => 'done');
    expect((await send('PATCH /1', { body: { x_billing: 'free' } })).statusCode).toBe(400);
  });
});

describe('statements', () => {
  const allow = { id: 'all', principal: 'member', action: '*', resource: { path: '/api/' } };
  const deny = { ...allow, id: 'no', effect: 'deny', resource: { path: '^/api/notes/7$' } };

  it('judge the path that the handler sees, and only in their plugin', async () => {
    const { app, auth, send } = setup({
      policy: { statements: [allow, deny] },
      server: { rewriteUrl: ({ url }) => url.replace('/old', '/api/notes') },
    });
    const schema = { params: { type: 'object', properties: { id: { type: 'integer' } } } };
    app.get('/health', () => 'up');
    app.register(
      async (api) => {
        api.addHook('preHandler', auth.statements());
        api.get('/notes/:id', { schema }, () => 'a note');
      },
      { prefix: '/api' },
    );
    const paths = ['/health', '/old/1', '/old/7', '/api/notes/07', '/api/notes/0x7'];
    const answers = await Promise.all(paths.map((path) => send(`GET ${path}`)));
    expect(answers.map((one) => one.statusCode)).toEqual([200, 200, 403, 403, 403]);
  });
});
