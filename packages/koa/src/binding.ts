import type { Binding } from '@bylaw/core/http';
import { routedPath } from './path.js';
import type { RouteContext } from './types.js';

interface Parsed {
  body?: unknown;
}

export const binding: Binding<RouteContext> = {
  credentials: ({ state }): unknown => state.user ?? state.auth,
  message: (ctx) => ctx.req,
  path: (ctx) => routedPath(ctx, undefined),
  params: (ctx) => ctx.params,
  body: parsedBody,
};

/** Parsers leave the body on Koa's request, on Node's (`patchNode`), or on both. */
function holders(ctx: RouteContext): Parsed[] {
  return [ctx.request as Parsed, ctx.req as Parsed].filter(({ body }) => body !== undefined);
}

function parsedBody(ctx: RouteContext): unknown {
  return holders(ctx)[0]?.body;
}

export function restoreBody(ctx: RouteContext, restore: (body: unknown) => unknown): void {
  const body = restore(parsedBody(ctx));
  for (const holder of [ctx.request as Parsed, ...holders(ctx)]) holder.body = body;
}
