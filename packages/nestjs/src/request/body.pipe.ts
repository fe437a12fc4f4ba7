import { AsyncLocalStorage } from 'node:async_hooks';
import { isDeepStrictEqual } from 'node:util';
import { ForbiddenError } from '@bylaw/core';
import { snapshotBody } from '@bylaw/core/internal/http';
import type { PipeTransform } from '@nestjs/common';
import { from, switchMap, type Observable } from 'rxjs';
import { own } from '../routes/mark.js';
import { admissionOf, type Visit } from './visit.js';

interface Write {
  readonly visit: Visit;
  /** The body as the pipes get it, without the properties that a replace keeps. */
  readonly body: unknown;
  /** The same, with them. */
  readonly settled: unknown;
  /** Nest resolves parameters side by side, but a request has room for one check at a time. */
  queue: Promise<unknown>;
}

/** A pipe is not told which request it serves. */
const current = new AsyncLocalStorage<Write | undefined>();

/** Checks a body again if the app has reworked it, and puts back what a replace keeps. */
async function settle(visit: Visit, body: unknown): Promise<unknown> {
  let admission = admissionOf(visit);
  const reworked = snapshotBody(body);
  if (reworked !== undefined && !isDeepStrictEqual(reworked, visit.checked?.body)) {
    visit.reworked = reworked;
    try {
      admission = await visit.route.pipeline.admit(visit.request);
    } catch (error) {
      if (error instanceof ForbiddenError) visit.route.warn?.('pipes', adviceOn(error));
      throw error;
    }
  }
  return admission.restore ? admission.restore(body) : body;
}

/** The client's own body had passed, so it cannot tell why it was refused. */
function adviceOn({ properties }: ForbiddenError): string {
  const names = properties.map((name) => JSON.stringify(name)).join(', ') || 'a value';
  return (
    `a write was refused for ${names}, which a pipe or an interceptor had set, and not the client. ` +
    "Look for a default or a @Transform in the DTO, and set the server's own values in the handler."
  );
}

/** Runs the pipes and the handler so that the body they end up with is a checked one. */
export function withCheckedBody(visit: Visit, run: () => Observable<unknown>): Observable<unknown> {
  // A request that a handler makes to its own app, as Fastify's `inject` does, inherits the store.
  if (!visit.checked) return current.getStore() ? current.run(undefined, run) : run();
  const { request, route } = visit;
  // An interceptor that retries comes here again, with the kept properties already in place.
  const { body } = (visit.piped ??= { body: request.body });
  return from(settle(visit, body)).pipe(
    switchMap((settled) => {
      request.body = route.takesBody ? body : settled;
      if (!route.takesBody) return run();
      return current.run({ visit, body, settled, queue: Promise.resolve() }, run);
    }),
  );
}

/**
 * The last pipe of every `@Body()`. Kept properties go back only here, since `ValidationPipe` would
 * strip them or name them in a 400.
 */
export const bodyPipe = own<PipeTransform>({
  async transform(value: unknown, { data: key }) {
    const write = current.getStore();
    if (!write) return value;
    const { visit, body, settled } = write;
    const whole = key ? withKey(body, key, value) : value;
    write.queue = write.queue.then(() => settle(visit, whole));
    const result = await write.queue;
    // Nest has read every parameter by now, so no pipe will see this.
    visit.request.body = settled;
    return key ? (result as Record<string, unknown> | undefined)?.[key] : result;
  },
});

function withKey(body: unknown, key: string, value: unknown): unknown {
  const fields = body as Record<string, unknown> | undefined;
  return fields?.[key] === value ? body : { ...fields, [key]: value };
}

/** Does the work of `bodyPipe` on a handler's arguments, for a route that has no interceptor. */
export async function checkArguments(visit: Visit, args: unknown[]): Promise<void> {
  const { body } = visit.request;
  const { restore } = admissionOf(visit);
  for (const { index, data: key } of visit.route.bodyParameters) {
    const result = await settle(visit, key ? withKey(body, key, args[index]) : args[index]);
    args[index] = key ? (result as Record<string, unknown> | undefined)?.[key] : result;
  }
  if (restore) visit.request.body = restore(body);
}
