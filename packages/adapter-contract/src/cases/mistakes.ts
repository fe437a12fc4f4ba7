import { describe, expect, it } from 'vitest';
import { admin, owner, show } from '../fixture.js';
import type { Harness, RouteSpec } from '../harness.js';
import { done, serve, specOf } from '../serve.js';

const sound: RouteSpec = { ...show, path: '/sound/:id', handle: done };
/** Its rule is `not True:%(protected)s`, which an empty target would pass. */
const noLoader: RouteSpec = {
  method: 'get',
  path: '/no-loader/:id',
  actions: 'share_subject',
  handle: done,
};
const typo: RouteSpec = { ...show, path: '/typo/:id', actions: 'get_subjcet', handle: done };

export function mistakeCases(harness: Harness): void {
  describe('by default', () => {
    const app = serve(harness, [sound, noLoader, typo]);

    it('reports each one before any request, and nothing about a sound route', () => {
      expect(app.log).toEqual([
        expect.stringMatching(/share_subject[^]*target|target[^]*share_subject/),
        expect.stringContaining('get_subjcet'),
      ]);
    });

    it('denies a rule that cannot be decided without a target', async () => {
      expect((await app.send('GET /no-loader/1', { as: owner })).status).toBe(403);
    });

    it('denies an action that no rule names', async () => {
      expect((await app.send('GET /typo/1', { as: admin })).status).toBe(403);
    });
  });

  it.each([
    ['share_subject', noLoader],
    ['get_subjcet', typo],
  ])('with `strict`, refuses to start over %s', async (action, route) => {
    const spec = specOf([sound, route], { options: { strict: true } });
    await expect(harness.start(spec)).rejects.toThrow(action);
  });

  it('refuses an empty list of actions, which would let everyone in', async () => {
    await expect(harness.start(specOf([{ ...sound, actions: [] }]))).rejects.toThrow(/action/);
  });
}
