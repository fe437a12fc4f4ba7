// The guard checks a body as the client sent it. This checks it again as the handler will get it.
import { isDeepStrictEqual } from 'node:util';
import { ForbiddenError, RequestError } from '@bylaw/core';
import { after, attempt, mapInTurn, snapshotBody } from '@bylaw/core/internal/http';
import type { PipeTransform } from '@nestjs/common';
import { switchMap, type Observable } from 'rxjs';
import { markFromBylaw } from '../base/marks.js';
import type { Fields } from '../base/objects.js';
import { admissionOf, warnOnce } from '../runtime/invocation.js';
import { pipeStore } from '../runtime/property-filter.interceptor.js';
import { toObservable } from '../runtime/streams.js';
import type { RouteInvocation } from './pipeline.js';

interface PipedBody {
  readonly invocation: RouteInvocation;
  /** The body without the properties that a replace keeps, and with each key that has been piped. */
  body: unknown;
  /** The body as the pipes got it, with those properties. */
  readonly restored: unknown;
  /** Nest resolves parameters side by side, but a request has room for one check at a time. */
  queue: Promise<unknown>;
}

/** Keeps a copy of the body that the guard has just checked, if the request is a write. */
export function noteCheckedBody(invocation: RouteInvocation, hasInterceptors: boolean): void {
  const { plan, request } = invocation;
  const { state, restore, resource = plan.declared.served?.resource } = admissionOf(invocation);
  // Where nothing is loaded, statements check a body without working out a change.
  const isWrite = state.change ?? (plan.options.bulk === true || (state.grant && !state.target));
  if (!isWrite || (plan.options.body && !state.grant)) return;
  // A closed resource only has relations taken out, which a strict `ValidationPipe` would refuse.
  if (restore && resource?.closed && plan.descriptions.length === 1)
    request.body = restore(request.body);
  invocation.checked = { body: snapshotBody(request.body) };
  // With no interceptor and no `@Body()`, this is the last step before the handler reads the body.
  if (restore && !hasInterceptors && plan.bodyParameters.length === 0) {
    invocation.beforePipes = { body: request.body };
    request.body = restore(request.body);
  }
}

/** Checks a body again if the app has changed it, and puts back what a replace keeps. */
function recheck(invocation: RouteInvocation, body: unknown): unknown {
  const { plan, executor, request, checked } = invocation;
  const copy = snapshotBody(body);
  const isSame = copy === undefined || isDeepStrictEqual(copy, checked?.body);
  if (!isSame) invocation.changedBody = copy;
  const admission = attempt(
    () => (isSame ? admissionOf(invocation) : plan.admit(request)),
    (error) => {
      if (error instanceof RequestError && [400, 403].includes(error.status))
        warnOnce(executor, 'pipes', adviceOn(error));
      throw error;
    },
  );
  return after(admission, ({ restore }) => (restore ? restore(body) : body));
}

/** The same for one `@Body(key)`, whose `value` is checked together with those before it. */
function recheckParameter(
  write: Pick<PipedBody, 'invocation' | 'body'>,
  value: unknown,
  key?: string,
): unknown {
  if (!key) return recheck(write.invocation, value);
  const fields = write.body as Fields | undefined;
  if (fields?.[key] !== value) write.body = { ...fields, [key]: value };
  const checked = recheck(write.invocation, write.body);
  return after(checked, (body) => (body as Fields | undefined)?.[key]);
}

/** The client's own body had passed, so the client cannot tell why it was refused. */
function adviceOn(error: RequestError): string {
  const properties = error instanceof ForbiddenError ? error.properties : [];
  const names = properties.map((name) => JSON.stringify(name)).join(', ') || 'a value';
  return (
    `a write was refused for ${names}, which a pipe or an interceptor had set, and not the client. ` +
    "Look for a default or a @Transform in the DTO, and set the server's own values in the handler."
  );
}

/** Checks the body as the interceptors leave it, and then runs the pipes and the handler. */
export function withCheckedBody(
  invocation: RouteInvocation,
  run: () => Observable<unknown>,
): Observable<unknown> {
  const { plan, request, checked } = invocation;
  if (!checked) return run();
  // An interceptor that retries comes here again, with the kept properties already in place.
  const { body } = (invocation.beforePipes ??= { body: request.body });
  const hasPipes = plan.bodyParameters.length > 0;
  return toObservable(recheck(invocation, body)).pipe(
    switchMap((restored) => {
      request.body = hasPipes ? body : restored;
      const piped: PipedBody = { invocation, body, restored, queue: Promise.resolve() };
      return hasPipes ? pipeStore.run(piped, run) : run();
    }),
  );
}

/**
 * The last pipe of every `@Body()`. Kept properties go back only here, since `ValidationPipe` would
 * strip them or name them in a 400.
 */
export const bodyPipe = markFromBylaw<PipeTransform>({
  transform(value: unknown, { data: key }) {
    const write = pipeStore.getStore() as PipedBody | undefined;
    if (!write) return value;
    write.queue = write.queue.then(() => recheckParameter(write, value, key));
    return write.queue.then((checked) => {
      // Nest has read every parameter by this time, so no pipe will see the kept properties.
      write.invocation.request.body = write.restored;
      return checked;
    });
  },
});

/** Does the work of `bodyPipe` on a handler's arguments, for a route that has no interceptor. */
export function checkArguments(invocation: RouteInvocation, args: unknown[]): unknown {
  const { plan, request } = invocation;
  const { restore } = admissionOf(invocation);
  if (!invocation.checked || plan.bodyParameters.length === 0) return undefined;
  const { body } = request;
  const write = { invocation, body };
  const checked = mapInTurn(plan.bodyParameters, ({ index, data: key }) =>
    after(recheckParameter(write, args[index], key), (value) => void (args[index] = value)),
  );
  return after(checked, () => {
    if (restore) request.body = restore(body);
  });
}
