import type { Admission } from '@bylaw/core/http';
import type { interceptReply, Trace } from '@bylaw/core/internal/http';
import type { ExecutionContext } from '@nestjs/common';
import type { BylawRequest } from '../options.js';
import type { Neighbour } from '../response/checkpoint.interceptor.js';
import type { GuardedRoute } from '../routes/table.js';

const VISIT = Symbol.for('@bylaw/nestjs/visit');

export type Release = ReturnType<typeof interceptReply>;

/** One request on its way through one guarded route. */
export interface Visit {
  readonly route: GuardedRoute;
  readonly request: BylawRequest;
  admission?: Admission;
  /** In a call: the version of the policy when it began. */
  readonly version?: string | undefined;
  /** What the app's `credentials` and `target` gave, so that a second check asks neither again. */
  answers?: Map<unknown, unknown>;
  /** On a write: the body as the guard checked it, and as it reached the pipes. */
  checked?: { readonly body: unknown };
  piped?: { readonly body: unknown };
  /** Stands in for the request's body when it is checked again. */
  reworked?: unknown;
  /** Stops the filtering of what is written to the response directly. */
  release?: Release;
  /** What the filter did to the handler's latest result. */
  trace?: Trace;
  /** Set once the handler's interceptor has taken over from its wrapper. */
  intercepted?: true;
  /** How many of the app's interceptors the request has entered, and the kind of the last. */
  depth: number;
  innermost?: Neighbour;
  /** The filtered result, as it last left a checkpoint. */
  result?: { readonly value: unknown };
}

/** One property, since adding any to Express's request is slow. An open route has no visit. */
type Carrier = BylawRequest & {
  [VISIT]?: { readonly context: ExecutionContext; readonly visit: Visit | undefined };
};

/** Outside HTTP it is found by a symbol, which no client can send. */
function carrierOf(context: ExecutionContext): Partial<Carrier> | undefined {
  if (context.getType() === 'http') return context.getArgByIndex<Carrier>(0);
  return context
    .getArgs<unknown[]>()
    .findLast((one): one is Carrier => typeof one === 'object' && one !== null && VISIT in one);
}

/** Always starts afresh, because `next()` can take one request to a second route. */
export function openVisit(context: ExecutionContext, route: GuardedRoute | undefined): void {
  const request = context.getArgByIndex<Carrier>(0);
  request[VISIT] = { context, visit: route && { route, request, depth: 0 } };
}

/** Leaves the visit of a call among Nest's arguments, all that its enhancers have in common. */
export function openCall(context: ExecutionContext, visit: Visit | undefined): void {
  const args = context.getArgs<unknown[]>();
  const carrier = { [VISIT]: { context, visit } };
  const type = context.getType<string>();
  // Nest counts a resolver's arguments, but the last of them is made anew for each field.
  if (type === 'graphql') Object.assign(args.at(-1) as object, carrier);
  // It reads a gateway's pattern from the end, and a gRPC call from the third place.
  else if (type === 'ws') args.splice(Math.max(args.length - 1, 2), 0, carrier);
  else args[Math.max(args.length, 3)] = carrier;
}

/** The context that `BylawGuard` last saw a request in, if `value` is such a request. */
export function contextOf(value: unknown): ExecutionContext | undefined {
  return (value as Carrier | null | undefined)?.[VISIT]?.context;
}

/** Whether a guard of this package has seen the request, be its route guarded or open. */
export function wasSeen(context: ExecutionContext): boolean {
  return VISIT in (carrierOf(context) ?? {});
}

export function visitOf(context: ExecutionContext): Visit | undefined {
  return carrierOf(context)?.[VISIT]?.visit;
}

export function bodyToCheck(request: Carrier): unknown {
  const reworked = request[VISIT]?.visit?.reworked;
  return reworked === undefined ? request.body : reworked;
}

/** Wraps a function of the app so that it runs once in a visit. */
export function oncePerVisit<Rest extends unknown[], Answer>(
  ask: ((request: BylawRequest, ...rest: Rest) => Answer) | undefined,
): typeof ask {
  // The pipeline reports an option of the wrong type.
  if (typeof ask !== 'function') return ask;
  return function once(request: Carrier, ...rest) {
    const visit = request[VISIT]?.visit;
    if (!visit) return ask(request, ...rest);
    const answers = (visit.answers ??= new Map<unknown, unknown>());
    if (!answers.has(once)) answers.set(once, ask(request, ...rest));
    return answers.get(once) as Answer;
  };
}

/** Throws for a request that came past the guards without a decision. */
export function admissionOf(visit: Visit): Admission {
  if (visit.admission) return visit.admission;
  throw new Error(`${visit.route.label}: its guards were replaced, and Bylaw's did not run.`);
}
