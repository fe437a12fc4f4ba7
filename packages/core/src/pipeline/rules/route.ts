import type { Target } from '../../condition/condition.js';
import { checkObject } from '../../enforcer/decide.js';
import { policyOf } from '../../enforcer/enforcer.js';
import type { Policy } from '../../enforcer/policy.js';
import { ForbiddenError, RequestError } from '../../base/request-error.js';
import { bodyFields } from '../../resources/body.js';
import { get, put, type Fields } from '../../base/fields.js';
import { storedFields } from '../../resources/stored.js';
import type { Resource, WriteMode } from '../../resources/types.js';
import { withTwinsUnknown } from '../../resources/spellings.js';
import { checkBody } from '../body/check.js';
import { adviceOnPost, impliedMode } from '../body/mode.js';
import { hasBody } from '../body/sent.js';
import type { Written } from '../body/written.js';
import { chainRedactions } from '../../redact/body.js';
import { responseFilter } from './response.js';
import { findMismatches, type Origin } from './mismatches.js';
import type { Report, Reports } from '../route-log.js';
import { awaited, run, type Steps } from '../../base/steps.js';
import type {
  AdapterOptions,
  Admission,
  Binding,
  Route,
  RouteDefinition,
  RouteDescription,
  RouteOptions,
} from '../types.js';
import { filterOf, type Identity, type Visit, type Visits } from '../admit.js';

/** The steps before the handler: credentials, load, decide, and check the body. */
export class GuardedRoute<Request extends object> implements Route<Request, string> {
  readonly #actions: readonly string[];
  readonly #options: RouteOptions<Request, string>;
  readonly #label: string;
  readonly #fitted = new Map<Origin, string>();

  constructor(
    readonly definition: RouteDefinition<Request, string>,
    readonly adapter: AdapterOptions<Request, string>,
    readonly binding: Binding<Request>,
    readonly visits: Visits<Request>,
    readonly reports: Reports,
  ) {
    this.#actions = [definition.actions].flat();
    this.#options = definition.options ?? {};
    this.#label = definition.label ?? `Bylaw route "${this.#actions.join('", "')}"`;
    const found = findMismatches(definition, this.#declaredOrigin(), policyOf(adapter.enforcer));
    if (adapter.strict && found.length > 0) {
      throw new Error(found.map(({ line }) => `${this.#label}: ${line}`).join('\n'));
    }
    for (const report of found) this.#report(report);
  }

  describe(): RouteDescription {
    const { list } = this.#options;
    const each = typeof list === 'object' ? list.each : undefined;
    return {
      guard: 'rule',
      actions: this.#actions,
      each,
      resource: this.definition.resource?.name,
    };
  }

  admit(request: Request): Admission<string> | Promise<Admission<string>> {
    return run(this.#admit(request));
  }

  *#admit(request: Request): Steps<Admission<string>> {
    const { resource } = this.definition;
    const visit = this.visits.of(request);
    const anonymous = this.#options.anonymous ?? this.adapter.anonymous ?? false;
    const identity = yield* this.visits.identify(request, visit, anonymous);
    const { caller, credentials } = identity;
    const mode = this.#mode(request);
    this.#fit(visit.policy, this.#origin(mode));

    const hopeless = this.#actions.find((action) => caller.isDeniedForEveryTarget(action));
    if (hopeless !== undefined) throw new ForbiddenError({ action: hopeless });

    const stored = yield* this.#find(request, visit, identity, mode);
    let written: Written = { changes: [] };
    if (resource && mode) {
      written = yield* this.#write(request, identity, resource, mode, stored);
    } else {
      yield* this.#decide(identity, this.#targetOf(stored), true);
    }
    const { changes, restore } = written;

    const filter = chainRedactions(
      written.filter,
      responseFilter(
        this.definition,
        caller,
        visit.policy,
        mode === 'create' ? undefined : stored,
        { credentials, report: (report) => this.#report(report) },
      ),
    );
    // A guard that only decides must not take away what an earlier one loaded and checked.
    const earlier = resource || stored ? undefined : visit.state;
    const { list } = this.#options;
    const each = typeof list === 'object' ? list.each : undefined;
    if (each !== undefined) visit.filters.push(() => caller.filter(each, resource));
    visit.state = {
      access: caller,
      credentials,
      target: earlier?.target ?? stored,
      change: earlier?.change ?? changes[0],
      changes: earlier?.changes ?? changes,
      grant: visit.state?.grant,
      filter: () => filterOf(visit),
    };
    return { state: visit.state, restore, filter };
  }

  /** What the route's `target` or the resource's loader gives. */
  *#find(
    request: Request,
    visit: Visit,
    { credentials }: Identity,
    mode: WriteMode | false,
  ): Steps<object | undefined> {
    const { target, list } = this.#options;
    const { load } = this.definition;
    let found: unknown;
    if (target) found = yield* awaited(target(request, credentials));
    else if (load && !list && mode !== 'create')
      found = yield* this.visits.load(request, visit, load);
    else return undefined;
    if (found == null || found === false) throw this.#notFound();
    checkObject(found, 'target');
    return found;
  }

  #targetOf(stored: object | undefined): Target | undefined {
    const { resource } = this.definition;
    if (!resource || !stored) return stored;
    return this.#options.list ? provisionalTarget(resource, {}, stored) : resource.target(stored);
  }

  *#decide({ caller }: Identity, target: Target | undefined, exists: boolean): Steps<void> {
    const { hide, list } = this.#options;
    try {
      for (const action of this.#actions) yield* awaited(caller.enforceMaybeAsync(action, target));
    } catch (error) {
      if (!(error instanceof ForbiddenError) || !hide || !target || !exists || list) throw error;
      if (hide !== true && (yield* awaited(caller.canMaybeAsync(hide, target)))) throw error;
      throw this.#notFound();
    }
  }

  /** Decides a request that writes, and checks its body. */
  *#write(
    request: Request,
    identity: Identity,
    resource: Resource,
    mode: WriteMode,
    stored: object | undefined,
  ): Steps<Written> {
    const { caller } = identity;
    if (mode !== 'create') {
      yield* this.#decide(identity, this.#targetOf(stored), true);
      if (!stored) {
        throw new Error(
          `${this.#label}: a write cannot be checked without the stored object. Give the resource a "load", or the route "mode: false".`,
        );
      }
    }
    const decideCreate = (body: unknown): Steps<void> => {
      const sent = bodyFields(resource, body, caller.policy.limits);
      return this.#decide(identity, provisionalTarget(resource, sent, stored ?? {}), false);
    };
    const { binding, definition } = this;
    const log = (line: string): void => this.#report({ line });
    const write = { caller, resource, mode, stored, decideCreate, log };
    return yield* checkBody({ request, binding, definition, ...write });
  }

  #mode(request: Request): WriteMode | false {
    const { mode, list } = this.#options;
    if (!this.definition.resource || list) return false;
    const chosen = typeof mode === 'function' ? mode(request) : mode;
    if (chosen !== undefined) return chosen;
    const message = this.binding.message(request);
    const hasParams = (): boolean =>
      Object.values(this.binding.params(request) ?? {}).some((one) => one !== undefined);
    const implied = impliedMode(message.method ?? '', message, () => this.#loads() && hasParams());
    if (implied === 'merge' && message.method?.toUpperCase() === 'POST' && hasBody(message)) {
      this.#report({ line: adviceOnPost(this.definition.resource) });
    }
    return implied;
  }

  #loads(): boolean {
    return this.definition.load !== undefined && this.#options.target === undefined;
  }

  #origin(mode: WriteMode | false): Origin {
    if (mode === 'create') return 'body';
    return this.definition.load && !this.#options.list ? 'stored' : 'none';
  }

  /** The origin as far as it is known before any request. */
  #declaredOrigin(): Origin {
    const { resource, method, path = '' } = this.definition;
    const { mode, list } = this.#options;
    if (!resource || list) return this.#origin(false);
    if (typeof mode === 'function' || (mode === undefined && method === undefined))
      return 'unknown';
    return this.#origin(
      mode ?? impliedMode(method ?? '', undefined, () => this.#loads() && /[:*]/.test(path)),
    );
  }

  /** A reload can bring a rule that no longer fits the route. */
  #fit(policy: Policy, origin: Origin): void {
    if (this.#fitted.get(origin) === policy.version) return;
    this.#fitted.set(origin, policy.version);
    for (const report of findMismatches(this.definition, origin, policy)) this.#report(report);
  }

  #report(report: Report): void {
    this.reports.log(this, this.#label, report);
  }

  /** The same for what is missing and for what is hidden. */
  #notFound(): RequestError {
    return new RequestError(
      'not-found',
      `No such ${this.definition.resource?.name ?? 'resource'}.`,
    );
  }
}

/**
 * The target of a create or a list, where nothing is stored: the body, under what the app gives.
 * The app may give a property by its alias. The client may not.
 */
function provisionalTarget(resource: Resource, sent: Fields, given: object): Fields {
  const fields = storedFields(resource, given);
  const target = resource.target(withTwinsUnknown(resource, { ...sent, ...fields }, sent));
  for (const alias of Object.keys(resource.aliases)) {
    const value = get(sent, alias) === undefined ? get(fields, alias) : undefined;
    if (value !== undefined && get(target, alias) === undefined) put(target, alias, value);
  }
  return target;
}
