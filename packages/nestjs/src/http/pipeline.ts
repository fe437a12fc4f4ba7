import { createPipeline, type AdapterOptions, type Pipeline } from '@bylaw/core/http';
import { fillRoutePath } from '@bylaw/core/internal/http';
import type { BylawRequest } from '../base/options.js';
import { isGuarded, recordOn, type GuardedInvocation } from '../runtime/invocation.js';
import { defaultCredentials, nodeRequestOf } from '../runtime/requests.js';

/** A write is checked a second time if a pipe or an interceptor changes its body. */
export interface RouteInvocation extends GuardedInvocation {
  /** Set on a write: a copy of the body that the guard checked. */
  checked?: { readonly body: unknown };
  /** The body as it first reached the pipes. */
  beforePipes?: { readonly body: unknown };
  /** What the second check reads in place of the request's body. */
  changedBody?: unknown;
  /** What the app's `credentials`, `context` and `target` gave, so that the second check asks none. */
  answers?: Map<unknown, unknown>;
}

function routeInvocationOf(request: BylawRequest): RouteInvocation | undefined {
  const invocation = recordOn(request)?.invocation;
  return isGuarded(invocation) ? invocation : undefined;
}

/** Binds core's pipeline to a request of Express or Fastify. */
export function createRoutePipeline(options: AdapterOptions<BylawRequest>): Pipeline<BylawRequest> {
  const pipeline = createPipeline<BylawRequest>(
    {
      ...options,
      credentials: oncePerInvocation(options.credentials),
      context: oncePerInvocation(options.context),
    },
    {
      credentials: defaultCredentials,
      message: nodeRequestOf,
      path: routedPath,
      params: (request) => request.params,
      body(request) {
        const invocation = routeInvocationOf(request);
        return invocation?.changedBody === undefined ? request.body : invocation.changedBody;
      },
    },
  );
  return {
    statements: (...args) => pipeline.statements(...args),
    route({ options: given, ...definition }) {
      const target = oncePerInvocation(given?.target);
      return pipeline.route({ ...definition, options: { ...given, target } });
    },
  };
}

function oncePerInvocation<Rest extends unknown[], Answer>(
  ask: ((request: BylawRequest, ...rest: Rest) => Answer) | undefined,
): typeof ask {
  // The pipeline reports an option of the wrong type.
  if (typeof ask !== 'function') return ask;
  return function once(request, ...rest) {
    const invocation = routeInvocationOf(request);
    if (!invocation) return ask(request, ...rest);
    const answers = (invocation.answers ??= new Map<unknown, unknown>());
    if (!answers.has(once)) answers.set(once, ask(request, ...rest));
    return answers.get(once) as Answer;
  };
}

interface Routed extends BylawRequest {
  /** Express. */
  readonly baseUrl?: string;
  readonly path?: string;
  /** Fastify. */
  readonly routeOptions?: { readonly url?: string };
}

/** The path that the router has acted on, with the global prefix and the version. */
function routedPath({ routeOptions, params, baseUrl, path }: Routed): string {
  if (routeOptions?.url !== undefined) return fillRoutePath(routeOptions.url, params);
  if (baseUrl !== undefined && path !== undefined) return baseUrl + path;
  throw new Error('Bylaw cannot tell the path of a request on this platform.');
}
