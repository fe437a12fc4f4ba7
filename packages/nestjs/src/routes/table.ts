import type { Enforcer, Resource } from '@bylaw/core';
import { createPipeline, type Binding, type Message, type Route } from '@bylaw/core/http';
import type { RouteDescription } from '@bylaw/core/http';
import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { buildCalls, type CallRoute } from '../calls/build.js';
import { callsOf, type CallKind } from '../calls/kind.js';
import { declaredFor, hasOwnGuard, type Enforcement } from '../decorators/declarations.js';
import { logger as nestLogger } from '../logger.js';
import type { BylawRequest, GuardOptions } from '../options.js';
import { routedPath } from '../request/path.js';
import { bodyToCheck, oncePerVisit } from '../request/visit.js';
import { arrangeGuards } from './arrange.js';
import { loaderOf, type NestModule } from './loader.js';
import { markMethod } from './mark.js';
import { bodyParametersOf, handlersOf, isRoute, pathOf } from './nest-metadata.js';
import { resultOf, verbOf, type Handler, type Parameter } from './nest-metadata.js';
import { joinStack } from './stack.js';
import { checkDeclared, inSeries, statementRoute, type Gate } from './statements.js';

export interface GuardedRoute extends Enforcement {
  readonly label: string;
  readonly pipeline: Gate;
  readonly descriptions: readonly RouteDescription[];
  readonly resource: Resource | undefined;
  readonly result: ReturnType<typeof resultOf>;
  readonly takesBody: boolean;
  readonly bodyParameters: readonly Parameter[];
  /** Logs a mistake that only a request shows, the first time for each topic. */
  readonly warn?: (topic: 'pipes' | 'toJSON', line: string) => void;
  /** Present outside HTTP. */
  readonly call?: CallRoute;
  /** Whether the app has no interceptor on the route. */
  bare?: boolean;
  /** How deep the deepest interceptor stands that has been seen to reshape a response. */
  reshapedAt: number;
}

/** One handler in one module, and what happens to those who reach it. */
export interface Entry {
  readonly handler: Handler;
  readonly module: NestModule;
  readonly route: GuardedRoute | 'open' | 'denied';
  /** Present outside HTTP. */
  readonly call?: CallKind;
}

export interface RouteTable {
  readonly controllers: ReadonlyMap<Type, ReadonlyMap<object, Entry['route']>>;
  readonly entries: readonly Entry[];
  readonly allowUnguarded: boolean;
}

const binding: Binding<BylawRequest & { raw?: Message }> = {
  credentials: (request) => request.user ?? request.auth ?? signedInByMiddleware(request),
  // Fastify wraps Node's request, and Express extends it.
  message: (request) => ('readableDidRead' in request ? request : (request.raw ?? request)),
  path: routedPath,
  params: (request) => request.params,
  body: bodyToCheck,
};

/** On Fastify, Nest's middleware is handed Node's request and leaves the caller there. */
function signedInByMiddleware(request: BylawRequest): unknown {
  const { user, auth } = binding.message(request) as Partial<BylawRequest>;
  return user ?? auth;
}

/** Builds every route of the app, so that mistakes show at start-up. */
export async function buildRoutes(
  options: GuardOptions<BylawRequest>,
  enforcer: Enforcer,
  container: ModulesContainer,
): Promise<RouteTable> {
  const { anonymous, challenge, strict, logger = nestLogger } = options;
  const credentials = oncePerVisit(options.credentials);
  const adapter = { enforcer, credentials, anonymous, challenge, strict, logger };
  const pipeline = createPipeline<BylawRequest>(adapter, binding);
  const allowUnguarded = options.unguarded === 'allow';
  const modules = [...container.values()];

  function build(handler: Handler, module: NestModule): GuardedRoute | 'open' | 'denied' {
    const { type, name, label } = handler;
    const declared = declaredFor(type, name);
    const fallsToStatements = declared.status === 'unguarded' && options.unguarded === 'statements';
    const statements = fallsToStatements ? {} : declared.statements;
    if (declared.status !== 'enforced' && !statements) {
      return declared.status === 'public' || allowUnguarded ? 'open' : 'denied';
    }
    arrangeGuards(handler);
    const route = { ...joinStack(declared, label, anonymous), resource: declared.served?.resource };
    const bodyParameters = bodyParametersOf(handler);
    const bodyKeys = route.options.body ? [] : bodyParameters.map(({ data }) => data || undefined);
    const place = { label, method: verbOf(handler), path: pathOf(handler), bodyKeys };
    const searched = [module, ...modules];
    const routes: Route<BylawRequest>[] = [];
    if (statements) {
      const resources = { ...options.resources, ...statements.resources };
      if (route.actions.length === 0) checkDeclared(route.resource, resources, label);
      routes.push(statementRoute(pipeline, { ...statements, resources }, searched, place));
    }
    if (route.actions.length > 0) {
      const load = loaderOf(declared.served?.load, searched, label);
      const target = oncePerVisit(route.options.target);
      routes.push(
        pipeline.route({ ...route, ...place, load, options: { ...route.options, target } }),
      );
    }
    return {
      ...route,
      label,
      pipeline: (routes as Gate[]).reduce(inSeries),
      descriptions: routes.map((one) => one.describe()),
      result: resultOf(handler),
      takesBody: bodyParameters.length > 0,
      bodyParameters,
      warn: oncePerTopic((line) => logger.warn(`${label}: ${line}`)),
      reshapedAt: 0,
    };
  }

  const calls = buildCalls({ ...options, logger }, enforcer, binding, modules);
  const controllers = new Map<Type, Map<object, Entry['route']>>();
  const entries: Entry[] = [];
  for (const module of modules) {
    for (const type of classesOf(module.controllers)) {
      const routes = handlersOf(type)
        .filter(isRoute)
        .map((handler) => ({ handler, module, route: build(handler, module) }));
      controllers.set(
        type,
        new Map(routes.map((one) => [markMethod(one.handler.method), one.route])),
      );
      entries.push(...routes);
    }
  }
  for (const module of modules) {
    for (const type of new Set([
      ...classesOf(module.controllers),
      ...classesOf(module.providers),
    ])) {
      for (const handler of handlersOf(type)) {
        const kinds = callsOf(handler);
        entries.push(...kinds.map((kind) => calls.add(handler, kind, module)));
        if (kinds.length === 0) checkOther(handler, controllers.has(type));
      }
    }
  }
  await calls.loadRefusals();

  const denied = new Set(
    entries.flatMap((one) => (one.route === 'denied' ? one.handler.label : [])),
  );
  if (denied.size > 0) {
    logger.warn(
      `These handlers are denied to everyone: ${[...denied].join(', ')}. ` +
        'Give each @Enforce or @Public.',
    );
  }
  return { controllers, entries, allowUnguarded };
}

/** Nest runs no guard on a service's method, a gateway's hook or a controller's helper. */
function checkOther(handler: Handler, isController: boolean): void {
  const { type, name, label } = handler;
  // An override without a route takes that route away, and the guard that it inherits is idle.
  if (isController && (isRoute(handler) || !hasOwnGuard(type, name))) return;
  const { onMethod, statements } = declaredFor(type, name);
  if (onMethod.length > 0) {
    throw new TypeError(
      `${label}: @Enforce works only on a route, a resolver or a message handler.`,
    );
  }
  if (statements)
    throw new TypeError(`${label}: @Statements works only on a controller's HTTP routes.`);
}

function oncePerTopic(log: (line: string) => void): GuardedRoute['warn'] {
  const logged = new Set<string>();
  return (topic, line) => {
    if (!logged.has(topic)) log(line);
    logged.add(topic);
  };
}

function classesOf(wrappers: NestModule['providers']): Type[] {
  // A value has no class, and a factory's `metatype` is the factory.
  const classes = [...wrappers.values()].filter((one) => one.metatype?.prototype && !one.inject);
  return classes.map((one) => one.metatype as Type);
}
