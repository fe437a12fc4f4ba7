import type { RegisteredAction } from '@bylaw/core';
import { createPipeline, type RouteDefinition } from '@bylaw/core/http';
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
  const pipeline = createPipeline(options, binding);

  return {
    enforce: (actions, options) => createGuard(pipeline.route({ actions, options })),

    statements({ prefix, ...rest } = {}) {
      if (prefix === undefined) return createGuard(pipeline.statements(rest));
      if (typeof prefix !== 'string' || !/^(?:\/[^?#*]*)?$/.test(prefix)) {
        throw new TypeError('statements: "prefix" must be a path that starts with "/", or empty.');
      }
      const path = (ctx: RouteContext): string => routedPath(ctx, prefix);
      return createGuard(createPipeline(options, { ...binding, path }).statements(rest));
    },

    resource(resource, { load } = {}) {
      // The cast drops the app's own type for `ctx.params`, which nothing here depends on.
      type Definition = RouteDefinition<RouteContext, Action>;
      // A key of the request, since a WeakMap would keep each request for the slow collector.
      const loaded = Symbol(resource.name);
      return {
        enforce: (actions, options) =>
          createGuard(
            pipeline.route({ actions, options, resource, load } as Definition),
            options?.target
              ? undefined
              : (ctx, target) => target && Reflect.set(ctx.req, loaded, target),
          ),
        loaded({ req }) {
          if (loaded in req) return Reflect.get(req, loaded) as never;
          throw new Error(`No guard has loaded a ${resource.name} for this request.`);
        },
      };
    },
  };
}
