import type { Binding } from '@bylaw/core/http';
import { latestMount, routerPath, sentPath } from './private.js';
import type { RouteContext } from './types.js';

interface Parsed {
  body?: unknown;
}

/** @param prefix What koa-mount has taken off the path, if the app has said so. */
export function bindingFor(prefix?: string): Binding<RouteContext> {
  return {
    credentials: ({ state }): unknown => state.user ?? state.auth,
    message: (ctx) => ctx.req,
    path(ctx) {
      const before = prefix ?? mountPrefix(ctx);
      return before === '' ? routerPath(ctx) : `${before}/${routerPath(ctx)}`;
    },
    params: (ctx) => ctx.params,
    body: (ctx) => bodyHolders(ctx)[0]?.body,
  };
}

/** Parsers leave the body on Koa's request, on Node's (`patchNode`), or on both. */
function bodyHolders(ctx: RouteContext): Parsed[] {
  return [ctx.request as Parsed, ctx.req as Parsed].filter(({ body }) => body !== undefined);
}

export function restoreBody(ctx: RouteContext, restore: (body: unknown) => unknown): void {
  const holders = bodyHolders(ctx);
  const body = restore(holders[0]?.body);
  for (const holder of [ctx.request as Parsed, ...holders]) holder.body = body;
}

/**
 * koa-mount records only its latest prefix. So the prefix is known only where it accounts for the
 * path that was sent: an outer mount looks the same as a rewrite.
 */
function mountPrefix(ctx: RouteContext): string {
  const mount = latestMount(ctx);
  if (mount === undefined) return '';
  const [sent, path] = [sentPath(ctx), ctx.path];
  if (sent === mount + path || (sent === mount && path === '/')) return mount;
  const hasLeftMount = sent === path && sent.includes(mount);
  if (hasLeftMount) return '';
  throw new Error(
    `Bylaw cannot tell the whole path of a request that went through the mount "${mount}" and ` +
      'another mount or a rewrite. Give auth.statements the "prefix" that its mounts take off.',
  );
}
