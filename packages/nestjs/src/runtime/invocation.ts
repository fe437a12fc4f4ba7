import type { Logger } from '@bylaw/core';
import type { Admission, RequestState } from '@bylaw/core/http';
import type { RedactBody, Trace } from '@bylaw/core/internal/http';
import type { ExecutionContext } from '@nestjs/common';
import type { Observable } from 'rxjs';
import { originalOf } from '../base/marks.js';
import { addToArguments, requestOf, type InterceptorKind } from '../base/nest-private.js';
import { isObject } from '../base/objects.js';
import type { BylawRequest } from '../base/options.js';
import type { GuardedPlan, HandlerPlan } from '../plan/types.js';

/** The steps in which transports differ. Each transport chooses them for a plan at start-up. */
export interface TransportSteps {
  /** Finds the request among Nest's arguments, or makes a call of them. */
  readonly read: (context: ExecutionContext) => BylawRequest;
  /** Runs before the method's other interceptors, even if the handler is open. */
  readonly interceptor?: object | undefined;
  /** Whether the result is redacted as a property of another object, even if the handler is open. */
  readonly givesProperty?: (request: BylawRequest) => boolean;
  /** Runs in the guard, once the caller has been let in. */
  readonly onAdmitted?: (invocation: GuardedInvocation) => void;
  /** Runs around the pipes and the handler. */
  readonly around?: (
    invocation: GuardedInvocation,
    run: () => Observable<unknown>,
  ) => Observable<unknown>;
  /** Redacts one result of the handler. It may give a promise, or `DROPPED`. */
  readonly redact: (invocation: Invocation, value: unknown) => unknown;
  /** Whether the result is sent whole, with no schema or template that could cut a cycle in it. */
  readonly sendsWhole?: (invocation: Invocation) => boolean;
  /** Runs before an error goes on to Nest's exception filters. */
  readonly onError?: (invocation: Invocation) => void;
  /** Makes the exception for a refusal, where the transport does not show an `HttpException`. */
  readonly toException?: (body: object) => Error;
  /** Where to log the mistakes that only a request shows. */
  readonly logger?: Logger;
}

/** Carries out one plan, and holds what is learnt about its handler while the app runs. */
export interface Executor extends TransportSteps {
  readonly plan: HandlerPlan;
  /** The depth of the innermost interceptor that has been seen to wrap or rename a result. */
  reshapedAt: number;
  readonly warned: Set<string>;
}

export function createExecutor(plan: HandlerPlan, steps: TransportSteps): Executor {
  return { ...steps, plan, reshapedAt: 0, warned: new Set() };
}

/** The executors of one app, by their original method, which classes and transports can share. */
export type Executors = Map<object, readonly Executor[]>;

export function findExecutor(all: Executors, context: ExecutionContext): Executor | undefined {
  return all
    .get(originalOf(context.getHandler()))
    ?.find(({ plan }) => plan.type === context.getClass() && plan.transport === context.getType());
}

export function warnOnce(
  executor: Executor,
  topic: string,
  line: string,
  logger = executor.logger,
): void {
  if (!executor.warned.has(topic)) logger?.warn(`${executor.plan.label}: ${line}`);
  executor.warned.add(topic);
}

/** One request or call on its way through a handler that is guarded, or that gives a property. */
export interface Invocation {
  readonly plan: HandlerPlan;
  readonly executor: Executor;
  readonly context: ExecutionContext;
  readonly request: BylawRequest;
  /** What the step of that name answered. */
  readonly givesProperty?: boolean;
  admission?: Admission;
  /** What redaction did to the handler's latest result. */
  trace?: Trace;
  /** Stops redacting what is written to an HTTP response. Fastify's schema needs the trace. */
  stopIntercepting?: (trace?: Trace) => void;
  /** Set once `handlerInterceptor` runs, so that a wrapper of the method does nothing. */
  isIntercepted?: true;
  /** How many of the app's interceptors the request has entered, and the kind of the last. */
  depth: number;
  innermost?: InterceptorKind;
  /** The redacted result, as it last left one of Bylaw's interceptors. */
  result?: { readonly value: unknown };
}

export interface GuardedInvocation extends Invocation {
  readonly plan: GuardedPlan;
}

export function isGuarded(invocation: Invocation | undefined): invocation is GuardedInvocation {
  return invocation?.plan.kind === 'guarded';
}

/** The redaction of the handler's own guards. An open handler has none. */
export function ownRedactionOf(invocation: Invocation): RedactBody | undefined {
  return isGuarded(invocation) ? admissionOf(invocation).filter : undefined;
}

export function hasRedaction(invocation: Invocation): boolean {
  return ownRedactionOf(invocation) !== undefined || invocation.givesProperty === true;
}

/** Throws for a request that came past the guards without a decision. */
export function admissionOf({ admission, plan }: Invocation): Admission {
  if (admission) return admission;
  throw new Error(`${plan.label}: its guards were replaced, and Bylaw's did not run.`);
}

const RECORD = Symbol.for('@bylaw/nestjs/record');

/** What a guard records on a request or a call. Most open handlers have no invocation. */
interface GuardRecord {
  readonly context: ExecutionContext;
  readonly invocation: Invocation | undefined;
}

/** Replaces any earlier record, because `next()` can take one request to a second route. */
export function startInvocation(executor: Executor, context: ExecutionContext): void {
  const { plan } = executor;
  const request: BylawRequest & { [RECORD]?: GuardRecord } = executor.read(context);
  const givesProperty = executor.givesProperty?.(request) ?? false;
  const invocation =
    plan.kind === 'guarded' || givesProperty
      ? { plan, executor, context, request, givesProperty, depth: 0 }
      : undefined;
  if (plan.transport === 'http') request[RECORD] = { context, invocation };
  // The arguments are all that the guards and interceptors of a call have in common.
  else addToArguments(context, { [RECORD]: { context, invocation } });
}

/** Reads the record from any value. Its key is a symbol, so no client can have sent it. */
export function recordOn(value: unknown): GuardRecord | undefined {
  return isObject(value) ? (value as { [RECORD]?: GuardRecord })[RECORD] : undefined;
}

export function recordOf(context: ExecutionContext): GuardRecord | undefined {
  const isHttp = context.getType() === 'http';
  return recordOn(isHttp ? requestOf(context) : context.getArgs<unknown[]>().findLast(recordOn));
}

export function invocationOf(context: ExecutionContext): Invocation | undefined {
  return recordOf(context)?.invocation;
}

/** What the parameter decorators give. */
export function stateOf(context: ExecutionContext): RequestState | undefined {
  const invocation = invocationOf(context);
  // Outside HTTP, what Nest takes for the request can be a client's payload.
  const request = context.getType() === 'http' ? requestOf(context) : invocation?.request;
  return request?.bylaw ?? (isGuarded(invocation) ? admissionOf(invocation).state : undefined);
}

export function handlerName(context: ExecutionContext): string {
  return `${context.getClass().name}.${context.getHandler().name}`;
}
