import type { RegisteredAction } from '@bylaw/core';
import { createPipeline, type AdapterOptions, type Binding } from '@bylaw/core/http';
import { createGuards } from '@bylaw/core/internal/http';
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
  // The casts concern the app's own type for `req.params`, which nothing here depends on.
  const pipeline = createPipeline(options as AdapterOptions<Request, Action>, binding);
  return createGuards(pipeline, createGuard, (req) => req) as Auth<Action>;
}
