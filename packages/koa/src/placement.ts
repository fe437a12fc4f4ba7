import type { Middleware, ParameterizedContext } from 'koa';

/** A route of @koa/router, or with no methods what `router.use` adds. */
export interface Layer {
  readonly path: string | RegExp;
  readonly opts: { readonly sensitive?: boolean };
  readonly methods: readonly string[];
  readonly stack: readonly unknown[];
  match(path: string): boolean;
}

/**
 * @koa/router matches a prefix in any letter case for its routes, but in only one for `router.use`.
 * A guard cannot refuse a request that skips it, so it fails the others until the app is fixed.
 */
export function checkPlacement(ctx: ParameterizedContext, guard: Middleware): void {
  const { matched } = ctx as { matched?: unknown };
  const layers = (Array.isArray(matched) ? matched : []) as Partial<Layer>[];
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
