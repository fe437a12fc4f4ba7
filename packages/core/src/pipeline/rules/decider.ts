import { get, put, type Fields } from '../../base/fields.js';
import { ForbiddenError } from '../../base/request-error.js';
import { after, attempt, fromApp, mapInTurn, type MaybePromise } from '../../base/wait.js';
import type { Target } from '../../condition/condition.js';
import { checkObject } from '../../enforcer/decide.js';
import { bodyFields } from '../../resources/body.js';
import { isSameJson } from '../../resources/compare.js';
import { withAmbiguousColumnsUnknown } from '../../resources/spellings.js';
import { storedFields } from '../../resources/stored.js';
import { readOnlyTarget } from '../../resources/target.js';
import type { Resource, WriteMode } from '../../resources/types.js';
import type { Decider, RouteSteps, Permission } from '../admit.js';
import type { CheckedWrite } from '../body/checked.js';
import { notFound, type RequestContext, type RouteSetup } from '../context.js';
import { watchMismatches } from './mismatches.js';
import { modeOf } from './mode.js';
import type { RulePlan } from './plan.js';
import { redactionFor } from './response.js';
import { checkBody } from './write.js';

/** Decides a route by the rules of its actions. */
export function ruleDecider<Request>(
  plan: RulePlan<Request>,
  setup: RouteSetup<Request>,
): Decider<Request, void> {
  const { actions, each, resource, options } = plan;
  const logMismatches = watchMismatches(plan, setup);
  return {
    description: { guard: 'rule', actions, each, resource: resource?.name },
    takesAnonymous: options.anonymous ?? setup.adapter.anonymous ?? false,
    locate: () => undefined,
    begin(context) {
      const mode = modeOf(plan, context);
      logMismatches(context.shared.policy, mode === 'create');
      const refused = actions.find((action) => context.caller.isDeniedForEveryTarget(action));
      if (refused !== undefined) throw new ForbiddenError({ action: refused });
      return new RuleSteps(plan, context, mode);
    },
  };
}

class RuleSteps<Request> implements RouteSteps {
  #hasLoaded = false;

  constructor(
    readonly plan: RulePlan<Request>,
    readonly context: RequestContext<Request>,
    readonly mode: WriteMode | false,
  ) {}

  load(): MaybePromise<object | undefined> {
    const { load, options, isList } = this.plan;
    const { request, credentials, host, shared } = this.context;
    const { target } = options;
    this.#hasLoaded = Boolean(target ?? (load && !isList && this.mode !== 'create'));
    if (target) return fromApp(target(request, credentials)) as MaybePromise<object>;
    if (!load || !this.#hasLoaded) return undefined;
    // Once, however many guards name the same loader for the same path parameters.
    const params = { ...host.params(request) };
    if (shared.loaded?.load !== load || !isSameJson(shared.loaded.params, params)) {
      shared.loaded = { load, params, found: fromApp(load(request)) };
    }
    return shared.loaded.found as MaybePromise<object>;
  }

  decide(stored: object | undefined): MaybePromise<unknown> {
    const { resource, isList, options } = this.plan;
    if (this.#hasLoaded) {
      if (stored == null || (stored as unknown) === false) throw notFound(resource?.name);
      checkObject(stored, 'target');
    }
    // A create is decided on its body.
    if (this.mode === 'create') return undefined;
    if (!stored) return this.#enforce(undefined);
    if (isList) return this.#enforce(resource ? unstoredTarget(resource, {}, stored) : stored);
    const target = resource ? readOnlyTarget(resource, stored) : stored;
    const { hide } = options;
    if (!hide) return this.#enforce(target);
    return attempt(
      () => this.#enforce(target),
      (error) => {
        if (!(error instanceof ForbiddenError)) throw error;
        return after(hide !== true && this.context.caller.canMaybeAsync(hide, target), (maySee) => {
          throw maySee ? error : notFound(resource?.name);
        });
      },
    );
  }

  checkWrite(stored: object | undefined): MaybePromise<CheckedWrite | undefined> {
    const { plan, context, mode } = this;
    const { resource } = plan;
    if (!resource || !mode) return undefined;
    if (mode !== 'create' && !stored) {
      throw new Error(
        `${plan.label}: a write cannot be checked without the stored object. Give the resource a "load", or the route "mode: false".`,
      );
    }
    const decideCreate = (body: unknown): MaybePromise<unknown> => {
      const sent = bodyFields(resource, body, context.shared.policy.limits);
      return this.#enforce(unstoredTarget(resource, sent, stored ?? {}));
    };
    return checkBody(plan, context, { resource, mode, stored, decideCreate });
  }

  allow(stored: object | undefined): Permission {
    const { plan, context } = this;
    const { each, resource } = plan;
    return {
      redact: redactionFor(plan, context, this.mode === 'create' ? undefined : stored),
      rowFilter: each === undefined ? undefined : () => context.caller.filter(each, resource),
      keepsEarlier: !resource && !stored,
    };
  }

  #enforce(target: Target | undefined): MaybePromise<unknown> {
    const { caller } = this.context;
    return mapInTurn(this.plan.actions, (action) => caller.enforceMaybeAsync(action, target));
  }
}

/**
 * The target of a create or a list, where nothing is stored: the body, under what the app gives.
 * The app may give a property by its alias. The client may not.
 */
function unstoredTarget(resource: Resource, sent: Fields, given: object): Fields {
  const fields = storedFields(resource, given);
  const target = resource.target(
    withAmbiguousColumnsUnknown(resource, { ...sent, ...fields }, sent),
  );
  for (const alias of Object.keys(resource.aliases)) {
    const value = get(sent, alias) === undefined ? get(fields, alias) : undefined;
    if (value !== undefined && get(target, alias) === undefined) put(target, alias, value);
  }
  return target;
}
