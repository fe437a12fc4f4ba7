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
>
  extends Guards<Action, Params>, http.Loaded<Pick<ParameterizedContext, 'req'>, Stored> {}

export interface Auth<Action extends string = RegisteredAction> extends Guards<Action> {
  /** Guards for the routes of one resource, which also check bodies and filter responses. */
  resource<Stored extends object = never, Params = PathParams>(
    resource: Resource,
    options?: {
      /** Finds the stored object that a request is about. Nothing found is a 404. */
      readonly load?: (ctx: RouteContext<Params>) => Awaitable<Stored | null | undefined>;
    },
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
