import { interceptResponse } from '@bylaw/core/http';
import { after, attempt, declaresJson, dropStaleHeaders } from '@bylaw/core/internal/http';
import { headOf, isBlob, isFetchResponse, refuseEncoded } from '@bylaw/core/internal/http';
import type { MaybePromise, RedactBody } from '@bylaw/core/internal/http';
import type { Next, ParameterizedContext } from 'koa';

/**
 * Runs the middleware downstream, and has its answer redacted once, in the first form that it takes.
 * That is `ctx.body` when they return, so that middleware upstream tags, wraps or compresses only
 * what the caller may see. If there is none by then, it is what is written to `ctx.res`.
 */
export function intercept(
  ctx: ParameterizedContext,
  redact: RedactBody,
  next: Next,
): Promise<unknown> {
  const release = interceptResponse(ctx.res, redact, (error) => ctx.onerror(error as Error));
  const finish = (): MaybePromise<void> =>
    ctx.respond === false || ctx.body == null ? undefined : after(redactBody(ctx, redact), release);
  return attempt(
    () => Promise.resolve(next()).then(finish),
    (error) => {
      discardBody(ctx);
      throw error;
    },
  ) as Promise<void>;
}

function redactBody(ctx: ParameterizedContext, redact: RedactBody): MaybePromise<void> {
  const { status, contentType, contentDisposition } = headOf(ctx.res);
  const head = { status, contentType, contentDisposition, isFinal: true };
  const body: unknown = ctx.body;
  // Before 3.3, Koa labels a Blob as binary whatever its own type is.
  const isJsonBlob = isBlob(body) && declaresJson({ ...head, contentType: body.type });
  if (isJsonBlob || declaresJson(head)) refuseEncoded(ctx.res);
  return after(redact(body, head), (redacted) => {
    if (redacted === ctx.body) return;
    dropStaleHeaders(ctx.res, body, redacted);
    if (isFetchResponse(redacted)) replaceResponse(ctx, redacted);
    else ctx.body = redacted;
    // Koa 2 resets the type with each body of data.
    if (contentType && contentType !== headOf(ctx.res).contentType)
      ctx.set('content-type', contentType);
  });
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

/** Takes away a body that was not redacted, in case middleware upstream swallows the error. */
function discardBody(ctx: ParameterizedContext): void {
  if (ctx.body == null || ctx.status >= 400) return;
  dropStaleHeaders(ctx.res, ctx.body, undefined);
  for (const name of ['content-type', 'content-encoding']) ctx.remove(name);
  ctx.body = undefined;
  ctx.status = 500;
}
