import { describe, expect, it } from 'vitest';
import { core, load, owner, stored, stranger, subjects, visible } from '../fixture.js';
import type { Call, Harness, Reply, RouteSpec } from '../harness.js';
import { serve } from '../serve.js';

const modify = {
  actions: 'modify_subject',
  resource: subjects,
  load,
  handle: ({ state }: Call): Reply => ({ body: { article: state.change?.value } }),
};

function routesWith(prefix: string, options: object): RouteSpec[] {
  const target = (): object => ({ owner: 'acme' });
  return [
    { ...modify, method: 'put', path: `${prefix}/:id`, options },
    { ...modify, method: 'patch', path: `${prefix}/:id`, options },
    {
      ...modify,
      method: 'post',
      path: prefix,
      actions: 'share_subject',
      options: { ...options, target },
    },
  ];
}

export function wrapperCases(harness: Harness): void {
  const app = serve(harness, [
    ...routesWith('/declared', { at: 'article', bodyAt: 'article' }),
    ...routesWith('/deep', { at: 'article', bodyAt: 'data.attributes' }),
    ...routesWith('/answered', { at: 'article' }),
    ...routesWith('/named', {}),
  ]);
  const WRAPPERS: [string, (inner: object) => object][] = [
    ['/declared', (article) => ({ article })],
    ['/deep', (attributes) => ({ data: { type: 'subject', attributes } })],
    ['/answered', (article) => ({ article })],
    ['/named', (subject) => ({ subject })],
  ];

  describe.each(WRAPPERS)('on %s', (prefix, wrap) => {
    const lines = [`PUT ${prefix}/1`, `PATCH ${prefix}/1`, `POST ${prefix}`];

    it.each([{ owner: 'other' }, { x_secret: 'mine' }, { visibility: 'public' }])(
      'refuses %j',
      async (inner) => {
        for (const line of lines) {
          expect((await app.send(line, { as: owner, body: wrap(inner) })).status, line).toBe(403);
        }
        expect(app.calls).toEqual([]);
      },
    );

    it('decides a create on what is inside', async () => {
      const create = async (inner: object): Promise<number> =>
        (await app.send(`POST ${prefix}`, { as: stranger, body: wrap(inner) })).status;
      expect([await create({ protected: true }), await create({ name: 'New' })]).toEqual([
        403, 200,
      ]);
    });
  });

  it('checks each object of a list under the name of the resource', async () => {
    const body = { subject: [{ name: 'New' }, { x_secret: 'mine' }] };
    expect((await app.send('POST /named', { as: owner, body })).status).toBe(403);
  });

  it('logs a wrapper that is not declared, once for each route', () => {
    const about = (key: string): string[] =>
      app.log.filter((one) => one.includes(`bodyAt: '${key}'`));
    expect([about('article').length, about('subject').length]).toEqual([3, 3]);
  });

  it('gives the change of the resource, and puts back into the wrapper what a replace keeps', async () => {
    const body = { article: { ...core, name: 'New' }, note: 'beside' };
    const answer = await app.send('PUT /declared/1', { as: owner, body });
    const { os, ...kept } = { ...stored, name: 'New' };
    expect(answer.json).toEqual({ article: { ...visible, name: 'New', os: undefined } });
    expect(app.calls[0]?.state.change?.data).toEqual({ name: 'New', os: null });
    expect(app.calls[0]?.body).toEqual({ article: kept, note: 'beside' });
  });

  it.each([{ name: 'New' }, { article: null }, { article: 'text' }, { article: [{}] }])(
    'answers 400 to %j, which lacks the declared wrapper',
    async (body) => {
      expect((await app.send('PUT /declared/1', { as: owner, body })).status).toBe(400);
    },
  );

  it('takes a JSON Patch as it is', async () => {
    const body = [{ op: 'replace', path: '/name', value: 'New' }];
    await app.send('PATCH /declared/1', { as: owner, type: 'application/json-patch+json', body });
    expect(app.calls[0]?.state.change?.data).toEqual({ name: 'New' });
  });
}
