import type { Middleware, ParameterizedContext } from 'koa';
import { matchedLayers } from './private.js';

/**
 * @koa/router matches a prefix in any letter case for its routes, but in only one for `router.use`.
 * A guard cannot refuse a request that skips it, so it fails the others until the app is fixed.
 */
export function checkPlacement(ctx: ParameterizedContext, guard: Middleware): void {
  const layers = matchedLayers(ctx);
  if (layers.length < 2) return;
  const holders = layers.filter(({ stack }) => stack?.includes(guard));
  if (!holders.some(({ methods }) => methods?.length === 0)) return;
  const routes = layers.filter(({ methods }) => methods?.includes(ctx.method));
  const skips = (path: string): boolean =>
    routes.some((one) => one.match?.(path)) && !holders.some((one) => one.match?.(path));
  if (![ctx.path.toUpperCase(), ctx.path.toLowerCase()].some(skips)) return;
  throw new Error(
    'This router skips a guard in router.use() when the path has other letter case. Put the guard ' +
      'in app.use() or on each route, or make the routers with { sensitive: true }.',
  );
}
