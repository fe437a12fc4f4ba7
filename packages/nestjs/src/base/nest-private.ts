// All that Bylaw relies on and Nest does not promise. test/nest-private.test.ts checks each part.
// Keys are spelled out, since no import path gives them in Nest 10, 11 and 12 alike, and an app
// need not install Swagger, GraphQL, WebSockets, microservices or the cache.
import type { ServerResponse } from 'node:http';
import { RequestMethod, VersioningType, type ExecutionContext, type Type } from '@nestjs/common';
import { ContextIdFactory, ModuleRef } from '@nestjs/core';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { RoutePathFactory } from '@nestjs/core/router/route-path-factory.js';
import type { Handler } from './handlers.js';
import { propertyOf } from './objects.js';
import type { BylawCall, BylawRequest, Transport } from './options.js';

function read<T = unknown>(key: string, holder: object, name?: string): T | undefined {
  return Reflect.getMetadata(key, holder, name as string) as T | undefined;
}

// Guards and interceptors, which Nest calls enhancers

const ENHANCERS = { guards: '__guards__', interceptors: '__interceptors__' };
type EnhancerKind = keyof typeof ENHANCERS;

/** Those on classes or methods, each a class or an instance. */
export function enhancersOf(kind: EnhancerKind, ...holders: object[]): object[] {
  return holders.flatMap((holder) => read<object[]>(ENHANCERS[kind], holder) ?? []).filter(Boolean);
}

export function setEnhancers(kind: EnhancerKind, holder: object, enhancers: object[]): void {
  Reflect.defineMetadata(ENHANCERS[kind], enhancers, holder);
}

/** The array that Nest itself reads, so a change to it takes effect. */
export function globalInterceptorsOf(config: ApplicationConfig): object[] {
  return config.getGlobalInterceptors();
}

/** The request-scoped global interceptors. Nest runs them after the other global ones. */
export function scopedInterceptorsOf(config: ApplicationConfig): unknown[] {
  return config.getGlobalRequestInterceptors().map((wrapper): unknown => wrapper.instance);
}

export type InterceptorKind = 'serializer' | 'cache' | 'other';

/** Tells `ClassSerializerInterceptor`, `CacheInterceptor` and their subclasses by their methods. */
export function kindOf(interceptor: object): InterceptorKind {
  const shape = (typeof interceptor === 'function' ? interceptor.prototype : interceptor) as object;
  if ('transformToPlain' in shape) return 'serializer';
  return 'trackBy' in shape && 'isRequestCacheable' in shape ? 'cache' : 'other';
}

/** Whether an instance is a `CacheInterceptor` whose `trackBy` is still Nest's own. */
export function isDefaultCache(interceptor: unknown): boolean {
  let holder = interceptor as object | null | undefined;
  while (holder && !Object.hasOwn(holder, 'trackBy')) {
    holder = Object.getPrototypeOf(holder) as object | null;
  }
  return (
    holder?.constructor.name === 'CacheInterceptor' &&
    Object.hasOwn(holder, 'isRequestCacheable') &&
    Object.getPrototypeOf(holder) === Object.prototype
  );
}

/** The text or the function that `@CacheKey` was given. */
export function cacheKeyOf({ method }: Handler): unknown {
  return read('cache_module:cache_key', method);
}

// Parameters

const PARAMETERS = '__routeArguments__';

/** A parameter's key is one of these and its index. `body` is also a message's payload. */
export const PARAMETER = { request: '0:', response: '1:', next: '2:', body: '3:' };

export interface Parameter {
  readonly index: number;
  /** The key that the decorator picks, if any. */
  readonly data?: string;
  readonly pipes?: readonly object[];
}

export function parametersOf({ type, name }: Handler): [key: string, Parameter][] {
  return Object.entries(read<Record<string, Parameter>>(PARAMETERS, type, name) ?? {});
}

export function setParameters({ type, name }: Handler, parameters: [string, Parameter][]): void {
  Reflect.defineMetadata(PARAMETERS, Object.fromEntries(parameters), type, name);
}

export function parametersOfKind(handler: Handler, ...kinds: string[]): Parameter[] {
  const isOfKind = (key: string): boolean => kinds.some((kind) => key.startsWith(kind));
  return parametersOf(handler).flatMap(([key, parameter]) => (isOfKind(key) ? parameter : []));
}

// HTTP routes

export const API_RESPONSES = 'swagger/apiResponse';
export const API_EXTENSIONS = 'swagger/apiExtension';

export function isRoute({ method }: Handler): boolean {
  return Reflect.hasMetadata('path', method);
}

/** The HTTP method, or `undefined` for `@All`. */
export function verbOf({ method }: Handler): string | undefined {
  const verb = read('method', method) as RequestMethod;
  return verb === RequestMethod.ALL ? undefined : RequestMethod[verb];
}

export function successStatusOf(handler: Handler): number {
  return read<number>('__httpCode__', handler.method) ?? (verbOf(handler) === 'POST' ? 201 : 200);
}

/** What Nest does with the value that a route returns. */
type ResultUse = 'body' | 'view' | 'events' | 'unsent';

export function resultUseOf(handler: Handler): ResultUse {
  const { type, name, method } = handler;
  if (Reflect.hasMetadata('__renderTemplate__', method)) return 'view';
  if (Reflect.hasMetadata('__redirect__', method)) return 'unsent';
  if (Reflect.hasMetadata('__sse__', method)) return 'events';
  if (read('__responsePassthrough__', type, name) === true) return 'body';
  const answering = parametersOfKind(handler, PARAMETER.response, PARAMETER.next);
  return answering.length > 0 ? 'unsent' : 'body';
}

const pathsOn = (holder: object): string[] => [read('path', holder)].flat() as string[];

/** The path below any prefix, unless there are several. */
export function pathOf({ type, method }: Handler): string | undefined {
  const parts = [type, method].flatMap(pathsOn);
  return parts.length === 2 ? `/${parts.join('/')}`.replace(/\/+/g, '/') : undefined;
}

/** The whole paths, from Nest's own factory, and the versions that they do not show. */
export function fullPathsOf(
  { type, method, module }: Handler & { readonly module: NestModule },
  config: ApplicationConfig,
  { applicationId }: ModulesContainer,
): { paths: string[]; versions: string[] | undefined } {
  type Version = Parameters<RoutePathFactory['create']>[0]['methodVersion'];
  const versioningOptions = config.getVersioning();
  const methodVersion =
    read<Version>('__version__', method) ??
    read<Version>('__version__', type) ??
    versioningOptions?.defaultVersion;
  const modulePath =
    read<string>(`__module_path__${applicationId}`, module.metatype) ??
    read<string>('__module_path__', module.metatype);
  const globalPrefix = config.getGlobalPrefix().replace(/^(?=[^/])/, '/');
  const shared = { modulePath, globalPrefix, versioningOptions, methodVersion } as const;

  const factory = new RoutePathFactory(config);
  const verb = read<RequestMethod>('method', method);
  const paths = pathsOn(type).flatMap((ctrlPath) =>
    pathsOn(method).flatMap((methodPath) =>
      factory.create({ ...shared, ctrlPath, methodPath }, verb),
    ),
  );
  const versions =
    methodVersion && versioningOptions && versioningOptions.type !== VersioningType.URI
      ? [methodVersion].flat().map((one) => (typeof one === 'string' ? one : '*'))
      : undefined;
  return { paths, versions };
}

// Resolvers and message handlers

/** One way in which a handler is reached. */
export interface HandlerEndpoint {
  readonly transport: 'http' | Transport;
  /** The kind of a call, and its field or patterns. A route has neither. */
  readonly operation?: BylawCall['method'];
  readonly names?: readonly string[];
  /** Only a route has this. */
  readonly resultUse?: ResultUse;
}

const EVENT_HANDLER = 2;
const ROOT_TYPES = new Map<unknown, BylawCall['method']>([
  ['Query', 'QUERY'],
  ['Mutation', 'MUTATION'],
  ['Subscription', 'SUBSCRIPTION'],
]);

const patternText = (pattern: unknown): string =>
  typeof pattern === 'string' ? pattern : JSON.stringify(pattern);

export function callEndpointsOf({ type, name, method }: Handler): HandlerEndpoint[] {
  const endpoints: HandlerEndpoint[] = [];
  if (read('websockets:message_mapping', method) !== undefined) {
    const names = [patternText(read('message', method) ?? name)];
    endpoints.push({ transport: 'ws', operation: 'MESSAGE', names });
  }
  const patterns = read('microservices:pattern', method);
  if (patterns !== undefined) {
    const isEvent = read('microservices:handler_type', method) === EVENT_HANDLER;
    const names = [patterns].flat().map(patternText);
    endpoints.push({ transport: 'rpc', operation: isEvent ? 'EVENT' : 'MESSAGE', names });
  }
  // `__resolveType` gives no data, and Nest never runs a guard on it.
  if (name === '__resolveType') return endpoints;
  const on = read('graphql:resolver_type', method) ?? read('graphql:resolver_type', type);
  const field = patternText(read('graphql:resolver_name', method) ?? name);
  const operation = ROOT_TYPES.get(on);
  if (operation) endpoints.push({ transport: 'graphql', operation, names: [field] });
  else if (read('graphql:resolve_property', method) ?? read('graphql:resolve_reference', method)) {
    const names = [typeof on === 'string' ? `${on}.${field}` : field];
    endpoints.push({ transport: 'graphql', operation: 'FIELD', names });
  }
  return endpoints;
}

/** Whether a subscription has a `resolve` option. The semicolon is Nest's. */
export function resolvesPayloads(method: object): boolean {
  return propertyOf(read('graphql:subscription_options;', method), 'resolve') !== undefined;
}

// The arguments that Nest passes to guards and interceptors

/** What Express's response and Fastify's reply share. Only Fastify's has `raw`. */
type PlatformResponse = ServerResponse & {
  readonly raw?: ServerResponse;
  header(name: string, value: string): unknown;
};

export const requestOf = (context: ExecutionContext): BylawRequest => context.getArgByIndex(0);
export const responseOf = (context: ExecutionContext): PlatformResponse => context.getArgByIndex(1);

/** `sender` is the socket, or what `@Ctx()` gives. */
export function messageOf(context: ExecutionContext): { payload: unknown; sender: unknown } {
  const [first, second] = context.getArgs<unknown[]>();
  return context.getType() === 'ws'
    ? { payload: second, sender: first }
    : { payload: first, sender: second };
}

/** Replaces the callback that `@Ack()` gives, if the client has asked for an answer. */
export function replaceAck(context: ExecutionContext, replace: (ack: Ack) => Ack): void {
  const args = context.getArgs<unknown[]>();
  const index = args.findIndex((one) => typeof one === 'function');
  if (index >= 0) args[index] = replace(args[index] as Ack);
}
type Ack = (...values: unknown[]) => void;

/** Federation's reference resolver has three arguments, and so no `args`. */
export function resolverArgumentsOf(
  context: ExecutionContext,
): Record<'root' | 'args' | 'shared' | 'info', unknown> & { isReference: boolean } {
  const all = context.getArgs<unknown[]>();
  const isReference = all.length <= 3;
  const args = all.length === 3 ? {} : all[1];
  return { root: all[0], args, shared: all.at(-2), info: all.at(-1), isReference };
}

/** Changes what a call's pipes and its handler get as the payload, or as a resolver's arguments. */
export function replacePayload(context: ExecutionContext, payload: unknown): void {
  context.getArgs<unknown[]>()[context.getType() === 'rpc' ? 0 : 1] = payload;
}

/** Leaves an object's properties among a call's arguments, where they do not disturb Nest. */
export function addToArguments(context: ExecutionContext, extra: object): void {
  const args = context.getArgs<unknown[]>();
  const transport = context.getType<Transport>();
  // Nest counts a resolver's arguments, but the last of them is made anew for each field.
  if (transport === 'graphql') Object.assign(args.at(-1) as object, extra);
  // Nest reads a gateway's pattern from the last place, and a gRPC call from the third.
  else if (transport === 'ws') args.splice(Math.max(args.length - 1, 2), 0, extra);
  else args[Math.max(args.length, 3)] = extra;
}

// Modules and their providers

export type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;

export function classesOf(module: NestModule, ...kinds: ('controllers' | 'providers')[]): Type[] {
  const wrappers = kinds.flatMap((kind) => [...module[kind].values()]);
  // A value has no class, and a factory's `metatype` is the factory.
  const classes = wrappers.filter((one) => one.metatype?.prototype && !one.inject);
  return classes.map((one) => one.metatype as Type);
}

/** The instances of controllers and providers. For a request-scoped one Nest has a placeholder. */
export function instancesOf(module: NestModule, type?: Type): unknown[] {
  const wrappers = [...module.controllers.values(), ...module.providers.values()];
  return wrappers.filter((one) => !type || one.metatype === type).map((one) => one.instance);
}

/** The instance of a controller, unless Nest makes one for each request. */
export function singletonOf(module: NestModule, controller: Type): unknown {
  const wrapper = module.controllers.get(controller);
  return wrapper?.isDependencyTreeStatic() ? wrapper.instance : undefined;
}

export function enhancerInstanceOf(module: NestModule, enhancer: object): unknown {
  return typeof enhancer === 'function' ? module.injectables.get(enhancer)?.instance : enhancer;
}

/** Sets the instance that Nest runs where a handler of the module names a guard by its class. */
export function provideGuard(module: NestModule, guard: object): void {
  module.addInjectable({ provide: guard.constructor, useValue: guard }, 'guard');
}

/** The `fieldResolverEnhancers` of a `GraphQLModule`, and `undefined` for any other module. */
export function fieldEnhancersOf(module: NestModule): readonly string[] | undefined {
  const options = module.providers.get('GqlModuleOptions')?.instance;
  return options ? ((propertyOf(options, 'fieldResolverEnhancers') ?? []) as string[]) : undefined;
}

/** How a request gets a provider of the first module that has it. A scoped one is a promise. */
export function findProvider(
  type: Type,
  modules: readonly NestModule[],
): ((request: object) => unknown) | undefined {
  const host = modules.find((module) => module.providers.has(type));
  const provider = host?.providers.get(type);
  if (!host || !provider) return undefined;
  return (request): unknown => {
    const moduleRef = host.getProviderByKey<ModuleRef>(ModuleRef).instance;
    if (provider.isDependencyTreeStatic() && !provider.isTransient) return moduleRef.get(type);
    // A request-scoped controller has made the context already, and shares its instances.
    const contextId = ContextIdFactory.getByRequest(request);
    const durable = provider.isDependencyTreeDurable() && contextId.getParent !== undefined;
    moduleRef.registerRequestByContextId(durable ? contextId.payload : request, contextId);
    return moduleRef.resolve(type, contextId);
  };
}
