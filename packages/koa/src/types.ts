import type { RegisteredAction, Resource } from '@bylaw/core';
import type { AdapterOptions, Awaitable, BylawState, RouteOptions } from '@bylaw/core/http';
import type * as http from '@bylaw/core/http';
import type { Middleware, ParameterizedContext } from 'koa';

type PathParams = Record<string, string>;

/** A context behind a router, as loaders and options receive it. */
export type RouteContext<Params = PathParams> = ParameterizedContext & { params: Params };

export type BylawOptions<Action extends string = RegisteredAction> = AdapterOptions<
  RouteContext,
  Action
>;

export type EnforceOptions<
  Action extends string = RegisteredAction,
  Params = PathParams,
> = RouteOptions<RouteContext<Params>, Action>;

/** One collection of an API under statements. Its functions may run before any router has. */
export type Collection = http.Collection<ParameterizedContext>;

export interface StatementOptions extends http.StatementOptions<ParameterizedContext> {
  /** All that koa-mount takes off the path before the guard, if mounts nest or a URL is rewritten. */
  readonly prefix?: string;
}

type Guards<Action extends string, Params = PathParams> = http.Guards<
  RouteContext<Params>,
  Middleware,
  Action
>;

export interface ResourceGuards<
  Stored,
  Action extends string = RegisteredAction,
  Params = PathParams,
  Model = unknown,
>
  extends Guards<Action, Params>, http.Loaded<Pick<ParameterizedContext, 'req'>, Stored, Model> {}

/** A plain `Middleware` that also gives its types to `ctx.state.bylaw` in the middleware after it. */
type TypedGuard<Stored, Model> = Middleware & Middleware<{ bylaw: BylawState<Stored, Model> }>;

/** The guards of a resource with a type. */
export interface TypedResourceGuards<
  Stored,
  Action extends string = RegisteredAction,
  Params = PathParams,
  Model = Stored,
> extends ResourceGuards<Stored, Action, Params, Model> {
  /** Lets a request through only if the policy allows every one of the actions. */
  enforce(
    actions: Action | readonly Action[],
    options?: EnforceOptions<Action, Params> & { readonly target?: never },
  ): TypedGuard<[Stored] extends [never] ? unknown : Stored, Model>;
  /** With a `target` of the route's own, `ctx.state.bylaw.target` is not what the loader gives. */
  enforce(
    actions: Action | readonly Action[],
    options?: EnforceOptions<Action, Params>,
  ): TypedGuard<unknown, Model>;
}

interface LoadOption<Stored, Params> {
  /** Finds the stored object that a request is about. Nothing found is a 404. */
  readonly load?: (ctx: RouteContext<Params>) => Awaitable<Stored | null | undefined>;
}

export interface Auth<Action extends string = RegisteredAction> extends Guards<Action> {
  /** Guards for the routes of a resource with a type, which they give to `ctx.state.bylaw`. */
  resource<Stored extends object = never, Params = PathParams, Model extends object = object>(
    resource: Resource<Model>,
    options?: LoadOption<Stored, Params>,
  ): TypedResourceGuards<Stored, Action, Params, Model>;
  /** Guards for the routes of one resource, which also check bodies and filter responses. */
  resource<Stored extends object = never, Params = PathParams>(
    resource: Resource,
    options?: LoadOption<Stored, Params>,
  ): ResourceGuards<Stored, Action, Params>;
  /**
   * Guards every route after it by the policy's statements.
   *
   * @example
   * app.use(auth.statements({ resources: { networks: { resource, path: '/v2.0/networks', load } } }));
   */
  statements(options?: StatementOptions): Middleware;
}

declare module 'koa' {
  interface DefaultState {
    /** Set by the guard that let the request in. */
    bylaw: BylawState;
  }
}
