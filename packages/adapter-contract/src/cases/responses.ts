import { Readable } from 'node:stream';
import { defineResource } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { admin, core, nestedSubjects, owner, SECRET, show, stored, visible } from '../fixture.js';
import type { Harness, Reply, RouteSpec } from '../harness.js';
import { serve } from '../serve.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const text = JSON.stringify(stored);
const properties = { os: 'linux', x_secret: SECRET };
const nested = { resource: nestedSubjects, load: () => ({ ...core, properties }) };
const settings = { x_secret: 'a name further down' };
const filed = defineResource({
  name: 'filed',
  core: Object.keys(core),
  aliases: { project_id: 'owner' },
  parent: { at: 'folder', resource: defineResource({ name: 'folder', core: ['id'] }) },
});

class Entity {
  constructor(properties: object) {
    Object.assign(this, properties);
  }

  describe(): string {
    return 'a method is not a property';
  }
}

/** Keeps its data out of sight, as the documents of most ORMs do. */
class Document {
  readonly #data: object;

  constructor(data: object) {
    this.#data = data;
  }

  toJSON(): object {
    return this.#data;
  }
}

const FILTERED: Record<string, Reply> = {
  object: { body: stored },
  created: { status: 201, body: stored },
  'class-instance': { body: new Entity(stored) },
  'to-json': { body: new Document(stored) },
  'json-string': { headers: JSON_TYPE, body: text },
  'json-bytes': { headers: JSON_TYPE, body: Buffer.from(text) },
  'json-as-text': { headers: { 'content-type': 'text/plain' }, body: text },
  'json-suffix': { headers: { 'content-type': 'application/hal+json' }, body: text },
  inline: { headers: { ...JSON_TYPE, 'content-disposition': 'inline' }, body: text },
};

const bytes = Buffer.from([0x7b, 0x22, 0xff, 0x00, 0xfe]);
const download = { ...JSON_TYPE, 'content-disposition': 'attachment; filename="subject.json"' };
const binary = { 'content-type': 'application/octet-stream' };
const UNTOUCHED: Record<string, [reply: () => Reply, sent: string | Buffer]> = {
  error: [() => ({ status: 422, body: { x_secret: 'is too long' } }), '{"x_secret":"is too long"}'],
  download: [() => ({ headers: download, body: Buffer.from(text) }), text],
  binary: [() => ({ headers: binary, body: bytes }), bytes],
  stream: [() => ({ headers: binary, body: Readable.from([bytes]) }), bytes],
  text: [() => ({ headers: { 'content-type': 'text/plain' }, body: 'x_secret' }), 'x_secret'],
  nothing: [() => ({ status: 204 }), ''],
};

export function responseCases(harness: Harness): void {
  const mutable = { ...stored };
  const route = (name: string, reply: Reply): RouteSpec => ({
    ...show,
    path: `/${name}/:id`,
    handle: () => reply,
  });
  const app = serve(harness, [
    ...Object.entries(FILTERED).map(([name, reply]) => route(name, reply)),
    ...Object.entries(UNTOUCHED).map(([name, [handle]]) => ({ ...route(name, {}), handle })),
    ...harness.styles.map((style, index) => ({ ...route(`s${index}`, { body: stored }), style })),
    { ...route('promise', {}), handle: () => Promise.resolve({ body: stored }) },
    route('array', { body: [stored, new Document(stored)] }),
    route('tie', { body: { name: 'ok', data: { id: '1', x_secret: SECRET } } }),
    route('projected', { body: { data: { x_secret: SECRET } } }),
    route('projected-deep', { body: { result: { items: [{ os: 'bsd', x_secret: 'other' }] } } }),
    route('projected-named', { body: { name: 'ok', data: { x_secret: SECRET } } }),
    { ...route('property', { body: { settings } }), load: () => ({ ...stored, settings }) },
    { ...route('declared', { body: { data: { settings } } }), options: { at: 'data' } },
    { ...route('first', { body: [stored, { x_secret: 1 }] }), options: { at: '0' } },
    {
      ...route('siblings', { body: { ...stored, folder: { id: 'f', subjects: [stored] } } }),
      resource: filed,
    },
    route('inside', {
      body: { ...stored, previous: stored, settings: { name: 'a', x_secret: 1 } },
    }),
    { ...route('meta-alone', { body: properties }), ...nested },
    { ...route('flattened', { body: { ...core, ...properties } }), ...nested },
    route('mutable', { body: mutable }),
    route('unicode', { headers: JSON_TYPE, body: JSON.stringify({ ...stored, name: 'Żółw 🐢' }) }),
    route('changed', { body: { ...stored, x_secret: 'another value' } }),
    { ...route('envelope', { body: { data: stored, x_secret: 1 } }), options: { at: 'data' } },
    { ...route('unfiltered', { body: stored }), options: { filter: false } },
  ]);
  const get = (name: string, as: object = owner): ReturnType<typeof app.send> =>
    app.send(`GET /${name}/1`, { as });

  describe.each(Object.entries(FILTERED))('%s', (name, { status = 200, headers }) => {
    it('loses what the caller may not read, and keeps its status and type', async () => {
      const answer = await get(name);
      expect([answer.status, answer.json]).toEqual([status, visible]);
      expect(answer.headers['content-type']).toContain(headers?.['content-type'] ?? 'json');
    });

    it('is whole for a caller who may read it all', async () => {
      expect((await get(name, admin)).json).toEqual(stored);
    });

    it('is not measured unfiltered for a HEAD', async () => {
      const answer = await app.send(`HEAD /${name}/1`, { as: owner });
      const length = String(JSON.stringify(visible).length);
      expect([answer.status, answer.headers['content-length'] ?? length]).toEqual([status, length]);
    });
  });

  harness.styles.forEach((style, index) => {
    it(`filters what leaves by ${style}`, async () => {
      expect((await get(`s${index}`)).json).toEqual(visible);
    });
  });

  it.each(Object.entries(UNTOUCHED))('passes %s untouched', async (name, [reply, sent]) => {
    const answer = await get(name);
    expect([answer.status, answer.bytes]).toEqual([reply().status ?? 200, Buffer.from(sent)]);
  });

  it.each([
    ['promise', visible],
    ['array', [visible, visible]],
    ['unicode', { ...visible, name: 'Żółw 🐢' }],
    ['envelope', { data: visible, x_secret: 1 }],
    ['tie', { name: 'ok', data: { id: '1' } }],
    ['inside', { ...visible, previous: visible, settings: { name: 'a', x_secret: 1 } }],
    ['projected', { data: {} }],
    ['projected-deep', { result: { items: [{ os: 'bsd' }] } }],
    ['projected-named', { name: 'ok', data: {} }],
    ['property', { settings }],
    ['declared', { data: { settings } }],
    ['first', [visible, { x_secret: 1 }]],
    ['siblings', { ...visible, folder: { id: 'f', subjects: [visible] } }],
    ['meta-alone', { os: 'linux' }],
    ['flattened', { ...core, os: 'linux' }],
    ['unfiltered', stored],
  ])('sends the %s case as the route declares', async (name, expected) => {
    expect((await get(name)).json).toEqual(expected);
  });

  it('does not change the stored object', async () => {
    expect((await get('mutable')).text).not.toContain(SECRET);
    expect(mutable).toEqual(stored);
  });

  it('sends no ETag that depends on a hidden value', async () => {
    expect((await get('changed')).headers.etag).toBe((await get('object')).headers.etag);
  });
}
