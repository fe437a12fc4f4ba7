import type { Admission, BylawState, Route } from '@bylaw/core/http';
import { after } from '@bylaw/core/internal/http';
import type { Middleware } from 'koa';
import { restoreBody } from './binding.js';
import { intercept } from './intercept.js';
import { checkPlacement } from './placement.js';
import type { RouteContext } from './types.js';

/** Turns a route of the pipeline into middleware. */
export function createGuard(route: Route<RouteContext, string>): Middleware {
  // No async function, which would make promises even for a request that waits for nothing.
  return function bylawGuard(context, next) {
    const ctx = context as RouteContext;
    const enter = ({ state, restore, filter }: Admission<string>): Promise<unknown> => {
      ctx.state.bylaw = state as unknown as BylawState;
      if (restore) restoreBody(ctx, restore);
      return filter ? intercept(ctx, filter, next) : Promise.resolve(next());
    };
    try {
      checkPlacement(ctx, bylawGuard);
      return after(route.admit(ctx), enter);
    } catch (error) {
      return Promise.reject(error as Error);
    }
  };
}
