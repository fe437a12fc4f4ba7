import { gunzipSync, gzipSync } from 'node:zlib';
import { fixture } from '@bylaw/adapter-contract';
import compress from '@fastify/compress';
import { describe, expect, it } from 'vitest';
import { objectOf, setup } from './setup.js';

const { foreign, owner, SECRET, stored, visible } = fixture;
const notes = 'long '.repeat(500);
const large = { ...stored, notes };

async function answer(handle, optionsOf = ({ show }) => show, settings = {}) {
  const host = setup();
  await host.app.register(compress, { global: false, ...settings });
  host.app.get('/:id', optionsOf(host), (_request, reply) => void handle(reply));
  const headers = { 'x-user': JSON.stringify(owner), 'accept-encoding': 'gzip' };
  const sent = await host.app.inject({ url: '/1', headers });
  const isZipped = sent.headers['content-encoding'] === 'gzip';
  const text = String(isZipped ? gunzipSync(sent.rawPayload) : sent.rawPayload);
  return { status: sent.statusCode, isZipped, text };
}

describe('reply.compress', () => {
  it.each([
    ['an object', (reply) => reply.compress(large)],
    ['an object labelled as JSON', (reply) => reply.type('application/json').compress(large)],
    ['JSON text', (reply) => reply.compress(JSON.stringify(large))],
    ['a Response', (reply) => reply.compress(Response.json(large))],
  ])('compresses what is left of %s', async (_name, handle) => {
    for (const settings of [{}, { syncThreshold: 0 }]) {
      const { isZipped, text } = await answer(handle, undefined, settings);
      expect([isZipped, JSON.parse(text)]).toEqual([true, { ...visible, notes }]);
    }
  });

  it('filters a body that is too small to compress', async () => {
    const { isZipped, text } = await answer((reply) => reply.compress(stored));
    expect([isZipped, JSON.parse(text)]).toEqual([false, visible]);
  });

  it('takes items out of a list, under a schema that brings nothing back', async () => {
    const text = { type: 'string' };
    const items = objectOf({ id: text, notes: text, x_secret: { ...text, default: 'none' } });
    const sent = await answer(
      (reply) => reply.compress([large, foreign]),
      ({ subject }) => ({
        preHandler: subject.enforce('get_subjects', { list: { each: 'get_subject' } }),
        schema: { response: { 200: { type: 'array', items } } },
      }),
    );
    expect([sent.isZipped, JSON.parse(sent.text)]).toEqual([true, [{ id: '1', notes }]]);
  });

  it.each([
    ['is set up after the guard', (reply) => reply.compress(large), 'onRequest'],
    [
      'is done by hand, without a type',
      (reply) => reply.header('content-encoding', 'gzip').send(gzipSync(JSON.stringify(large))),
      'preHandler',
    ],
    [
      'is given JSON that is gzipped already',
      (reply) => reply.type('application/json').compress(gzipSync(JSON.stringify(large))),
      'preHandler',
    ],
  ])('is refused if it %s', async (_how, handle, hook) => {
    const { status, text } = await answer(handle, ({ show }) => ({ [hook]: show.preHandler }));
    expect(status).toBe(500);
    expect(text).not.toContain(SECRET);
  });
});
