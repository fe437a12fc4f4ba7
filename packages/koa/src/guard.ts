import { interceptResponse, type BylawState, type Route } from '@bylaw/core/http';
import type { Middleware } from 'koa';
import { restoreBody } from './binding.js';
import { discardBody, filterBody } from './filter-body.js';
import { checkPlacement } from './placement.js';
import type { RouteContext } from './types.js';

/** Turns a route of the pipeline into middleware. */
export function createGuard<Action extends string>(
  route: Route<RouteContext, Action>,
  onAdmit?: (ctx: RouteContext, target: unknown) => void,
): Middleware {
  return async function bylawGuard(context, next) {
    const ctx = context as RouteContext;
    checkPlacement(ctx, bylawGuard);
    const { state, restore, filter } = await route.admit(ctx);
    ctx.state.bylaw = state as unknown as BylawState;
    onAdmit?.(ctx, state.target);
    if (restore) restoreBody(ctx, restore);
    if (!filter) {
      await next();
      return;
    }

    // Covers a handler that writes to `ctx.res`, and a body that is only set further upstream.
    const release = interceptResponse(ctx.res, filter, (error) => ctx.onerror(error as Error));
    try {
      await next();
      if (ctx.respond === false || ctx.body == null) return;
      await filterBody(ctx, filter);
      release();
    } catch (error) {
      discardBody(ctx);
      throw error;
    }
  };
}
