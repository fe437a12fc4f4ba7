import { dropStaleMeasures, type Admission, type ResponseHead } from '@bylaw/core/http';
import type { ParameterizedContext } from 'koa';

/** Replaces `ctx.body` with what the caller may see, before any middleware upstream reads it. */
export async function filterBody(
  ctx: ParameterizedContext,
  filter: NonNullable<Admission['filter']>,
): Promise<void> {
  const head: ResponseHead = {
    status: ctx.status,
    contentType: header(ctx, 'content-type'),
    contentDisposition: header(ctx, 'content-disposition'),
  };
  // Each `await` costs a turn of the queue, and most bodies need none.
  let body = readableBody(ctx, head);
  if (body instanceof Promise) body = await body;
  let filtered = filter(body, head);
  if (filtered instanceof Promise) filtered = await filtered;
  if (filtered === ctx.body) return;

  dropStaleMeasures(ctx.res, body, filtered);
  ctx.body = filtered;
  // Koa 2 resets the type with each body of data.
  if (head.contentType && head.contentType !== header(ctx, 'content-type'))
    ctx.set('content-type', head.contentType);
}

/** Takes away a body that was not filtered, in case middleware upstream swallows the error. */
export function discardBody(ctx: ParameterizedContext): void {
  if (ctx.body == null || ctx.status >= 400) return;
  dropStaleMeasures(ctx.res, ctx.body, undefined);
  for (const name of ['content-type', 'content-encoding']) ctx.remove(name);
  ctx.body = undefined;
  ctx.status = 500;
}

function readableBody(ctx: ParameterizedContext, head: ResponseHead): unknown {
  const body: unknown = ctx.body;
  const exempt = head.status >= 400 || /^\s*attachment/i.test(head.contentDisposition ?? '');
  if (exempt || !/^[^;]*[/+]json\s*(?:;|$)/i.test(head.contentType ?? '')) return body;

  const encoding = header(ctx, 'content-encoding') ?? 'identity';
  if (encoding !== 'identity') {
    throw new Error(
      `Bylaw cannot filter JSON that is already encoded as ${encoding}. ` +
        'Mount compression before the guard, or give the route `filter: false`.',
    );
  }
  // Koa 3 streams these two, but `Response.json(data)` is only another way to send data.
  const whole = body instanceof Blob || body instanceof Response;
  return whole ? body.arrayBuffer().then((bytes) => Buffer.from(bytes)) : body;
}

function header(ctx: ParameterizedContext, name: string): string | undefined {
  return ctx.res.getHeader(name)?.toString();
}
