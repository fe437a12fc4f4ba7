import type { Admission } from '@bylaw/core/http';
import type { ExecutionContext } from '@nestjs/common';
import type { BylawRequest } from '../options.js';
import type { Neighbour } from '../response/checkpoint.interceptor.js';
import type { GuardedRoute } from '../routes/table.js';

const VISIT = Symbol.for('@bylaw/nestjs/visit');

/** One request on its way through one guarded route. */
export interface Visit {
  readonly route: GuardedRoute;
  readonly request: BylawRequest;
  admission?: Admission;
  /** What the app's `credentials` and `target` gave, so that a second check asks neither again. */
  readonly answers: Map<unknown, unknown>;
  /** On a write: the body as the guard checked it, and as it reached the pipes. */
  checked?: { readonly body: unknown };
  piped?: { readonly body: unknown };
  /** Stands in for the request's body when it is checked again. */
  reworked?: unknown;
  /** Stops the filtering of what is written to the response directly. */
  release?: () => void;
  /** How many of the app's interceptors the request has entered, and the kind of the last. */
  depth: number;
  innermost?: Neighbour;
  /** The filtered result, as it last left a checkpoint. */
  result?: { readonly value: unknown };
}

type Carrier = BylawRequest & { [VISIT]?: Visit | undefined };

function carrierOf(context: ExecutionContext): Carrier | undefined {
  return context.getType() === 'http' ? context.switchToHttp().getRequest<Carrier>() : undefined;
}

/** Always starts afresh, because `next()` can take one request to a second route. */
export function openVisit(context: ExecutionContext, route: GuardedRoute | undefined): void {
  const request = context.switchToHttp().getRequest<Carrier>();
  request[VISIT] = route && { route, request, answers: new Map(), depth: 0 };
}

/** Whether `BylawGuard` has seen the request, be its route guarded or open. */
export function wasSeen(context: ExecutionContext): boolean {
  return VISIT in (carrierOf(context) ?? {});
}

export function visitOf(context: ExecutionContext): Visit | undefined {
  return carrierOf(context)?.[VISIT];
}

export function bodyToCheck(request: Carrier): unknown {
  const reworked = request[VISIT]?.reworked;
  return reworked === undefined ? request.body : reworked;
}

/** Wraps a function of the app so that it runs once in a visit. */
export function oncePerVisit<Rest extends unknown[], Answer>(
  ask: ((request: BylawRequest, ...rest: Rest) => Answer) | undefined,
): typeof ask {
  // The pipeline reports an option of the wrong type.
  if (typeof ask !== 'function') return ask;
  return function once(request: Carrier, ...rest) {
    const answers = request[VISIT]?.answers ?? new Map<unknown, unknown>();
    if (!answers.has(once)) answers.set(once, ask(request, ...rest));
    return answers.get(once) as Answer;
  };
}

/** Throws for a request that came past the guards without a decision. */
export function admissionOf(visit: Visit): Admission {
  if (visit.admission) return visit.admission;
  throw new Error(`${visit.route.label}: its guards were replaced, and Bylaw's did not run.`);
}
