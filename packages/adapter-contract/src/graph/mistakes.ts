import { describe, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { done, specOf } from '../serve.js';
import { admin, ann, crud, denial, enforcerWith, ownUser, postRoute, posts } from './fixture.js';
import { rules, serveGraph, userRoute } from './fixture.js';

const { see_contact, assign_role, read_comment, ...rest } = rules;
const UNNAMED = { ...rest, default: '@' };
const LACKING = { ...rules, is_staff: "target.author.nmae == 'Ann'" };

export function mistakeCases(harness: Harness): void {
  const routes = [postRoute('GET /posts/:id'), userRoute('PATCH /users/:id')];

  describe('an action that no rule names', () => {
    const app = serveGraph(harness, routes, () => ({ options: enforcerWith({ rules: UNNAMED }) }));

    it.each([
      ['see_contact', '"email" of the user'],
      ['assign_role', '"role" of the user'],
      ['read_comment', '"comments" of the post'],
    ])('is reported before any request: %s', (action, place) => {
      expect(app.log).toContainEqual(expect.stringContaining(`"${action}", which guards ${place}`));
    });

    it('does not fall to `default`', async () => {
      const shown = await app.read('GET /posts/p1', { as: ann });
      expect(shown).toHaveProperty('author', { ...ownUser, email: undefined });
      expect(shown).toHaveProperty('comments', []);
      const sending = { as: admin, body: { role: 'admin' } };
      expect(await app.refusal('PATCH /users/ann', sending)).toEqual(denial('role', 'assign_role'));
    });
  });

  describe('on sound rules for properties', () => {
    const app = serveGraph(
      harness,
      [
        ...crud(postRoute, '/posts'),
        postRoute('GET /typo/:id', { actions: 'typo' }),
        postRoute('GET /deep/:id', { actions: 'deep' }),
        postRoute('POST /users/:id/posts'),
        postRoute('POST /created/:id', { options: { mode: 'create' } }),
        postRoute('POST /merged/:id', { options: { mode: 'merge' } }),
        postRoute('POST /posts/:id/like', { handle: done }),
      ],
      () => ({
        options: enforcerWith({
          rules: { ...rules, typo: 'id:%(autor_id)s', deep: "target.author.nmae == 'Ann'" },
        }),
      }),
    );

    it('reports a name that a rule reads and the resource lacks, and nothing else', () => {
      expect(app.log).toEqual([
        expect.stringMatching(/"typo" reads "autor_id".*"post".*Did you mean "author_id"/),
        expect.stringMatching(/"deep" reads "nmae".*"user".*Did you mean "name"/),
      ]);
    });

    it.each(['typo', 'deep'])('denies by the rule %s', async (action) => {
      expect(await app.refusal(`GET /${action}/p1`, { as: ann })).toMatchObject({ action });
    });

    it('fails a POST with parameters and a body until the route says `mode`', async () => {
      const sending = { body: { title: 'New' } };
      await app.expectFailure('POST /users/ann/posts', sending);
      expect(app.calls).toEqual([]);
      expect(app.log).toContainEqual(expect.stringMatching(/mode: 'create'.*mode: 'merge'/));
      expect((await app.write('POST /created/p1', sending)).created).toEqual(['title']);
      expect((await app.write('POST /merged/p1', sending)).updated).toEqual(['title']);
    });

    it('lets such a POST pass without a body', async () => {
      expect((await app.send('POST /posts/p1/like', { as: ann })).status).toBe(204);
    });
  });

  describe.each([
    ['rules', routes, undefined],
    [
      'statements',
      [{ method: 'get', path: '/posts/:id', handle: done } as const],
      { resources: { posts: { resource: posts, path: '/posts' } } },
    ],
  ])('with `strict`, under %s', (_guard, served, statements) => {
    const start = (policy: typeof rest) => {
      const options = { ...enforcerWith({ rules: policy }), strict: true };
      return harness.start(specOf(served, { options, statements }));
    };

    it.each([
      ['"see_contact"', UNNAMED],
      ['"nmae"', LACKING],
    ])('refuses to start over %s', async (text, policy) => {
      await expect(start(policy)).rejects.toThrow(text);
    });

    it('starts if all fits', async () => {
      const host = await start(rules);
      expect(host.server.listening).toBe(true);
      await host.close();
    });
  });
}
