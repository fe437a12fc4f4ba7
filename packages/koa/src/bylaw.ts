import type { RegisteredAction } from '@bylaw/core';
import { createPipeline } from '@bylaw/core/http';
import { createGuards } from '@bylaw/core/internal/http';
import { binding } from './binding.js';
import { createGuard } from './guard.js';
import { routedPath } from './path.js';
import type { Auth, BylawOptions, RouteContext } from './types.js';

/**
 * Makes guards for a Koa app.
 *
 * @example
 * const auth = bylaw({ enforcer });
 * const subject = auth.resource(subjects, { load: (ctx) => store.find(ctx.params.id) });
 *
 * router.delete('/subjects/:id', subject.enforce('delete_subject'), removeSubject);
 * router.delete('/cache', auth.enforce('manage_subject_cache'), clearCache);
 */
export function bylaw<Action extends string = RegisteredAction>(
  options: BylawOptions<Action>,
): Auth<Action> {
  const guardsOf = (bound: typeof binding): Auth<Action> =>
    // The cast adds the app's own type for `ctx.params`, which nothing here depends on.
    createGuards(createPipeline(options, bound), createGuard, (ctx) => ctx.req) as Auth<Action>;
  const guards = guardsOf(binding);

  return {
    ...guards,
    statements({ prefix, ...rest } = {}) {
      if (prefix === undefined) return guards.statements(rest);
      if (typeof prefix !== 'string' || !/^(?:\/[^?#*]*)?$/.test(prefix)) {
        throw new TypeError('statements: "prefix" must be a path that starts with "/", or empty.');
      }
      const path = (ctx: RouteContext): string => routedPath(ctx, prefix);
      return guardsOf({ ...binding, path }).statements(rest);
    },
  };
}
