import { declaresJson, dropStaleMeasures, headOf, refuseEncoded } from '@bylaw/core/internal/http';
import { isBlob, isFetchResponse, type BodyHead } from '@bylaw/core/internal/http';
import type { Admission } from '@bylaw/core/http';
import type { ParameterizedContext } from 'koa';

/** Replaces `ctx.body` with what the caller may see, before any middleware upstream reads it. */
export async function filterBody(
  ctx: ParameterizedContext,
  filter: NonNullable<Admission['filter']>,
): Promise<void> {
  const head: BodyHead = { ...headOf(ctx.res), isFinal: true };
  const body: unknown = ctx.body;
  // Before 3.3, Koa labels a Blob as binary whatever its own type is.
  const isJsonBlob = isBlob(body) && declaresJson({ ...head, contentType: body.type });
  if (isJsonBlob || declaresJson(head)) refuseEncoded(ctx.res);
  // Each `await` costs a turn of the queue, and most bodies need none.
  let filtered = filter(body, head);
  if (filtered instanceof Promise) filtered = await filtered;
  if (filtered === ctx.body) return;

  dropStaleMeasures(ctx.res, body, filtered);
  if (isFetchResponse(filtered)) replaceResponse(ctx, filtered);
  else ctx.body = filtered;
  // Koa 2 resets the type with each body of data.
  if (head.contentType && head.contentType !== headOf(ctx.res).contentType)
    ctx.set('content-type', head.contentType);
}

/** Koa copies the head of each `Response` that it is given, over what the handler has set since. */
function replaceResponse(ctx: ParameterizedContext, response: Response): void {
  const { status, message, res } = ctx;
  const headers = res.getHeaders();
  ctx.body = response;
  ctx.status = status;
  ctx.message = message;
  if (res.headersSent) return;
  for (const name of response.headers.keys()) {
    const value = headers[name];
    if (value === undefined) res.removeHeader(name);
    else res.setHeader(name, value);
  }
}

/** Takes away a body that was not filtered, in case middleware upstream swallows the error. */
export function discardBody(ctx: ParameterizedContext): void {
  if (ctx.body == null || ctx.status >= 400) return;
  dropStaleMeasures(ctx.res, ctx.body, undefined);
  for (const name of ['content-type', 'content-encoding']) ctx.remove(name);
  ctx.body = undefined;
  ctx.status = 500;
}
