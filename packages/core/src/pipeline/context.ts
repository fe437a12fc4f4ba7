import { RequestError } from '../base/request-error.js';
import { after, fromApp } from '../base/wait.js';
import type { Caller } from '../enforcer/access.js';
import { policyOf } from '../enforcer/enforcer.js';
import type { Policy } from '../enforcer/policy.js';
import type { Filter } from '../filter/filter.js';
import { isSameJson } from '../resources/compare.js';
import type { Host } from './host.js';
import type { RouteLog } from './route-log.js';
import type { AdapterOptions, RequestState } from './types.js';

/** What a route has before any request. */
export interface RouteSetup<Request> {
  readonly adapter: AdapterOptions<Request, string>;
  readonly host: Host<Request>;
  readonly log: RouteLog;
}

/** One request at one guard, once the caller is known. */
export interface RequestContext<Request> extends RouteSetup<Request> {
  readonly request: Request;
  readonly shared: SharedState;
  readonly credentials: RequestState['credentials'];
  readonly caller: Caller;
  readonly isAnonymous: boolean;
}

/** What all the guards of one request share. */
export interface SharedState {
  readonly enforcer: object;
  /** One version of the policy serves the whole request. */
  readonly policy: Policy;
  /** One for each guard that will take items out of a list. */
  readonly rowFilters: (() => Filter)[];
  /** The caller at the latest guard. */
  latest?: { readonly credentials: object; readonly caller: Caller };
  /** What the latest guard left for the handler. */
  state?: RequestState<unknown, string>;
  /** The latest call of a loader. */
  loaded?: { readonly load: unknown; readonly params: object; readonly found: unknown };
}

/** On the request, since a WeakMap would keep each request alive until a full garbage collection. */
const SHARED = Symbol.for('@bylaw/core/shared');

/** One for each enforcer, so that the guards of two adapters on a request share a version too. */
export function sharedStateOf(
  request: object & { [SHARED]?: SharedState[] },
  enforcer: object,
): SharedState {
  const all = (request[SHARED] ??= []);
  let shared = all.find((one) => one.enforcer === enforcer);
  if (!shared) all.push((shared = { enforcer, policy: policyOf(enforcer), rowFilters: [] }));
  return shared;
}

/** Loads once, however many guards name the same loader for the same path parameters. */
export function loadOnce<Request>(
  { host, request, shared }: RequestContext<Request>,
  load: (request: Request) => unknown,
): unknown {
  const params = { ...host.params(request) };
  const { loaded } = shared;
  if (loaded?.load === load && isSameJson(loaded.params, params)) return loaded.found;
  return after(fromApp(load(request)), (found) => (shared.loaded = { load, params, found }).found);
}

export function unauthenticated({ challenge = 'Bearer' }: { challenge?: string }): RequestError {
  const headers = { 'WWW-Authenticate': challenge };
  return new RequestError('unauthenticated', 'This request needs credentials.', { headers });
}

/** The same for what is missing and for what is hidden. */
export function notFound(name = 'resource'): RequestError {
  return new RequestError('not-found', `No such ${name}.`);
}
