import { Readable } from 'node:stream';
import { Controller, Get, Redirect, Req, Res, Sse, StreamableFile } from '@nestjs/common';
import { UseFilters, UseInterceptors } from '@nestjs/common';
import { delay, map, of } from 'rxjs';
import { expect, it } from 'vitest';
import { Enforce, Resource } from '../src/index.js';
import { bylaw, foreign, owner, stored, subjects, visible } from './fixture.js';
import { major, onEachPlatform } from './host.js';

const text = JSON.stringify(stored);
const fallback = { catch: (_error, host) => host.getArgByIndex(1).status(200).send(stored) };
const broken = () => {
  throw new Error('Broken.');
};

@Controller()
@Resource(subjects)
@Enforce('browse')
class Results {
  @Get('string')
  string() {
    return text;
  }

  @Get('res')
  res(@Res() response) {
    return response.status(200).send(stored);
  }

  @Get('later')
  async later(@Res() response) {
    await new Promise((done) => setImmediate(done));
    response.send(stored);
  }

  @Get('passthrough')
  passthrough(@Res({ passthrough: true }) response) {
    response.header('x-note', 'set');
    return stored;
  }

  @Get('passthrough-send')
  passthroughSend(@Res({ passthrough: true }) response) {
    response.send(stored);
  }

  @Get('empty')
  empty(@Res() response) {
    response.status(204).send();
  }

  @Get('tagged')
  tagged(@Res({ passthrough: true }) response) {
    response.header('etag', '"whole"');
    return stored;
  }

  @Get('tagged-send')
  taggedSend(@Res() response) {
    response.header('etag', '"whole"').send(stored);
  }

  @Get('via-request')
  viaRequest(@Req() request) {
    request.res.json(stored);
  }

  @Get('no-envelope')
  @Enforce('browse', { list: { at: 'items' } })
  noEnvelope(@Res() response) {
    response.send({ subjects: [stored] });
  }

  @Get('download')
  download() {
    return new StreamableFile(Buffer.from(text), { type: 'application/json' });
  }

  @Get('moved')
  @Redirect()
  moved() {
    return { url: '/there' };
  }

  @Sse('events')
  events() {
    return of({ data: stored, type: 'changed' }, { data: text }, { data: 'ping' });
  }

  @Sse('lists')
  @Enforce('browse', { list: { each: 'get_subject' } })
  lists() {
    return of({ data: [stored, foreign] }).pipe(delay(20));
  }

  @Sse('items')
  @Enforce('browse', { list: { each: 'get_subject' } })
  items() {
    const events = [foreign, 'ping', stored, JSON.stringify(foreign), 'ping', text];
    return of(...events.map((data, index) => ({ id: `e${index}`, data })));
  }

  @Sse('wrapped')
  @Enforce('browse', { list: { each: 'browse' } })
  wrapped() {
    return of({ data: { id: 'e1', payload: { subject: foreign } } }, { data: stored });
  }

  @Sse('pages')
  @Enforce('browse', { list: { at: 'items', each: 'get_subject' } })
  pages() {
    const events = [{ ping: 1 }, { items: ['2'] }, { items: [foreign, stored] }];
    return of(...events.map((data) => ({ data })));
  }

  @Get('lines')
  @Enforce('browse', { list: { each: 'get_subject' } })
  lines() {
    return Readable.from([foreign, stored]);
  }

  @Get('caught')
  @UseFilters(fallback)
  caught() {
    broken();
  }

  @Get('caught-late')
  @UseFilters(fallback)
  @UseInterceptors({ intercept: (_context, next) => next.handle().pipe(map(broken)) })
  caughtLate() {
    return stored;
  }

  @Get('caught-unfit')
  @UseFilters(fallback)
  @Enforce('browse', { at: 'subject' })
  caughtUnfit() {
    return stored;
  }

  @Get('fetched')
  fetched() {
    return Response.json(stored);
  }

  @Get('fetched-text')
  fetchedText(@Res({ passthrough: true }) response) {
    response.header('etag', '"whole"');
    return new Response(text);
  }

  @Get('generator')
  async *generator() {
    yield stored;
  }

  @Get('objects')
  objects() {
    return Readable.from([stored]);
  }
}

onEachPlatform('results', (start, platform) => {
  const get = async (path, method = 'GET') => {
    const { send } = await start({ imports: [bylaw()], controllers: [Results] });
    return send(`${method} /${path}`, { as: owner });
  };

  // Each of the last is there only on the hosts that can send it.
  it.each([
    ...['string', 'res', 'later', 'passthrough', 'passthrough-send', 'caught', 'caught-late'],
    ...(platform === 'express' ? ['via-request'] : []),
    ...(major >= 12 || platform === 'fastify' ? ['fetched'] : []),
    ...(major >= 12 ? ['generator', 'objects'] : []),
  ])('filters %s', async (path) => {
    expect((await get(path)).json).toEqual(visible);
  });

  it.runIf(platform === 'fastify')('filters a Response that is labelled as text', async () => {
    const answer = await get('fetched-text');
    expect([JSON.parse(answer.text), answer.headers.etag]).toEqual([visible, undefined]);
  });

  it('measures a HEAD on the filtered body', async () => {
    const { headers } = await get('res', 'HEAD');
    expect(headers['content-length']).toBe(String(JSON.stringify(visible).length));
  });

  it.each(['tagged', 'tagged-send'])('drops the ETag of the whole object from %s', async (path) => {
    const { headers, json } = await get(path);
    expect(json).toEqual(visible);
    expect(headers.etag).not.toBe('"whole"');
  });

  it('lets @Res() send no body', async () => {
    expect((await get('empty')).status).toBe(204);
  });

  it.each(['no-envelope', 'caught-unfit'])(
    'answers 500 when what %s sends cannot be filtered',
    async (path) => {
      const { status, json } = await get(path);
      expect([status, json]).toEqual([500, { statusCode: 500, message: 'Internal server error' }]);
    },
  );

  it('leaves a download and a redirect alone', async () => {
    expect((await get('download')).text).toBe(text);
    expect((await get('moved')).headers.location).toBe('/there');
  });

  it('filters a list in an event that comes after the stream has opened', async () => {
    expect((await get('lists')).text).toContain(`data: ${JSON.stringify([visible])}\n`);
  });

  it('sends no event for a hidden item, nor for what is no item, and says that once', async () => {
    const { send, log } = await start({ imports: [bylaw()], controllers: [Results] });
    const lines = (await send('GET /items', { as: owner })).text.split('\n').filter(Boolean);
    const data = `data: ${JSON.stringify(visible)}`;
    expect(lines).toEqual(['id: e2', data, 'id: e5', data]);
    expect(log.filter((line) => line.includes('Results.items: an event was not'))).toHaveLength(1);
  });

  it.each([
    ['an envelope that has a core name', 'wrapped', visible],
    ['what lacks the declared list', 'pages', { items: [visible] }],
  ])('sends no event for %s, and goes on', async (_what, path, sent) => {
    const lines = (await get(path)).text.split('\n').filter((line) => line.startsWith('data:'));
    expect(lines).toEqual([`data: ${JSON.stringify(sent)}`]);
  });

  it.runIf(major >= 12)('leaves a hidden item out of a stream of objects', async () => {
    expect((await get('lines')).json).toEqual(visible);
  });

  it('filters each server-sent event', async () => {
    const lines = (await get('events')).text.split('\n');
    const data = `data: ${JSON.stringify(visible)}`;
    expect(lines.filter((line) => line.startsWith('data:'))).toEqual([data, data, 'data: ping']);
    expect(lines).toContain('event: changed');
  });
});
