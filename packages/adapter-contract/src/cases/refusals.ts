import { expect, it } from 'vitest';
import { owner, SECRET, show, stranger } from '../fixture.js';
import type { Harness } from '../harness.js';
import { done, serve } from '../serve.js';

export function refusalCases(harness: Harness): void {
  const app = serve(harness, [
    { ...show, path: '/subjects/:id', handle: done },
    { ...show, method: 'patch', path: '/subjects/:id', actions: 'modify_subject', handle: done },
    {
      ...show,
      path: '/inside/:id',
      handle({ state }) {
        state.access.enforce('manage_cache');
        return done();
      },
    },
  ]);
  const refusedWrite = { as: owner, body: { name: 'New', x_billing: 'free', x_secret: 'mine' } };

  it('names the action, and shows no rule text and nothing of the target', async () => {
    const { text } = await app.send('GET /subjects/1', { as: stranger });
    expect(text).toContain('get_subject');
    for (const hidden of ['role:', 'is_owner', 'acme', 'x_secret', SECRET]) {
      expect(text).not.toContain(hidden);
    }
  });

  it('names every refused property that the caller sent, and no stored value', async () => {
    const { status, text } = await app.send('PATCH /subjects/1', refusedWrite);
    expect(status).toBe(403);
    expect(text).toMatch(/x_billing.*x_secret/);
    expect(text).not.toContain(SECRET);
  });

  it('answers 403 when the handler itself enforces an action', async () => {
    expect((await app.send('GET /inside/1', { as: owner })).status).toBe(403);
  });

  if (!harness.problems) return;

  it.each([
    ['GET /subjects/1', { status: 401, code: 'unauthenticated' }, {}],
    ['GET /subjects/9', { status: 404, code: 'not-found' }, { as: owner }],
    ['GET /subjects/3', { status: 403, code: 'forbidden', action: 'get_subject' }, { as: owner }],
    ['PATCH /subjects/1', { status: 403, properties: ['x_billing', 'x_secret'] }, refusedWrite],
  ])('answers %s with the problem %j', async (line, problem, sending) => {
    const answer = await app.send(line, sending);
    expect(answer.status).toBe(problem.status);
    expect(answer.headers['content-type']).toMatch(/^application\/problem\+json/);
    expect(answer.json).toMatchObject(problem);
    expect(Object.keys(answer.json as object)).toEqual(
      expect.arrayContaining(['type', 'title', 'detail']),
    );
  });
}
