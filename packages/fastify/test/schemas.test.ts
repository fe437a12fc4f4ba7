import { fixture } from '@bylaw/adapter-contract';
import { describe, expect, it, vi } from 'vitest';
import { objectOf, setup } from './setup.js';

const { admin, core, foreign, locked, SECRET, stored } = fixture;
const text = { type: 'string' };

describe('a request schema', () => {
  const body = objectOf({ name: text, visibility: text }, { additionalProperties: false });

  function write(hook, schema) {
    const { app, subject, send } = setup();
    const handler = vi.fn((request) => request.body);
    app.put('/:id', { schema, [hook]: subject.enforce('modify_subject') }, handler);
    return { handler, put: (sent) => send('PUT /1', { body: sent }) };
  }

  it('does not remove what a replace puts back', async () => {
    const { handler, put } = write('preHandler', { body });
    for (const name of ['first', 'second']) {
      expect((await put({ name, visibility: 'private', extra: 1 })).statusCode).toBe(200);
      const seen = handler.mock.lastCall[0].body;
      expect(seen).toMatchObject({ name, x_secret: SECRET, x_billing: 'B-7' });
      expect(seen).not.toHaveProperty('extra');
    }
  });

  it.each([
    ['coerces', body, { visibility: ['public'] }],
    ['fills in', objectOf({ x_billing: { default: 'free' } }), core],
  ])('has what it %s checked', async (_how, schema, sent) => {
    expect((await write('preHandler', { body: schema }).put(sent)).statusCode).toBe(403);
  });

  it.each([
    ['body', objectOf({ x_new: { default: 'unchecked' } })],
    ['params', objectOf({ id: { type: 'integer' } })],
  ])('for the %s fails every request if it follows the guard', async (part, schema) => {
    const { handler, put } = write('preValidation', { [part]: schema });
    for (const answer of [await put(core), await put(core)]) {
      expect([answer.statusCode, answer.json().message]).toEqual([
        500,
        expect.stringContaining('preHandler'),
      ]);
    }
    expect(handler).not.toHaveBeenCalled();
  });

  it('may follow a guard that reads only the credentials', async () => {
    const { app, auth, send } = setup();
    app.put('/', { schema: { body }, onRequest: auth.enforce('manage_cache') }, () => 'done');
    expect((await send('PUT /', { as: admin, body: {} })).body).toBe('done');
  });
});

describe('a response schema', () => {
  const required = objectOf({ id: text, x_secret: text }, { required: ['id', 'x_secret'] });
  const defaults = objectOf({
    id: text,
    tags: { type: 'array', default: [] },
    x_secret: { ...text, default: 'none' },
    x_secret_too: { ...text, default: 'none' },
  });

  function shown(schema, body = stored, options = {}) {
    const { app, show, send } = setup();
    app.addSchema({ $id: 'shared', ...defaults });
    app.get('/:id', { ...show, schema: { response: schema }, ...options }, () => body);
    return (as) => send('GET /1', { as });
  }

  it.each([
    ['200', { 200: required }],
    ['2xx', { '2xx': required }],
    ['a content type', { 200: { content: { 'application/json': { schema: required } } } }],
  ])('for %s does not require what is hidden', async (_name, schema) => {
    const get = shown(schema);
    const answer = await get();
    expect([answer.body, answer.headers['content-type']]).toEqual([
      '{"id":"1"}',
      'application/json; charset=utf-8',
    ]);
    expect((await get(admin)).json()).toEqual({ id: '1', x_secret: SECRET });
  });

  it('names nothing where a required property is really missing', async () => {
    const answer = await shown({ 200: required }, core)();
    expect(answer.statusCode).toBe(500);
    expect(answer.body).not.toContain('x_secret');
  });

  it.each([defaults, { $ref: 'shared#' }])('fills in only readable defaults', async (schema) => {
    const get = shown({ 200: schema });
    expect((await get()).json()).toEqual({ id: '1', tags: [] });
    expect((await get(admin)).json()).toEqual({
      id: '1',
      tags: [],
      x_secret: SECRET,
      x_secret_too: 'none',
    });
  });

  it('judges the items of a list by properties that it leaves out', async () => {
    const { app, subject, send } = setup();
    const preHandler = subject.enforce('get_subjects', { list: { each: 'get_subject' } });
    const items = { ...defaults, required: ['x_secret'] };
    const schema = { response: { 200: { type: 'array', items } } };
    app.get('/', { preHandler, schema }, () => [foreign, stored, foreign, locked]);
    expect((await send('GET /')).json()).toEqual(['1', '2'].map((id) => ({ id, tags: [] })));
  });

  it('applies inside the envelope of a preSerialization hook', async () => {
    const preSerialization = async (_request, _reply, data) => ({ data });
    const get = shown({ 200: objectOf({ data: required }) }, stored, { preSerialization });
    expect((await get()).json()).toEqual({ data: { id: '1' } });
  });

  it('does not read a hidden property from a getter', async () => {
    class Entity {
      #fields = stored;
      get id() {
        return this.#fields.id;
      }
      get x_secret() {
        return this.#fields.x_secret;
      }
    }
    const get = shown({ 200: objectOf({ data: required }) }, { data: new Entity() });
    expect((await get()).json()).toEqual({ data: { id: '1' } });
  });

  it('finds the getters of a class, but none that shows what is hidden', async () => {
    class Entity {
      #kind = 'entity';
      constructor() {
        Object.assign(this, stored);
      }
      get kind() {
        return this.#kind;
      }
      get shouted() {
        return this.x_secret.toUpperCase();
      }
      get x_secret_getter() {
        return 'computed';
      }
    }
    const names = { id: text, kind: text, shouted: text, x_secret_getter: text };
    const schema = objectOf(names, { required: ['kind', 'x_secret_getter'] });
    const get = shown({ 200: schema }, new Entity());
    expect((await get()).json()).toEqual({ id: '1', kind: 'entity' });
    expect((await get(admin)).json()).toEqual({
      id: '1',
      kind: 'entity',
      shouted: SECRET.toUpperCase(),
      x_secret_getter: 'computed',
    });
  });

  it('tells apart two items that look alike once they are filtered', async () => {
    const { app, subject, send } = setup();
    const preHandler = subject.enforce('get_subjects', { list: { each: 'get_subject' } });
    const schema = { response: { 200: { type: 'array', items: required } } };
    const hidden = { id: '1', owner: { not: 'a project' } };
    app.get('/', { preHandler, schema }, () => [hidden, { id: '1', owner: 'acme', x_secret: 's' }]);
    expect((await send('GET /')).json()).toEqual([{ id: '1' }]);
  });

  it('leaves the error of a preSerialization hook, and a problem, whole', async () => {
    const preSerialization = () => Promise.reject(new Error('Broken.'));
    const get = shown({ 200: required, 403: required }, stored, { preSerialization });
    expect((await get()).json()).toMatchObject({ statusCode: 500, message: 'Broken.' });
    expect((await get(fixture.stranger)).json()).toMatchObject({ action: 'get_subject' });
  });
});
