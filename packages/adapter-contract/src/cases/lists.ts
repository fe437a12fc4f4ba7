import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { admin, foreign, owner, SECRET, shared, stored, subjects, visible } from '../fixture.js';
import type { Guard, Harness, Reply, RouteSpec } from '../harness.js';
import { serve } from '../serve.js';

const all = Object.freeze([stored, foreign, shared]);
const shown = [visible, { ...visible, id: '4', owner: 'other', visibility: 'public' }];
const paging = { next: '/subjects?marker=4', x_secret_cursor: 'not a property' };
const each = 'get_subject';
const enveloped = { list: { at: 'subjects', each } };

function list(name: string, options: Guard['options'], reply: Reply): RouteSpec {
  const guard = { actions: 'get_subjects', resource: subjects, options };
  return { ...guard, method: 'get', path: `/${name}`, handle: () => reply };
}

export function listCases(harness: Harness): void {
  const page = { subjects: all, ...paging };
  const headers = { 'content-type': 'application/json' };
  const app = serve(harness, [
    list('plain', { list: true }, { body: [stored] }),
    list('array', { list: { each } }, { body: all }),
    list('envelope', enveloped, { body: page }),
    list('string', enveloped, { headers, body: JSON.stringify(page) }),
    list('to-json', enveloped, { body: { toJSON: () => page } }),
    list('deep', { list: { at: 'data.items', each } }, { body: { data: { items: all, page: 1 } } }),
    list('tuple', { list: { at: '0', each } }, { body: [all, 3] }),
    list('empty', enveloped, { body: { subjects: [] } }),
    list('error', enveloped, { status: 400, body: { message: 'Bad marker.' } }),
    list('renamed', enveloped, { body: { items: all } }),
    list('bare', enveloped, { body: all }),
    list('keyed', enveloped, { body: { subjects: { first: foreign } } }),
    list('undeclared', { list: { each } }, { body: page }),
    {
      ...list('stream', enveloped, {}),
      handle: () => ({ headers, body: Readable.from([JSON.stringify(page)]) }),
    },
    ...harness.styles.map((style, index) => ({
      ...list(`s${index}`, enveloped, { body: { items: all } }),
      style,
    })),
  ]);

  it.each([
    ['plain', [visible]],
    ['array', shown],
    ['envelope', { subjects: shown, ...paging }],
    ['string', { subjects: shown, ...paging }],
    ['to-json', { subjects: shown, ...paging }],
    ['deep', { data: { items: shown, page: 1 } }],
    ['tuple', [shown, 3]],
    ['empty', { subjects: [] }],
    ['error', { message: 'Bad marker.' }],
  ])('shows the caller their part of the %s case', async (name, expected) => {
    expect((await app.send(`GET /${name}`, { as: owner })).json).toEqual(expected);
  });

  it('shows it all to a caller who may see it all', async () => {
    expect((await app.send('GET /envelope', { as: admin })).json).toEqual(page);
  });

  it.each([
    ['the items are under another key', 'renamed'],
    ['the envelope is missing', 'bare'],
    ['the items are not an array', 'keyed'],
    ['the list is a stream', 'stream'],
    ['the route declares no envelope', 'undeclared'],
    ...harness.styles.map((style, index) => [`the wrong shape leaves by ${style}`, `s${index}`]),
  ])('fails closed when %s', async (_when, name) => {
    const answer = await app.send(`GET /${name}`, { as: owner });
    expect(answer.status).toBe(500);
    expect(answer.text).not.toContain(SECRET);
  });
}
