import type { RegisteredAction, Resource } from '@bylaw/core';
import type { AdapterOptions, Awaitable, BylawState, RouteOptions } from '@bylaw/core/http';
import type * as http from '@bylaw/core/http';
import type { FastifyRequest } from 'fastify';

type PathParams = Record<string, string>;

/** A request as loaders and options receive it. */
export type RouteRequest<Params = PathParams> = FastifyRequest<{ Params: Params }>;

export type BylawOptions<Action extends string = RegisteredAction> = AdapterOptions<
  RouteRequest,
  Action
>;

export type EnforceOptions<
  Action extends string = RegisteredAction,
  Params = PathParams,
> = RouteOptions<RouteRequest<Params>, Action>;

/** One collection of an API under statements. */
export type Collection = http.Collection<FastifyRequest>;

export type StatementOptions = http.StatementOptions<FastifyRequest>;

/** A hook, typed loosely so that it fits any server and leaves the types of its route alone. */
export type Guard = (request: object, reply: object, done: (error?: Error) => void) => void;

type Guards<Action extends string, Params = PathParams> = http.Guards<
  RouteRequest<Params>,
  Guard,
  Action
>;

export interface ResourceGuards<
  Stored,
  Action extends string = RegisteredAction,
  Params = PathParams,
  Model = unknown,
>
  extends Guards<Action, Params>, http.Loaded<Pick<FastifyRequest, 'bylaw'>, Stored, Model> {}

export interface Auth<Action extends string = RegisteredAction> extends Guards<Action> {
  /** Guards for the routes of one resource, which also check bodies and filter responses. */
  resource<Stored extends object = never, Params = PathParams, Model = unknown>(
    resource: Resource<Model>,
    options?: {
      /** Finds the stored object that a request is about. Nothing found is a 404. */
      readonly load?: (request: RouteRequest<Params>) => Awaitable<Stored | null | undefined>;
    },
  ): ResourceGuards<Stored, Action, Params, Model>;
  /**
   * Guards every route of an app or a plugin by the policy's statements.
   *
   * @example
   * app.addHook('preHandler', auth.statements({ resources: { networks } }));
   */
  statements(options?: StatementOptions): Guard;
}

declare module 'fastify' {
  interface FastifyRequest {
    /** Set by the guard that let the request in. */
    bylaw: BylawState;
  }
}
