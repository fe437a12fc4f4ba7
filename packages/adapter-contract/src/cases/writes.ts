import { describe, expect, it } from 'vitest';
import { admin, core, load, owner, stored, stranger, subjects, visible } from '../fixture.js';
import type { Call, Harness, Reply } from '../harness.js';
import { done, serve } from '../serve.js';
import { storingCases } from './storing.js';
import { wrapperCases } from './wrappers.js';

const PATCH = 'application/json-patch+json';

function echo({ state }: Call): Reply {
  return { body: state.change?.value };
}

export function writeCases(harness: Harness): void {
  describe('in a wrapper', () => wrapperCases(harness));
  describe('as an app stores them', () => storingCases(harness));

  const modify = { actions: 'modify_subject', resource: subjects, load, handle: echo };
  const app = serve(harness, [
    { ...modify, method: 'put', path: '/subjects/:id' },
    { ...modify, method: 'patch', path: '/subjects/:id' },
    { ...modify, method: 'post', path: '/subjects/:id' },
    {
      ...modify,
      method: 'post',
      path: '/subjects',
      actions: 'add_subject',
      options: { target: () => ({ owner: 'acme' }) },
    },
    {
      ...modify,
      method: 'put',
      path: '/v1/:id',
      options: { mode: ({ headers }) => (headers['x-purge'] ? 'replace' : 'merge') },
    },
    {
      ...modify,
      method: 'put',
      path: '/headers/:id',
      options: { mode: 'merge', body: ({ headers }) => ({ [String(headers['x-set'])]: 'on' }) },
    },
    { ...modify, method: 'put', path: '/unchecked/:id', options: { mode: false }, handle: done },
  ]);
  const change = (): Call['state']['change'] => app.calls[0]?.state.change;

  it('creates from the body and what the server fills in', async () => {
    const answer = await app.send('POST /subjects', {
      as: owner,
      body: { name: 'New', os: 'bsd' },
    });
    expect(answer.json).toEqual({ name: 'New', os: 'bsd', owner: 'acme' });
  });

  it('merges a PATCH, and filters what the handler sends back', async () => {
    const body = { name: 'New', os: null, arch: 'arm' };
    const answer = await app.send('PATCH /subjects/1', { as: owner, body });
    const shown = { ...core, name: 'New', arch: 'arm', x_billing: stored.x_billing };
    expect(answer.json).toEqual(shown);
    expect(change()).toEqual({
      value: { ...shown, x_secret: stored.x_secret },
      data: { name: 'New', os: null, arch: 'arm' },
      created: ['arch'],
      updated: ['name'],
      deleted: ['os'],
    });
  });

  it.each([
    ['PATCH', 'application/merge-patch+json', { name: 'New' }],
    ['PATCH', PATCH, [{ op: 'replace', path: '/name', value: 'New' }]],
    ['PATCH', 'application/x-www-form-urlencoded', 'name=New'],
    ['POST', 'application/json', { name: 'New' }],
  ])('applies a %s of %s to the stored subject', async (method, type, body) => {
    await app.send(`${method} /subjects/1`, { as: owner, type, body });
    expect(change()?.value).toEqual({ ...stored, name: 'New' });
  });

  it('keeps through a PUT what the caller may not delete, in the body too', async () => {
    await app.send('PUT /subjects/1', { as: owner, body: { ...core, name: 'New' } });
    const kept = { ...core, name: 'New', x_billing: stored.x_billing, x_secret: stored.x_secret };
    expect(change()).toMatchObject({ updated: ['name'], deleted: ['os'] });
    expect(change()?.value).toEqual(kept);
    expect(app.calls[0]?.body).toEqual(kept);
  });

  it('takes back unchanged what a GET gave', async () => {
    await app.send('PUT /subjects/1', { as: owner, body: visible });
    expect(change()).toEqual({ value: stored, data: {}, created: [], updated: [], deleted: [] });
  });

  it.each([
    ['merge', {}, []],
    ['replace', { 'x-purge': 'True' }, ['os']],
  ])('lets the route choose %s by the request', async (_mode, headers, deleted) => {
    await app.send('PUT /v1/1', { as: owner, headers, body: core });
    expect(change()?.deleted).toEqual(deleted);
  });

  it('checks a write that the route reads from headers', async () => {
    const set = (name: string): object => ({ as: owner, headers: { 'x-set': name } });
    expect((await app.send('PUT /headers/1', set('x_billing'))).status).toBe(403);
    expect((await app.send('PUT /headers/1', set('debug'))).json).toEqual({
      ...visible,
      debug: 'on',
    });
  });

  it('leaves the body alone with `mode: false`, but still decides', async () => {
    const body = { x_secret: 'not a property' };
    expect((await app.send('PUT /unchecked/1', { as: stranger, body })).status).toBe(403);
    expect((await app.send('PUT /unchecked/1', { as: owner, body })).status).toBe(204);
    expect([change(), app.calls[0]?.body]).toEqual([undefined, body]);
  });

  it('answers 409 when a patch test fails', async () => {
    const body = [{ op: 'test', path: '/name', value: 'Other' }];
    expect((await app.send('PATCH /subjects/1', { as: owner, type: PATCH, body })).status).toBe(
      409,
    );
  });

  it.each([
    ['POST /subjects', 'a caller whom the rule denies', stranger, { name: 'New' }],
    ['POST /subjects', 'an owner named in the body', stranger, { owner: 'other' }],
    ['POST /subjects', 'an alias named in the body', stranger, { project_id: 'other' }],
    ['POST /subjects', 'a protected property', owner, { x_billing: 'free' }],
    ['PATCH /subjects/1', 'a protected property', owner, { x_billing: 'free' }],
    ['PATCH /subjects/1', 'a protected removal', owner, { x_billing: null }],
    ['PATCH /subjects/1', 'a right guess at a hidden value', owner, { x_secret: stored.x_secret }],
    ['PATCH /subjects/1', 'a read-only property', owner, { owner: 'other' }],
    ['POST /subjects/1', 'a protected property', owner, { x_billing: 'free' }],
    ['PUT /subjects/1', 'a protected property', owner, { ...visible, x_billing: 'free' }],
    ['PUT /subjects/1', 'an owner named in the body', stranger, { ...visible, owner: 'other' }],
  ])('refuses %s for %s', async (line, _what, as, body) => {
    expect((await app.send(line, { as, body })).status).toBe(403);
    expect(app.calls).toEqual([]);
  });

  it.each([
    ['POST /subjects', 'application/json', { visibility: 'public' }],
    ['PUT /subjects/1', 'application/json', { ...visible, visibility: 'public' }],
    ['PATCH /subjects/1', 'application/json', { visibility: 'public' }],
    ['PATCH /subjects/1', PATCH, [{ op: 'replace', path: '/visibility', value: 'public' }]],
  ])('enforces the action that %s of %s triggers', async (line, type, body) => {
    const refused = await app.send(line, { as: owner, type, body });
    expect([refused.status, refused.text]).toEqual([403, expect.stringContaining('publicize')]);
    expect((await app.send(line, { as: admin, type, body })).status).toBe(200);
  });
}
