import type { ParameterizedContext } from 'koa';

/** `mountPath` comes from koa-mount. @koa/router prefers `newRouterPath` to `path`. */
type Routed = ParameterizedContext & { mountPath?: string; newRouterPath?: string };

/** The path that a router will act on, with `prefix` or else what koa-mount has taken off. */
export function routedPath(ctx: Routed, prefix: string | undefined): string {
  const path = ctx.newRouterPath || ctx.path;
  const before = prefix ?? mountPrefix(ctx);
  return before === '' ? path : `${before}/${path}`;
}

/**
 * koa-mount records only its latest prefix, and leaves it there afterwards. So the prefix is known
 * only where it accounts for the path that was sent: an outer mount looks the same as a rewrite.
 */
function mountPrefix({ mountPath, path, request, originalUrl }: Routed): string {
  if (mountPath === undefined) return '';
  // Through Koa's own getter, so that both paths come from one parser.
  const sent = Reflect.get(request, 'path', { req: { url: originalUrl } });
  if (sent === mountPath + path || (sent === mountPath && path === '/')) return mountPath;
  const hasLeft = sent === path && sent.includes(mountPath);
  if (hasLeft) return '';
  throw new Error(
    `Bylaw cannot tell the whole path of a request that went through the mount "${mountPath}" and ` +
      'another mount or a rewrite. Give auth.statements the "prefix" that its mounts take off.',
  );
}
