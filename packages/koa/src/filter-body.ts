import { declaresJson, dropStaleMeasures, headOf, refuseEncoded } from '@bylaw/core/internal/http';
import type { Admission } from '@bylaw/core/http';
import type { ParameterizedContext } from 'koa';

/** Replaces `ctx.body` with what the caller may see, before any middleware upstream reads it. */
export async function filterBody(
  ctx: ParameterizedContext,
  filter: NonNullable<Admission['filter']>,
): Promise<void> {
  const head = headOf(ctx.res);
  const body: unknown = ctx.body;
  if (declaresJson(head)) refuseEncoded(ctx.res);
  // Each `await` costs a turn of the queue, and most bodies need none.
  let filtered = filter(body, head);
  if (filtered instanceof Promise) filtered = await filtered;
  if (filtered === ctx.body) return;

  dropStaleMeasures(ctx.res, body, filtered);
  ctx.body = filtered;
  // Koa 2 resets the type with each body of data.
  if (head.contentType && head.contentType !== headOf(ctx.res).contentType)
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
