import { once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { text as readText } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { open } from '../client.js';
import { admin, owner, SECRET, show, stored, visible } from '../fixture.js';
import type { Harness, RawRoute } from '../harness.js';
import { serve } from '../serve.js';

type Writers = Record<string, RawRoute['raw']>;

const name = 'Żółw';
const json = Buffer.from(JSON.stringify({ ...stored, name }));
const shown = { ...visible, name };
const head = { 'Content-Type': 'application/json', 'Content-Length': json.length, ETag: '"all"' };

const FILTERED: Writers = {
  untyped: (response) => response.end(json.toString()),
  'untyped-bytes': (response) => response.end(json),
  'write-head': (response) => response.writeHead(200, head).end(json),
  'header-list': (response) =>
    response.writeHead(200, 'Fine', Object.entries(head).flat()).end(json),
  later: (response) => setImmediate(() => response.writeHead(200, head).end(json)),
  'ended-twice': (response) => response.writeHead(200, head).end(json).end(),
  flushed(response) {
    response.writeHead(200, head).flushHeaders();
    response.end(json);
  },
  // A byte at a time, which splits characters, from one buffer that each callback frees.
  chunks(response) {
    const scratch = Buffer.alloc(1);
    const writeFrom = (index: number): void => {
      if (json.copy(scratch, 0, index) === 0) response.end();
      else response.write(scratch, () => writeFrom(index + 1));
    };
    response.writeHead(200, head);
    writeFrom(0);
  },
};

const REFUSED: Writers = {
  'cut-short': (response) => response.writeHead(200, head).end(json.subarray(0, -1)),
  compressed: (response) =>
    response.writeHead(200, { ...head, 'Content-Encoding': 'gzip' }).end(gzipSync(json)),
  'gave-up'(response) {
    response.write(json);
    response.statusCode = 500;
    response.end('Failed.');
  },
};

/** None of these has an envelope that could be checked. */
const LISTS: Writers = {
  'list-bare': (response) => setImmediate(() => response.writeHead(200, head).end(json).end(json)),
  'list-piped': (response) => Readable.from([json, json, json]).pipe(response),
  'list-lines'(response) {
    response.setHeader('content-type', 'application/x-ndjson');
    response.write(json, () => response.end(json));
  },
};
const list = { ...show, actions: 'get_subjects', options: { list: { at: 'subjects' } } };

export function rawCases(harness: Harness): void {
  let finish: () => unknown;
  const UNBUFFERED: Writers = {
    events(response) {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(json);
      finish = () => response.end();
    },
    piped(response) {
      const source = new PassThrough();
      source.pipe(response.setHeader('content-type', 'application/json'));
      source.write(json);
      finish = () => source.end();
    },
  };
  const writers = Object.entries({ ...FILTERED, ...REFUSED, ...UNBUFFERED });
  const app = serve(harness, [
    ...writers.map(([path, raw]) => ({ ...show, path: `/${path}/:id`, raw })),
    { ...show, path: '/head/:id', raw: (response) => response.writeHead(200, head).end() },
    { ...show, path: '/error/:id', raw: (response) => response.writeHead(409, head).end(json) },
    ...Object.entries(LISTS).map(([path, raw]) => ({ ...list, path: `/${path}/:id`, raw })),
  ]);

  it.each(Object.keys(FILTERED))('filters the %s case', async (path) => {
    const answer = await app.send(`GET /${path}/1`, { as: owner });
    expect([answer.status, answer.json]).toEqual([200, shown]);
    expect(answer.headers.etag).toBeUndefined();
  });

  it("keeps the handler's length and ETag where nothing is taken out", async () => {
    const { headers } = await app.send('GET /write-head/1', { as: admin });
    expect(headers).toMatchObject({ 'content-length': String(json.length), etag: '"all"' });
  });

  it('gives a HEAD the length of the filtered body, or none', async () => {
    const measured = await app.send('HEAD /write-head/1', { as: owner });
    expect(Number(measured.headers['content-length'])).toBe(
      Buffer.byteLength(JSON.stringify(shown)),
    );
    const { headers } = await app.send('HEAD /head/1', { as: owner });
    expect([headers['content-length'], headers.etag]).toEqual([undefined, undefined]);
  });

  it('passes an error body untouched', async () => {
    const answer = await app.send('GET /error/1', { as: owner });
    expect([answer.status, answer.bytes]).toEqual([409, json]);
  });

  it.each(Object.keys(UNBUFFERED))('passes %s bytes on before the response ends', async (path) => {
    const response = await open(app.server, `GET /${path}/1`, { as: owner });
    await once(response, 'readable');
    finish();
    expect(await readText(response)).toBe(json.toString());
  });

  it.each(Object.keys({ ...REFUSED, ...LISTS }))(
    'answers %s with 500 and none of the data',
    async (path) => {
      const answer = await app.send(`GET /${path}/1`, { as: owner });
      expect([answer.status, answer.headers['content-encoding']]).toEqual([500, undefined]);
      expect(answer.text).not.toContain(SECRET);
    },
  );
}
