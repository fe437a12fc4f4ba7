import { createEnforcer } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { serve, specOf } from '../serve.js';
import { route, statusOf } from './fixture.js';

const rules = { small: 'not next.amount > 100', strong: 'not context.weak' };
const sound = route('PATCH /sound/:id', 'small');
const noWrite = route('PUT /file/:id', 'small', { options: { mode: false } });
const noContext = route('GET /strong/:id', 'strong');

export function reportCases(harness: Harness): void {
  const enforcer = createEnforcer({
    rules,
    logger: { warn: () => undefined, error: () => undefined },
  });

  describe('by default', () => {
    const routes = [sound, noWrite, noContext, route('DELETE /tasks/:id', 'small')];
    const app = serve(harness, routes, { options: { enforcer } });

    it('reports each before any request', () => {
      expect(app.log).toEqual(
        expect.arrayContaining([
          expect.stringContaining('"small" reads "next"'),
          expect.stringMatching(/context\.weak.*the option "context"/),
        ]),
      );
      expect(app.log.join()).not.toContain('sound');
    });

    it.each(['PUT /file/1', 'DELETE /tasks/1', 'GET /strong/1'])('denies %s', async (line) => {
      expect(await statusOf(app, line)).toBe(403);
    });
  });

  it.each([
    ['"next"', noWrite],
    ['"context"', noContext],
  ])('with `strict`, refuses to start over %s', async (text, one) => {
    const spec = specOf([sound, one], { options: { enforcer, strict: true } });
    await expect(harness.start(spec)).rejects.toThrow(text);
  });
}
