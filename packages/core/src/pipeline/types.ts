import type { RegisteredAction } from '../condition/action.js';
import type { Credentials } from '../condition/condition.js';
import type { Access, Enforcer, Grant, Logger } from '../enforcer/types.js';
import type { Filter } from '../filter/filter.js';
import type { ResponseHead } from '../redact/head.js';
import type { Change, PropertyRules, Resource, WriteMode } from '../resources/types.js';

export type Awaitable<T> = T | PromiseLike<T>;

/** The options that every adapter takes. */
export interface AdapterOptions<Request, Action extends string = RegisteredAction> {
  readonly enforcer: Enforcer<Action>;
  /** Who is calling, or nothing if that is unknown. By default, where the framework keeps it. */
  readonly credentials?: (request: Request) => Awaitable<Credentials | null | undefined>;
  /** Facts about the request, which rules read as `context`, such as whether it passed a second factor. */
  readonly context?: (
    request: Request,
    credentials: Readonly<Record<string, unknown>>,
  ) => Awaitable<object | null | undefined>;
  /** Ask the rule with empty credentials, rather than answer 401, when there are none. */
  readonly anonymous?: boolean;
  /** The `WWW-Authenticate` header of a 401. Default: `Bearer`. */
  readonly challenge?: string;
  /** Where mistakes in a route are reported. Default: the enforcer's logger. */
  readonly logger?: Logger;
  /** Throw when a route is built, rather than log, if it does not fit the policy. */
  readonly strict?: boolean;
}

export interface ResourceOptions<Request> {
  /** Finds the stored object that a request is about. Nothing found is a 404. */
  readonly load?: (request: Request) => Awaitable<object | null | undefined>;
}

export interface ListOptions<Action extends string = RegisteredAction> {
  /** The key, or dotted path, of the items in the response. Without it the response is the array. */
  readonly at?: string;
  /** An action that each item must pass to stay in the list. */
  readonly each?: Action;
}

export interface RouteOptions<Request, Action extends string = RegisteredAction> {
  /**
   * Builds the target in place of the loader. On a create it gives what the server will fill in,
   * which is laid over the body.
   */
  readonly target?: (
    request: Request,
    credentials: Readonly<Record<string, unknown>>,
  ) => Awaitable<object | null | undefined>;
  /** Marks a list route, which loads nothing and checks no body. */
  readonly list?: true | ListOptions<Action>;
  /** The key, or dotted path, of the resource in the response, if it is in an envelope. */
  readonly at?: string;
  /**
   * How the body writes to the resource, or `false` if it is something else, such as a file.
   * Default: by the method and the content type.
   */
  readonly mode?: WriteMode | false | ((request: Request) => WriteMode | false);
  /** Reads the write from somewhere other than the parsed body, such as headers. */
  readonly body?: (request: Request) => unknown;
  /** The key, or dotted path, of the resource in the body, if it is in a wrapper. */
  readonly bodyAt?: string;
  /** The body is a list of creates. All must be allowed, and the handler finds them in `changes`. */
  readonly bulk?: boolean;
  /** `false` leaves the body as it was sent, where a replace would put back the properties that stay. */
  readonly restore?: boolean;
  /** Answer 404 in place of 403: always, or only to callers who are denied the named action too. */
  readonly hide?: boolean | Action;
  /** Overrides the adapter's `anonymous`. */
  readonly anonymous?: boolean;
  /** `false` if the response is not the resource and must be sent as it is. */
  readonly filter?: boolean;
}

/** What a handler finds on a request that was let in. */
export interface RequestState<Stored = unknown, Action extends string = RegisteredAction> {
  readonly access: Access<Action>;
  readonly credentials: Readonly<Record<string, unknown>>;
  /** What the loader or the route's `target` returned, as it is. */
  readonly target: Stored | undefined;
  /** The checked write, on a route that takes one. */
  readonly change: Change | undefined;
  /** Every checked write. There are several only in a create of a list. */
  readonly changes: readonly Change[];
  /** What the statement that let the request in allows. */
  readonly grant: Grant | undefined;
  /** The rows that a list may show, by its `each` action or its statement, for a database query. */
  readonly filter: () => Filter;
}

export interface RouteDefinition<Request, Action extends string = RegisteredAction> {
  /** All of them must pass. */
  readonly actions: Action | readonly Action[];
  readonly options?: RouteOptions<Request, Action> | undefined;
  readonly resource?: Resource | undefined;
  readonly load?: ResourceOptions<Request>['load'];
  /** How the log names the route, such as `SubjectsController.remove`. */
  readonly label?: string;
  /** The HTTP method and the path, if known, so that more mistakes are found before a request. */
  readonly method?: string;
  readonly path?: string;
  /**
   * What each of the handler's parameters takes from the body, if it declares that: a key, or
   * `undefined` for the whole. A wrapper is inferred from these.
   */
  readonly bodyKeys?: readonly (string | undefined)[] | undefined;
}

/** A request that was let in. */
export interface Admission<Action extends string = RegisteredAction> {
  readonly state: RequestState<unknown, Action>;
  /**
   * Gives a copy of the body, of the same class, with the properties that a replace keeps put back.
   * The adapter hands that to the handler. Absent when the body needs no change.
   */
  readonly restore: ((body: unknown) => unknown) | undefined;
  /**
   * Redacts a response body: data, or JSON as a string, bytes, a `Blob` or a fetch `Response`, which
   * come back in the same form. Downloads and streams come back as they are, and so does an error
   * body, unless it shows a hidden property that `restore` put back. It returns a promise only if it
   * has to read the body, or if a rule needs an asynchronous check.
   * If it throws or rejects, the body must not be sent.
   * Absent when the route has nothing to redact.
   */
  readonly filter: ((body: unknown, head: ResponseHead) => unknown) | undefined;
  /** Under statements, the resource that is declared at the request's path. */
  readonly resource?: Resource | undefined;
}

/** What one guard asks, for an inventory. */
export interface RouteDescription {
  readonly guard: 'rule' | 'statements';
  readonly actions: readonly string[];
  readonly each?: string | undefined;
  readonly resource?: string | undefined;
  /** The rules of the resource's properties by path, and those for reading its related objects. */
  readonly properties?: Readonly<Record<string, PropertyRules>> | undefined;
}

export interface Route<Request, Action extends string = RegisteredAction> {
  describe(): RouteDescription;
  /**
   * Runs every step before the handler. A refusal is a `RequestError`; whatever the app's own
   * functions throw comes through as an `Error`. It returns a promise only if a step does.
   */
  admit(request: Request): Admission<Action> | Promise<Admission<Action>>;
}
