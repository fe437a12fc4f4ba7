// How a result is redacted on its way out. With two interceptors of the app, Nest's list is:
//
//   checkpoint, the app's first, checkpoint, the app's second, handlerInterceptor, the handler
//
// `handlerInterceptor` redacts what the handler returns, and each checkpoint what the interceptor
// after it has answered instead. Both use the `redact` step of the handler's transport. An HTTP
// route for which the app has no interceptor gets none of these: see http/method-wrapper.ts.
import { AsyncLocalStorage } from 'node:async_hooks';
import { originOf } from '@bylaw/core/internal/http';
import { Injectable } from '@nestjs/common';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { catchError, concatMap, defer, filter, identity, map, pipe, tap } from 'rxjs';
import type { Observable, OperatorFunction } from 'rxjs';
import { FROM_BYLAW, markFromBylaw } from '../base/marks.js';
import { kindOf, type InterceptorKind } from '../base/nest-private.js';
import { isObject } from '../base/objects.js';
import { explainOverflow, refuseCycle } from './cycles.js';
import { rethrow } from './exceptions.js';
import { hasRedaction, invocationOf, isGuarded, type Invocation } from './invocation.js';
import { redactSerialized } from './serializer.js';
import { DROPPED, toObservable } from './streams.js';

/**
 * Sees to it that nothing leaves a guarded route undecided or unredacted. `BylawModule` installs it
 * wherever the app has interceptors; naming it again changes nothing.
 */
@Injectable()
export class PropertyFilterInterceptor implements NestInterceptor {
  /** @internal */
  static readonly [FROM_BYLAW] = true;

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    return checkpoint('other', context, next);
  }
}

/** A `PropertyFilterInterceptor` that knows which kind of interceptor comes after it. */
export function checkpointBefore(interceptor: object): NestInterceptor {
  const kind = kindOf(interceptor);
  return markFromBylaw({ intercept: (context, next) => checkpoint(kind, context, next) });
}

/** A pipe is not told which request it serves, so the `around` step can leave that here. */
export const pipeStore = new AsyncLocalStorage<object | undefined>();

/** A request that a handler makes to its own app, as Fastify's `inject` does, inherits the store. */
function withEmptyStore<T>(run: () => T): T {
  return pipeStore.getStore() ? pipeStore.run(undefined, run) : run();
}

/** Redacts before an interceptor can wrap the result, or rename or drop what the rules read. */
export const handlerInterceptor = markFromBylaw<NestInterceptor>({
  intercept(context, next) {
    const invocation = invocationOf(context);
    const run = (): Observable<unknown> => next.handle();
    if (!invocation) return withEmptyStore(run);
    invocation.isIntercepted = true;
    const { plan, executor } = invocation;
    const around = (): Observable<unknown> | undefined =>
      isGuarded(invocation) ? executor.around?.(invocation, run) : undefined;
    const results = defer(() => withEmptyStore(() => around() ?? run())).pipe(
      catchError((error) => rethrow(error, context)),
    );
    // A cache next to the handler stores the whole result, and its checkpoint redacts each copy.
    if (invocation.innermost === 'cache') return results;
    // A call goes on even so, since a subscription can outlive this version of the policy.
    if (!hasRedaction(invocation) && plan.transport === 'http') return results;
    return results.pipe(redactEach(invocation), checkIfLast(invocation, invocation.depth === 0));
  },
});

/** Redacts each value as soon as it comes, keeps their order, and notes the last that went out. */
export function redactEach(
  invocation: Invocation,
  redact = (value: unknown) => invocation.executor.redact(invocation, value),
): OperatorFunction<unknown, unknown> {
  return pipe(
    map(redact),
    concatMap(toObservable),
    filter((value) => value !== DROPPED),
    tap((value) => (invocation.result = { value })),
  );
}

/** A cycle of relations is left for the app's interceptors to cut, so it is looked for after them. */
function checkIfLast(invocation: Invocation, isLast: boolean): OperatorFunction<unknown, unknown> {
  const isWhole = isLast && invocation.executor.sendsWhole?.(invocation);
  return isWhole ? tap((value) => refuseCycle(invocation, value)) : identity;
}

function checkpoint(
  kind: InterceptorKind,
  context: ExecutionContext,
  next: CallHandler,
): Observable<unknown> {
  const invocation = invocationOf(context);
  if (!invocation && context.getType() !== 'http') return next.handle();
  const refusals = catchError((error) => rethrow(error, context));
  if (!invocation || !hasRedaction(invocation)) return next.handle().pipe(refusals);
  const { plan, executor } = invocation;
  const depth = ++invocation.depth;
  invocation.innermost = kind;

  function redactAnswer(invocation: Invocation, value: unknown): unknown {
    if (kind === 'cache' && invocation.depth === depth) invocation.result = undefined;
    if (invocation.result && !isSubstitute(invocation, value)) {
      const before = invocation.result.value;
      if (depth > executor.reshapedAt && isReshaped(before, value)) executor.reshapedAt = depth;
      return kind === 'serializer' ? redactSerialized(before, value, invocation) : value;
    }
    if (executor.reshapedAt < depth) return executor.redact(invocation, value);
    // It may be another caller's response, and Bylaw cannot find the resource in its new shape.
    throw new Error(
      `${plan.label}: an interceptor answered in place of the handler, with a response that was ` +
        'wrapped or renamed and cannot be filtered. Make a cache the last interceptor of its route.',
    );
  }
  return next.handle().pipe(
    redactEach(invocation, (value) => redactAnswer(invocation, value)),
    checkIfLast(invocation, depth === 1),
    kind === 'serializer' ? catchError((error) => explainOverflow(invocation, error)) : identity,
    // If an outer interceptor answers an error with a value, that value is yet to be redacted.
    tap({ error: () => (invocation.result = undefined) }),
    refusals,
  );
}

/**
 * Whether an interceptor has let the handler run, and then put something else in place of its
 * result: the loaded object, or what was redacted for an earlier request.
 */
function isSubstitute(invocation: Invocation, value: unknown): boolean {
  if (value === invocation.result?.value || !isObject(value)) return false;
  if (value === invocation.admission?.state.target) return true;
  return originOf(value) !== undefined && !invocation.trace?.origins.has(value);
}

/** Whether `after` is of another type than `before`, or has a name where `before` has none. */
function isReshaped(before: unknown, after: unknown): boolean {
  return typeof before !== typeof after || addsNames(before, after, new Set());
}

function addsNames(before: unknown, after: unknown, seen: Set<object>): boolean {
  if (before === after || !isObject(after) || ArrayBuffer.isView(after)) return false;
  if (!isObject(before)) return Object.keys(after).length > 0;
  if (seen.has(after)) return false;
  seen.add(after);
  return Object.entries(after).some(
    ([name, value]) =>
      value !== undefined && (!Object.hasOwn(before, name) || addsNames(before[name], value, seen)),
  );
}
