import { describe, expect, it } from 'vitest';
import { admin, SECRET, show, stored } from '../fixture.js';
import type { AnyRequest, Harness } from '../harness.js';
import { done, serve } from '../serve.js';

/** Express reads a missing error as "go on", and `route` and `router` as "skip ahead". */
const THROWN: Record<string, unknown> = {
  'an Error': new Error('The database is down.'),
  undefined: undefined,
  null: null,
  "'route'": 'route',
  "'router'": 'router',
};

function raise({ headers }: AnyRequest): never {
  throw THROWN[String(headers['x-throw'])];
}

function reject(request: AnyRequest): Promise<never> {
  return Promise.resolve(request).then(raise);
}

function fail(request: AnyRequest): Promise<never> {
  return request.headers['x-how'] === 'throws' ? raise(request) : reject(request);
}

const WAYS = ['throws', 'rejects with'].flatMap((how) =>
  Object.keys(THROWN).map((what) => [how, what] as const),
);

export function failureCases(harness: Harness): void {
  const write = { ...show, method: 'patch', actions: 'modify_subject', handle: done } as const;
  const unserialisable = {
    ...stored,
    toJSON(): never {
      throw new Error('Cannot be shown.');
    },
  };
  const app = serve(
    harness,
    [
      { ...show, path: '/credentials/:id', handle: done },
      { ...show, path: '/load/:id', load: fail, handle: done },
      { ...show, path: '/target/:id', options: { target: fail }, handle: done },
      { ...write, path: '/mode/:id', options: { mode: raise } },
      { ...write, path: '/body/:id', options: { body: raise } },
      { ...show, path: '/handler/:id', handle: () => Promise.reject(new Error('Broken.')) },
      { ...show, path: '/filter/:id', handle: () => ({ body: unserialisable }) },
    ],
    { options: { credentials: (request) => (request.headers['x-user'] ? admin : fail(request)) } },
  );

  describe.each([
    ['credentials', undefined],
    ['load', admin],
    ['target', admin],
  ])('`%s`', (name, as) => {
    it.each(WAYS)('%s %s: 500, and no handler runs', async (how, what) => {
      const headers = { 'x-how': how, 'x-throw': what };
      expect((await app.send(`GET /${name}/1`, { as, headers })).status).toBe(500);
      expect(app.calls).toEqual([]);
    });
  });

  it.each(['mode', 'body'])('`%s` throws: 500, and no handler runs', async (name) => {
    const answer = await app.send(`PATCH /${name}/1`, { as: admin, body: { name: 'New' } });
    expect(answer.status).toBe(500);
    expect(app.calls).toEqual([]);
  });

  it("leaves a handler's own error to the framework", async () => {
    const answer = await app.send('GET /handler/1', { as: admin });
    expect(answer.status).toBe(500);
    expect(answer.headers['content-type']).not.toContain('problem');
  });

  it('answers 500 without the data when the response cannot be filtered', async () => {
    const answer = await app.send('GET /filter/1', { as: admin });
    expect(answer.status).toBe(500);
    expect(answer.text).not.toContain(SECRET);
  });
}
