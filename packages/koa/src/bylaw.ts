import type { RegisteredAction } from '@bylaw/core';
import { createPipeline } from '@bylaw/core/http';
import { createGuards } from '@bylaw/core/internal/http';
import { bindingFor } from './binding.js';
import { createGuard } from './guard.js';
import type { Auth, BylawOptions } from './types.js';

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
  const guardsOf = (prefix?: string): Auth<Action> =>
    // The cast adds the app's own type for `ctx.params`, which nothing here depends on.
    createGuards(
      createPipeline(options, bindingFor(prefix)),
      createGuard,
      (ctx) => ctx.req,
    ) as Auth<Action>;
  const guards = guardsOf();

  return {
    ...guards,
    statements({ prefix, ...rest } = {}) {
      if (prefix === undefined) return guards.statements(rest);
      if (typeof prefix !== 'string' || !/^(?:\/[^?#*]*)?$/.test(prefix)) {
        throw new TypeError('statements: "prefix" must be a path that starts with "/", or empty.');
      }
      return guardsOf(prefix).statements(rest);
    },
  };
}
