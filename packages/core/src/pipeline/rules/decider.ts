import { get, put, type Fields } from '../../base/fields.js';
import { ForbiddenError } from '../../base/request-error.js';
import { after, attempt, fromApp, mapInTurn, type MaybePromise } from '../../base/wait.js';
import type { Target } from '../../condition/condition.js';
import { hasExpression } from '../../condition/has-expression.js';
import { checkObject } from '../../enforcer/decide.js';
import { conditionFor } from '../../enforcer/policy.js';
import { ownBodyFields } from '../../resources/body.js';
import { createdTarget } from '../../resources/next.js';
import { withAmbiguousColumnsUnknown } from '../../resources/spellings.js';
import { storedFields } from '../../resources/stored.js';
import type { Resource, WriteMode } from '../../resources/types.js';
import { guardedPropertiesOf } from '../../resources/uses.js';
import type { Decider, RouteSteps } from '../admit.js';
import { loadOnce, notFound, type RequestContext, type RouteSetup } from '../context.js';
import { watchMismatches } from './mismatches.js';
import { modeOf, writeKindOf } from './mode.js';
import type { RulePlan } from './plan.js';
import { redactionFor } from './response.js';
import { checkBody, type UnfinishedDecision } from './write.js';

/** Decides a route by the rules of its actions. */
export function ruleDecider<Request>(
  plan: RulePlan<Request>,
  setup: RouteSetup<Request>,
): Decider<Request> {
  const { actions, each, resource, options } = plan;
  const logMismatches = watchMismatches(plan, setup);
  return {
    get description() {
      const applied = { reads: options.filter !== false, writes: options.mode !== false };
      const properties = resource ? guardedPropertiesOf(resource, applied) : {};
      const hasAny = Object.keys(properties).length > 0;
      return {
        guard: 'rule',
        actions,
        each,
        resource: resource?.name,
        ...(hasAny && { properties }),
      } as const;
    },
    takesAnonymous: options.anonymous ?? setup.adapter.anonymous ?? false,
    locate: () => (context) => {
      const mode = modeOf(plan, context);
      logMismatches(context.shared.policy, writeKindOf(mode));
      const refused = actions.find((action) => context.caller.isDeniedForEveryTarget(action));
      if (refused === undefined) return ruleSteps(plan, context, mode);
      throw new ForbiddenError({
        action: refused,
        message: context.shared.policy.messageFor(refused),
      });
    },
  };
}

function ruleSteps<Request>(
  plan: RulePlan<Request>,
  context: RequestContext<Request>,
  mode: WriteMode | false,
): RouteSteps {
  const { actions, each, resource, isList, options } = plan;
  const { request, credentials, caller } = context;
  const load = isList || mode === 'create' ? undefined : plan.load;
  const enforce = (target: Target | undefined): MaybePromise<unknown> =>
    mapInTurn(actions, (action) => caller.enforceMaybeAsync(action, target));
  let unfinished: UnfinishedDecision | undefined;

  /** Runs a decision about a stored object, and with `hide` turns its denial into a 404. */
  function hiding(target: Target, decide: () => MaybePromise<unknown>): MaybePromise<unknown> {
    const { hide } = options;
    if (!hide) return decide();
    return attempt(decide, (error): MaybePromise<never> => {
      if (!(error instanceof ForbiddenError)) throw error;
      return after(hide !== true && caller.canMaybeAsync(hide, target), (maySee) => {
        throw maySee ? error : notFound(resource?.name);
      });
    });
  }

  function enforceBeforeWrite(target: Target): MaybePromise<unknown> {
    const begun = mapInTurn(actions, (action) => caller.enforceBeforeWrite(action, target));
    return after(begun, (all) => {
      const finishes = all.filter((finish) => finish !== undefined);
      if (finishes.length === 0) return;
      const finish = (results: readonly Target[]): MaybePromise<unknown> =>
        hiding(target, () => mapInTurn(finishes, (one) => one(results)));
      unfinished = { target, finish };
    });
  }

  return {
    load() {
      const { target } = options;
      const found = target
        ? fromApp(target(request, credentials))
        : load && loadOnce(context, load);
      return found as MaybePromise<object | undefined>;
    },

    decide(stored) {
      if (options.target ?? load) {
        if (stored == null || (stored as unknown) === false) throw notFound(resource?.name);
        checkObject(stored, 'target');
      }
      // A create is decided on its body.
      if (mode === 'create') return undefined;
      if (!stored) return enforce(undefined);
      if (isList) return enforce(resource ? unstoredTarget(resource, {}, stored) : stored);
      const target = resource ? resource.target(stored) : stored;
      return hiding(target, () =>
        resource && mode ? enforceBeforeWrite(target) : enforce(target),
      );
    },

    checkWrite(stored) {
      if (!resource || !mode) return undefined;
      if (mode !== 'create' && !stored) {
        throw new Error(
          `${plan.label}: a write cannot be checked without the stored object. Give the resource a "load", or the route "mode: false".`,
        );
      }
      const decideCreate = (body: unknown): MaybePromise<unknown> => {
        const sent = ownBodyFields(resource, body, caller.policy.limits);
        return mapInTurn(actions, (action) => {
          const condition = conditionFor(caller.policy, action);
          const targetOf = hasExpression(condition) ? createdTarget : sentTarget;
          const target = unstoredTarget(resource, sent, stored ?? {}, targetOf);
          return caller.enforceMaybeAsync(action, target, { isNew: true });
        });
      };
      return checkBody(plan, context, { resource, mode, stored, decideCreate, unfinished });
    },

    allow: (stored) => ({
      redact: redactionFor(plan, context, mode === 'create' ? undefined : stored),
      rowFilter: each === undefined ? undefined : () => caller.filter(each, resource),
      keepsEarlier: !resource && !stored,
    }),
  };
}

/**
 * The target of a create or a list, where nothing is stored: the body, under what the app gives.
 * The app may give a property by its alias. The client may not.
 */
function unstoredTarget(
  resource: Resource,
  sent: Fields,
  given: object,
  targetOf = sentTarget,
): Fields {
  const fields = storedFields(resource, given);
  const target = targetOf(resource, sent, fields);
  for (const alias of Object.keys(resource.aliases)) {
    const value = get(sent, alias) === undefined ? get(fields, alias) : undefined;
    if (value !== undefined && get(target, alias) === undefined) put(target, alias, value);
  }
  return target;
}

/** What older checks see. A rule with an expression gets `createdTarget`, which doubts more. */
function sentTarget(resource: Resource, sent: Fields, filled: Fields): Fields {
  return resource.target(withAmbiguousColumnsUnknown(resource, { ...sent, ...filled }, sent));
}
