import type { Enforcer, Resource } from '@bylaw/core';
import { createPipeline, type Binding, type Message, type Route } from '@bylaw/core/http';
import type { Type } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import { declaredFor, type Enforcement } from '../decorators/declarations.js';
import { logger as nestLogger } from '../logger.js';
import type { BylawRequest, GuardOptions } from '../options.js';
import { routedPath } from '../request/path.js';
import { bodyToCheck, oncePerVisit } from '../request/visit.js';
import { arrangeRoute, denyMessageHandler } from './arrange.js';
import { loaderOf, type NestModule } from './loader.js';
import { markMethod } from './mark.js';
import { isMessageHandler, isRoute, pathOf, resultOf, takes, verbOf } from './nest-metadata.js';
import type { Handler } from './nest-metadata.js';
import { joinStack } from './stack.js';
import { checkDeclared, inSeries, statementRoute } from './statements.js';

export interface GuardedRoute extends Enforcement {
  readonly label: string;
  readonly pipeline: Route<BylawRequest>;
  readonly resource: Resource | undefined;
  readonly result: ReturnType<typeof resultOf>;
  readonly takesBody: boolean;
  /** How deep the deepest interceptor stands that has been seen to reshape a response. */
  reshapedAt: number;
}

export interface RouteTable {
  readonly controllers: ReadonlyMap<Type, ReadonlyMap<object, GuardedRoute | 'open' | 'denied'>>;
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
export function buildRoutes(
  options: GuardOptions<BylawRequest>,
  enforcer: Enforcer,
  container: ModulesContainer,
): RouteTable {
  const { anonymous, challenge, strict, logger = nestLogger } = options;
  const credentials = oncePerVisit(options.credentials);
  const adapter = { enforcer, credentials, anonymous, challenge, strict, logger };
  const pipeline = createPipeline<BylawRequest>(adapter, binding);
  const allowUnguarded = options.unguarded === 'allow';
  const modules = [...container.values()];
  const denied = new Set<string>();

  function build(handler: Handler, module: NestModule): GuardedRoute | 'open' | 'denied' {
    const { type, name, label } = handler;
    const declared = declaredFor(type, name);
    const fallsToStatements = declared.status === 'unguarded' && options.unguarded === 'statements';
    const statements = fallsToStatements ? {} : declared.statements;
    if (declared.status !== 'enforced' && !statements) {
      if (declared.status === 'public' || allowUnguarded) return 'open';
      denied.add(label);
      return 'denied';
    }
    arrangeRoute(handler);
    const route = { ...joinStack(declared, label, anonymous), resource: declared.served?.resource };
    const place = { label, method: verbOf(handler), path: pathOf(handler) };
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
      pipeline: routes.reduce(inSeries),
      result: resultOf(handler),
      takesBody: takes(handler, 'body'),
      reshapedAt: 0,
    };
  }

  function checkOther(handler: Handler): void {
    const { onMethod, statements, status } = declaredFor(handler.type, handler.name);
    if (status === 'public' || (status === 'unguarded' && allowUnguarded)) return;
    if (isMessageHandler(handler)) {
      denyMessageHandler(handler);
      denied.add(handler.label);
    } else if (onMethod.length > 0 && !controllers.has(handler.type)) {
      // Nest runs no guard on a service's method, nor by default on a GraphQL field.
      throw new TypeError(`${handler.label}: @Enforce works only on a controller's HTTP routes.`);
    } else if (statements && !controllers.has(handler.type)) {
      throw new TypeError(
        `${handler.label}: @Statements works only on a controller's HTTP routes.`,
      );
    }
  }

  const controllers = new Map<Type, Map<object, GuardedRoute | 'open' | 'denied'>>();
  for (const module of modules) {
    for (const type of classesOf(module.controllers)) {
      const routes = handlersOf(type).filter(isRoute);
      controllers.set(
        type,
        new Map(routes.map((one) => [markMethod(one.method), build(one, module)])),
      );
    }
  }
  const providers = modules.flatMap((module) => classesOf(module.providers));
  const handlers = [...new Set([...controllers.keys(), ...providers])].flatMap(handlersOf);
  handlers.filter((one) => !isRoute(one) || !controllers.has(one.type)).forEach(checkOther);

  if (denied.size > 0) {
    logger.warn(
      `These handlers are denied to everyone: ${[...denied].join(', ')}. ` +
        'Give each @Public, or @Enforce if it is an HTTP route.',
    );
  }
  return { controllers, allowUnguarded };
}

function classesOf(wrappers: NestModule['providers']): Type[] {
  // A value has no class, and a factory's `metatype` is the factory.
  const classes = [...wrappers.values()].filter((one) => one.metatype?.prototype && !one.inject);
  return classes.map((one) => one.metatype as Type);
}

function handlersOf(type: Type): Handler[] {
  const prototype = type.prototype as Record<string, object>;
  return new MetadataScanner().getAllMethodNames(prototype).map((name) => {
    return { type, name, method: prototype[name] as object, label: `${type.name}.${name}` };
  });
}
