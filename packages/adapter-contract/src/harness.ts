import type { Server, ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import type { Resource } from '@bylaw/core';
import type { AdapterOptions, RequestState, ResourceOptions, RouteOptions } from '@bylaw/core/http';
import type { RouteEntry, StatementOptions } from '@bylaw/core/http';

/** What an Express request, a Koa context and a Fastify request have in common. */
export interface AnyRequest {
  readonly params: Readonly<Record<string, unknown>>;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

/** What a handler sees. */
export interface Call {
  /** `req.bylaw`, or its counterpart. */
  readonly state: RequestState;
  /** The parsed body, from where the framework's handlers read it. */
  readonly body: unknown;
}

/** What a handler answers. */
export interface Reply {
  /** 200 if absent, also for a POST. */
  readonly status?: number;
  /** In lower case. Set before the body, and always with `content-type` for text, bytes or a stream. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Data goes out as JSON. A string, a `Buffer` and a stream go out as they are. */
  readonly body?: object | string | Buffer | Readable;
}

export interface Guard {
  readonly actions: string | readonly string[];
  readonly options?: RouteOptions<AnyRequest>;
  readonly resource?: Resource;
  readonly load?: ResourceOptions<AnyRequest>['load'];
}

/** A route without `actions` has no guard of its own. */
interface GuardedRoute extends Partial<Guard> {
  /** A GET route answers HEAD too. */
  readonly method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** Unique in its app for the method. Parameters are written `:id`. */
  readonly path: string;
  /** Says that a route without `actions` is meant to be open, where that has to be said. */
  readonly isPublic?: boolean;
  /** A second guard that runs first, as one on a router or a controller would. */
  readonly outer?: Guard;
}

export interface ReplyRoute extends GuardedRoute {
  /** One of the harness's `styles`. Without it, the framework's usual way to answer. */
  readonly style?: string;
  /** May throw or reject, as any handler may. */
  readonly handle: (call: Call) => Reply | Promise<Reply>;
}

/** A handler that writes to Node's own response, past the framework. */
export interface RawRoute extends GuardedRoute {
  readonly raw: (response: ServerResponse) => void;
}

export type RouteSpec = ReplyRoute | RawRoute;

/** Where the body parsers stand in relation to the guards. */
export type ParserPlace = 'before' | 'after' | 'missing';

/** One guard of statements, before every route. */
export interface StatementSpec extends StatementOptions<AnyRequest> {
  /** The start of every route's path. The guard and the routes are mounted there. */
  readonly mount?: string | undefined;
  /** Where middleware stands that follows the header `X-HTTP-Method-Override` of a POST. */
  readonly override?: 'before' | 'after';
}

export interface AppSpec {
  readonly options: AdapterOptions<AnyRequest>;
  /**
   * Runs before every guard. Each key of its result (`user` or `auth`) goes where the framework's
   * authentication puts it: on the request, or on `ctx.state`.
   */
  readonly authenticate: (headers: AnyRequest['headers']) => { user?: object; auth?: object };
  /**
   * The parsers read JSON (`application/json`, `application/json-patch+json` and
   * `application/merge-patch+json`) and `application/x-www-form-urlencoded`, and nothing else.
   */
  readonly parsers: ParserPlace;
  readonly routes: readonly RouteSpec[];
  readonly statements?: StatementSpec | undefined;
}

export interface Host {
  /** Listening on a free port of 127.0.0.1. */
  readonly server: Server;
  /** The adapter's inventory of the app, if the harness has `inventory`. */
  inventory?(): readonly RouteEntry[];
  close(): Promise<void>;
}

/** One framework, in one major version, behind its adapter. */
export interface Harness {
  readonly name: string;
  /**
   * The framework's other ways to send data as JSON, such as `res.jsonp` or an observable. A route
   * with a style replies with data and status 200, and no headers.
   */
  readonly styles: readonly string[];
  /** Where an app can put its body parsers, besides before the guards. */
  readonly parsers: readonly Exclude<ParserPlace, 'before'>[];
  /** Whether it serves a `RawRoute`. */
  readonly raw: boolean;
  /** Whether it serves a route with an `outer` guard. */
  readonly stacking: boolean;
  /** Whether refusals are answered in the form of RFC 9457. */
  readonly problems: boolean;
  /** Whether its hosts give an inventory, and it serves a route without any guard. */
  readonly inventory?: boolean;
  /** Rejects if the adapter refuses to build a route. An error with no status is answered 500. */
  start(app: AppSpec): Promise<Host>;
}
