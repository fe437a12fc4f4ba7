import { METHODS } from 'node:http';
import type { RouteDescription, RouteEntry } from '@bylaw/core/http';
import { describeGuard, guardsAmong, routeEntry, UNKNOWN_PATH } from '@bylaw/core/internal/http';
import { isMount, routerOf, type Layer, type Router } from './private.js';

/**
 * Lists the routes that an app or a router of @koa/router has so far, and what guards each.
 *
 * @param options.prefix Where koa-mount has put the app, which neither of them records.
 * @example
 * console.table(inventory(app));
 */
export function inventory(
  app: { readonly middleware: readonly unknown[] } | { readonly stack: readonly unknown[] },
  { prefix = '' }: { readonly prefix?: string } = {},
): RouteEntry[] {
  if (typeof prefix !== 'string' || !/^(?:\/|$)/.test(prefix)) {
    throw new TypeError('inventory: "prefix" must be a path that starts with "/", or empty.');
  }
  const mount = prefix.replace(/\/$/, '');
  const { stack, middleware } = Object(app) as Record<string, unknown>;
  if (Array.isArray(stack)) return routesIn(app as Router, mount, []);
  if (!Array.isArray(middleware)) throw new TypeError('inventory takes a Koa app or a router.');

  const guards: RouteDescription[] = [];
  return middleware.flatMap((one: unknown) => {
    const guard = describeGuard(one);
    if (guard) guards.push(guard);
    const router = routerOf(one);
    if (router) return routesIn(router, mount, guards);
    return isMount(one) ? routeEntry('all', `${mount}/${UNKNOWN_PATH}`, guards) : [];
  });
}

function routesIn(router: Router, mount: string, outer: readonly RouteDescription[]): RouteEntry[] {
  return router.stack.flatMap((route, index) => {
    // An exclusive router runs one layer, and so nothing from `router.use`.
    const used = (router.exclusive ? [] : router.stack.slice(0, index))
      .filter((layer) => layer.methods.length === 0 && covers(layer, route))
      .flatMap(({ stack }) => stack.flatMap((one) => describeGuard(one) ?? []));
    const guards = [...outer, ...used, ...guardsAmong(route.stack)];
    const own = typeof route.path === 'string' ? route.path : `<${String(route.path)}>`;
    const path = mount !== '' && own === '/' ? mount : mount + own;
    return methodsOf(route).map((method) => routeEntry(method, path, guards));
  });
}

function methodsOf({ methods }: Layer): readonly string[] {
  if (METHODS.every((method) => methods.includes(method))) return ['all'];
  // The router adds HEAD to each GET.
  return methods.includes('GET') ? methods.filter((method) => method !== 'HEAD') : methods;
}

/** Whether every request for a route is sure to pass a layer of `router.use`, in any letter case. */
function covers(layer: Layer, route: Layer): boolean {
  const { path, opts } = route;
  if (typeof path !== 'string') return layer.match('/') && layer.match('/-/-');
  // Without its optional parts too.
  return [path.replace(/[{}]/g, ''), path.replace(/\{.*\}/, '')]
    .flatMap((one) => (opts.sensitive ? one : [one.toLowerCase(), one.toUpperCase()]))
    .every((one) => layer.match(one));
}
