import { METHODS } from 'node:http';
import type { RouteDescription, RouteEntry } from '@bylaw/core/http';
import { describeGuard, guardsAmong, routeEntry, UNKNOWN_PATH } from '@bylaw/core/internal/http';
import type { Application, Router } from 'express';
import { isMountedApp, mountsOf, pathsOf, routingOf, type Layer, type Routing } from './private.js';

/** A route, with its path and its guards as far as one router knows them. */
interface Found {
  readonly method: string;
  readonly path: string;
  readonly guards: readonly RouteDescription[];
  readonly ignoresCase: boolean;
}

/**
 * Lists the routes that an app or a router has so far, and what guards each.
 *
 * @example
 * console.table(inventory(app));
 */
export function inventory(app: Application | Router): RouteEntry[] {
  const routing = typeof app === 'function' ? routingOf(app) : undefined;
  if (!routing) throw new TypeError('inventory takes an Express app or router.');
  return routesIn(routing).map(({ method, path, guards }) => routeEntry(method, path, guards));
}

function routesIn({ stack, caseSensitive = false }: Routing): Found[] {
  const found: Found[] = [];
  const used: { mounts: string[]; guard: RouteDescription }[] = [];
  for (const layer of stack) {
    const guard = describeGuard(layer.handle);
    if (guard) used.push({ mounts: mountsOf(layer), guard });
    for (const route of routesOf(layer, !caseSensitive)) {
      // In other letter case, a request would pass the mount by and still find the route.
      const escapes = caseSensitive && route.ignoresCase;
      const outer = used.filter(({ mounts }) =>
        mounts.some((mount) => mount === '' || (!escapes && covers(mount, route.path))),
      );
      found.push({ ...route, guards: [...outer.map((one) => one.guard), ...route.guards] });
    }
  }
  return found;
}

function routesOf(layer: Layer, ignoresCase: boolean): Found[] {
  const { route, handle } = layer;
  if (route) {
    const methods = methodsOf(route.stack);
    return pathsOf(route.path).flatMap((path) =>
      methods.map((one) => ({ ...one, path, ignoresCase })),
    );
  }
  const routing = routingOf(handle);
  const hidden = { method: 'all', path: `/${UNKNOWN_PATH}`, guards: [], ignoresCase };
  const inner = routing ? routesIn(routing) : isMountedApp(layer) ? [hidden] : [];
  return mountsOf(layer).flatMap((mount) =>
    inner.map((one) => ({
      ...one,
      path: mount !== '' && one.path === '/' ? mount : mount + one.path,
      ignoresCase: mount === '' ? one.ignoresCase : ignoresCase,
    })),
  );
}

function methodsOf(stack: readonly Layer[]): Pick<Found, 'method' | 'guards'>[] {
  // A function of four parameters handles errors, not requests.
  const layers = stack.filter(({ handle }) => handle.length < 4);
  const answering = layers.filter(({ handle }) => !describeGuard(handle));
  const methods = new Set((answering.length > 0 ? answering : layers).map((one) => one.method));
  const found = [...methods].map((method) => ({
    method: method ?? 'all',
    guards: guardsAmong(
      layers.filter((one) => !one.method || one.method === method).map(({ handle }) => handle),
    ),
  }));
  // `app.all` adds the same functions for each method in turn.
  const isAll = METHODS.every((method) => methods.has(method.toLowerCase()));
  const isAlike = new Set(found.map(({ guards }) => JSON.stringify(guards))).size === 1;
  return isAll && isAlike ? [{ method: 'all', guards: found[0]?.guards ?? [] }] : found;
}

/** Whether every request for a route is sure to pass through what is mounted at `mount`. */
function covers(mount: string, path: string): boolean {
  const segments = path.split('/');
  return mount.split('/').every((segment, index) => {
    const other = segments[index];
    if (other === undefined || segment.includes('<')) return false;
    return segment === other || (/^:\w+$/.test(segment) && /^:?[\w.~-]+$/.test(other));
  });
}
