import type { RegisteredAction } from '@bylaw/core';
import { createPipeline, type Binding } from '@bylaw/core/http';
import { createGuards, fillRoutePath } from '@bylaw/core/internal/http';
import { createGuard } from './guard.js';
import type { Auth, BylawOptions, RouteRequest } from './types.js';

const binding: Binding<RouteRequest & { user?: unknown; auth?: unknown }> = {
  credentials: (request) => request.user ?? request.auth,
  message: (request) => request.raw,
  // Hooks also run where no route matches.
  path: ({ routeOptions: { url: pattern }, params, url }) =>
    pattern === undefined ? url : fillRoutePath(pattern, params),
  params: (request) => request.params,
  body: (request) => request.body,
};

/**
 * Makes guards for a Fastify app. They are hooks, and need no plugin.
 *
 * @example
 * const auth = bylaw({ enforcer });
 * const subject = auth.resource(subjects, { load: (request) => store.find(request.params.id) });
 *
 * app.delete('/subjects/:id', { preHandler: subject.enforce('delete_subject') }, removeSubject);
 * app.delete('/cache', { preHandler: auth.enforce('manage_subject_cache') }, clearCache);
 */
export function bylaw<Action extends string = RegisteredAction>(
  options: BylawOptions<Action>,
): Auth<Action> {
  const pipeline = createPipeline<RouteRequest, Action>(options, binding);
  // The cast adds the app's own type for `request.params`, which nothing here depends on.
  return createGuards(pipeline, createGuard, (request) => request) as Auth<Action>;
}
