import type { RegisteredAction } from '@bylaw/core';
import { createPipeline } from '@bylaw/core/http';
import type { AdapterOptions, Binding, RouteDefinition } from '@bylaw/core/http';
import type { Request } from 'express';
import { createGuard } from './guard.js';
import type { Auth, BylawOptions } from './types.js';

const binding: Binding<Request & { user?: unknown; auth?: unknown }> = {
  // Passport sets `user`, and express-jwt sets `auth`.
  credentials: (req) => req.user ?? req.auth,
  message: (req) => req,
  // Not `originalUrl`, which misses a rewrite.
  path: (req) => req.baseUrl + req.path,
  params: (req) => req.params,
  body: (req): unknown => req.body,
};

/**
 * Makes guards for an Express app.
 *
 * @example
 * const auth = bylaw({ enforcer });
 * const subject = auth.resource(subjects, { load: (req) => store.find(req.params.id) });
 *
 * app.delete('/subjects/:id', subject.enforce('delete_subject'), removeSubject);
 * app.delete('/cache', auth.enforce('manage_subject_cache'), clearCache);
 */
export function bylaw<Action extends string = RegisteredAction>(
  options: BylawOptions<Action>,
): Auth<Action> {
  // The casts drop the app's own type for `req.params`, which nothing here depends on.
  type Definition = RouteDefinition<Request, Action>;
  const pipeline = createPipeline(options as AdapterOptions<Request, Action>, binding);

  return {
    enforce: (actions, options) => createGuard(pipeline.route({ actions, options } as Definition)),

    statements: (options) => createGuard(pipeline.statements(options)),

    resource(resource, { load } = {}) {
      // A key of the request, since a WeakMap would keep each request for the slow collector.
      const loaded = Symbol(resource.name);
      return {
        enforce: (actions, options) =>
          createGuard(
            pipeline.route({ actions, options, resource, load } as Definition),
            options?.target
              ? undefined
              : (req, target) => target && Reflect.set(req, loaded, target),
          ),
        loaded(req) {
          if (loaded in req) return Reflect.get(req, loaded) as never;
          throw new Error(`No guard has loaded a ${resource.name} for this request.`);
        },
      };
    },
  };
}
