import { after } from '../../base/wait.js';
import { withJsonText, type RedactBody } from '../../redact/body.js';
import { createRedactor, type Selection } from '../../redact/redactor.js';
import { hasOwnRules } from '../../resources/guarded.js';
import type { Resource } from '../../resources/types.js';
import { UNDEFINED_RESOURCE } from '../../statements/phase.js';
import type { RequestContext } from '../context.js';
import { watchUndeclaredObjects } from '../undeclared-objects.js';
import type { RulePlan } from './plan.js';
import { watchProjection } from './projection.js';

/** Takes out of a response the properties, and the items of a list, that the caller may not see. */
export function redactionFor<Request>(
  { resource, options, isList, each, responseAt }: RulePlan<Request>,
  context: RequestContext<Request>,
  loaded: object | undefined,
): RedactBody | undefined {
  const { caller, log } = context;
  const { protections, limits } = caller.policy;
  const hidesProperties =
    resource !== undefined && (protections !== undefined || hasOwnRules(resource));
  if (!isList && (!hidesProperties || options.filter === false)) return undefined;
  const redact = createRedactor({
    rightsOn: (replay) => caller.rightsOn(replay),
    limits,
    resource,
    hidesProperties,
    loaded: isList ? undefined : loaded,
    findsNested: true,
    watch: watchUndeclaredObjects(context, resource),
    log,
    at: responseAt,
    isList,
    selection: each === undefined ? undefined : itemsThatPass(each, resource, context),
  });
  return withJsonText(redact, isList);
}

function itemsThatPass<Request>(
  each: string,
  resource: Resource | undefined,
  context: RequestContext<Request>,
): Selection {
  const { caller } = context;
  const watch = watchProjection(each, context);
  return {
    allows(item) {
      const target = resource ? resource.target(item) : item;
      const allowed = caller.canMaybeAsync(each, target);
      return watch ? after(allowed, (isAllowed) => isAllowed && watch(target)) : allowed;
    },
    allowsAgain: (item, replay) =>
      caller
        .ownRightsOn(replay)(resource ?? UNDEFINED_RESOURCE, item)
        .allows(each),
  };
}
