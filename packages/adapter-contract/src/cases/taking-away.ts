import { it } from 'vitest';
import { subjects } from '../fixture.js';
import type { Harness, RouteSpec } from '../harness.js';
import { expectOnlyTakesAway, SHAPES, type Shape } from '../random-responses.js';
import { serve } from '../serve.js';

export function takingAwayCases(harness: Harness): void {
  let body: object;
  const route = { method: 'get', handle: () => ({ body }) } as const;
  const guard = { actions: 'browse', resource: subjects };
  const guarded = Object.entries(SHAPES).map(([shape, options]): RouteSpec => ({
    ...route,
    ...guard,
    options,
    path: `/${shape}`,
  }));
  const app = serve(harness, [...guarded, { ...route, path: '/open', isPublic: true }]);

  it.each(Object.keys(SHAPES) as Shape[])('from a random response of the shape "%s"', (shape) =>
    expectOnlyTakesAway(shape, (given, as) => {
      body = given;
      return app.send(`GET /${as ? shape : 'open'}`, as && { as });
    }),
  );
}
