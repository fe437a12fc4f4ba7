import { Caller } from '../enforcer/access.js';
import { auditOf, policyOf } from '../enforcer/enforcer.js';
import type { Policy } from '../enforcer/policy.js';
import { RequestError } from '../base/request-error.js';
import { intersect } from '../filter/algebra.js';
import type { Filter } from '../filter/filter.js';
import { isSameJson } from '../resources/compare.js';
import { loosen } from '../hosts/express/loosen.js';
import { awaited, type Steps } from '../base/steps.js';
import type { AdapterOptions, Binding, RequestState, ResourceOptions } from './types.js';

export interface Identity {
  readonly credentials: RequestState['credentials'];
  readonly caller: Caller;
  readonly isAnonymous: boolean;
}

/** What the guards of one request share. */
export interface Visit {
  readonly enforcer: object;
  /** One version of the policy serves the whole request. */
  readonly policy: Policy;
  /** One for each guard that will take items out of a list. */
  readonly filters: (() => Filter)[];
  identity?: Identity;
  /** What the latest guard left for the handler. */
  state?: RequestState<unknown, string>;
  loaded?: { readonly load: unknown; readonly params: object; readonly stored: unknown };
}

export function filterOf(visit: Visit): Filter {
  if (visit.filters.length === 0) {
    throw new Error(
      'This route has no filter. Give it "list: { each: action }", or use access.filter.',
    );
  }
  return intersect(visit.filters.map((filter) => filter()));
}

/** On the request, since entries in a WeakMap would keep each request for the slow collector. */
const VISITS = Symbol.for('@bylaw/core/visits');

export class Visits<Request extends object> {
  constructor(
    readonly options: AdapterOptions<Request, string>,
    readonly binding: Binding<Request>,
  ) {}

  /** One for each enforcer, so that the guards of two adapters on a request share a version too. */
  of(request: Request & { [VISITS]?: Visit[] }): Visit {
    const { enforcer } = this.options;
    if (!request[VISITS] && 'baseUrl' in request) loosen(request, 'complete');
    const visits = (request[VISITS] ??= []);
    let visit = visits.find((one) => one.enforcer === enforcer);
    if (!visit) visits.push((visit = { enforcer, policy: policyOf(enforcer), filters: [] }));
    return visit;
  }

  /** Each guard asks anew, since the middleware between two guards may have said who is calling. */
  *identify(request: Request, visit: Visit, anonymous: boolean): Steps<Identity> {
    const { credentials: ask } = this.options;
    const found: unknown = yield* awaited(ask ? ask(request) : this.binding.credentials(request));
    if (!found && !anonymous) throw this.unauthenticated();
    const credentials = (found || {}) as Identity['credentials'];
    if (visit.identity?.credentials !== credentials) {
      visit.identity = {
        credentials,
        caller: new Caller(visit.policy, credentials, auditOf(this.options.enforcer)),
        isAnonymous: !found,
      };
    }
    return visit.identity;
  }

  unauthenticated(): RequestError {
    const headers = { 'WWW-Authenticate': this.options.challenge ?? 'Bearer' };
    return new RequestError('unauthenticated', 'This request needs credentials.', { headers });
  }

  /** Loads once, however many guards name the same loader for the same path parameters. */
  *load(
    request: Request,
    visit: Visit,
    load: NonNullable<ResourceOptions<Request>['load']>,
  ): Steps<unknown> {
    const params = { ...this.binding.params(request) };
    if (visit.loaded?.load !== load || !isSameJson(visit.loaded.params, params)) {
      visit.loaded = { load, params, stored: yield* awaited(load(request)) };
    }
    return visit.loaded.stored;
  }
}
