import type { IncomingMessage, ServerResponse } from 'node:http';
import type { RegisteredAction, Resource } from '@bylaw/core';
import type { AdapterOptions, Awaitable, BylawState, RouteOptions } from '@bylaw/core/http';
import type * as http from '@bylaw/core/http';
import type { Request } from 'express';

type PathParams = Record<string, string>;

export type BylawOptions<Action extends string = RegisteredAction> = AdapterOptions<
  Request<PathParams>,
  Action
>;

export type EnforceOptions<
  Action extends string = RegisteredAction,
  Params = PathParams,
> = RouteOptions<Request<Params>, Action>;

/** One collection of an API under statements. */
export type Collection = http.Collection<Request>;

export type StatementOptions = http.StatementOptions<Request>;

/**
 * Middleware, typed with Node's own request so that Express still infers `req.params` from the
 * path for the handlers beside it.
 */
export type Guard = (
  req: IncomingMessage,
  res: ServerResponse,
  next: (error?: unknown) => void,
) => void;

type Guards<Action extends string, Params = PathParams> = http.Guards<
  Request<Params>,
  Guard,
  Action
>;

export interface ResourceGuards<
  Stored,
  Action extends string = RegisteredAction,
  Params = PathParams,
  Model = unknown,
>
  extends Guards<Action, Params>, http.Loaded<IncomingMessage, Stored, Model> {}

export interface Auth<Action extends string = RegisteredAction> extends Guards<Action> {
  /** Guards for the routes of one resource, which also check bodies and filter responses. */
  resource<Stored extends object = never, Params = PathParams, Model = unknown>(
    resource: Resource<Model>,
    options?: {
      /** Finds the stored object that a request is about. Nothing found is a 404. */
      readonly load?: (req: Request<Params>) => Awaitable<Stored | null | undefined>;
    },
  ): ResourceGuards<Stored, Action, Params, Model>;
  /**
   * Guards every route after it by the policy's statements.
   *
   * @example
   * app.use(auth.statements({ resources: { networks: { resource, path: '/v2.0/networks', load } } }));
   */
  statements(options?: StatementOptions): Guard;
}

declare global {
  namespace Express {
    interface Request {
      /** Set by the guard that let the request in. */
      bylaw: BylawState;
    }
  }
}
