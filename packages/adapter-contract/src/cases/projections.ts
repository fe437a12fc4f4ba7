import { createEnforcer } from '@bylaw/core';
import { expect, it } from 'vitest';
import { admin, owner, subjects } from '../fixture.js';
import type { Harness, RouteSpec } from '../harness.js';
import { serve } from '../serve.js';

const rules = {
  browse: '@',
  is_draft: 'True:%(draft)s',
  published: 'role:admin or not rule:is_draft',
  mine: "project_id:%(owner)s or 'public':%(visibility)s",
};
const partial = [{ id: '1', owner: 'acme' }];
const whole = [
  { id: '1', draft: false },
  { id: '2', draft: true },
  { id: '3', draft: null },
];

function list(name: string, each: string, body: object): RouteSpec {
  const guard = { actions: 'browse', resource: subjects, options: { list: { each } } };
  return { ...guard, method: 'get', path: `/${name}`, handle: () => ({ body }) };
}

export function projectionCases(harness: Harness): void {
  const routes = [
    list('partial', 'published', partial),
    list('whole', 'published', whole),
    list('positive', 'mine', partial),
  ];
  const app = serve(harness, routes, () => ({
    options: { enforcer: createEnforcer({ rules }), strict: true },
  }));

  it('are sent, and logged once, only where the lack may be what let them in', async () => {
    expect((await app.send('GET /whole', { as: owner })).json).toEqual([whole[0], whole[2]]);
    expect((await app.send('GET /positive', { as: owner })).json).toEqual(partial);
    expect((await app.send('GET /partial', { as: admin })).json).toEqual(partial);
    expect(app.log).toEqual([]);

    expect((await app.send('GET /partial', { as: owner })).json).toEqual(partial);
    expect((await app.send('GET /partial', { as: owner })).json).toEqual(partial);
    expect(app.log).toEqual([expect.stringMatching(/lacks "draft".*"published"/)]);
  });
}
