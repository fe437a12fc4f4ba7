// All that this adapter uses of Koa, @koa/router and koa-mount and that they do not document.
// test/private.test.ts names each part that a release of one of them changes.
import type { ParameterizedContext } from 'koa';

/** A route of @koa/router, or with no methods what `router.use` adds. */
export interface Layer {
  readonly path: string | RegExp;
  readonly opts: { readonly sensitive?: boolean };
  readonly methods: readonly string[];
  readonly stack: readonly unknown[];
  match(path: string): boolean;
}

export interface Router {
  readonly stack: readonly Layer[];
  readonly exclusive?: boolean;
}

/** The router behind what `router.routes()` gives. */
export function routerOf(middleware: unknown): Router | undefined {
  return (middleware as { router?: Router }).router;
}

/** The layers that match a request. Another router may keep something else under this name. */
export function matchedLayers({ matched }: ParameterizedContext): Partial<Layer>[] {
  return Array.isArray(matched) ? (matched as Partial<Layer>[]) : [];
}

/** The path that @koa/router will match. */
export function routerPath(ctx: ParameterizedContext): string {
  return (ctx.newRouterPath as string | undefined) || ctx.path;
}

/** The prefix of the latest koa-mount that a request has entered, even if it has left it again. */
export function latestMount(ctx: ParameterizedContext): string | undefined {
  return ctx.mountPath as string | undefined;
}

/** koa-mount keeps its prefix and its app in a closure. Only its source gives it away. */
export function isMount(middleware: unknown): boolean {
  return /\.mountPath\s*=[^=]/.test(String(middleware));
}

/** The path as the client sent it. Koa's own getter parses it, as it does `ctx.path`. */
export function sentPath({ request, originalUrl }: ParameterizedContext): string {
  return Reflect.get(request, 'path', { req: { url: originalUrl } });
}
