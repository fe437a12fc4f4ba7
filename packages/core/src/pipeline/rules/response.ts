import type { Caller } from '../../enforcer/access.js';
import type { Policy } from '../../enforcer/policy.js';
import { Redactor } from '../../redact/redactor.js';
import type { Resource } from '../../resources/types.js';
import { UNDEFINED_RESOURCE } from '../../statements/phase.js';
import { bodyFilter, type RedactBody } from '../../redact/body.js';
import { DataFilter, type Selection } from '../../redact/envelope.js';
import { watchProjection, type Watcher } from './projection.js';
import type { RouteDefinition } from '../types.js';

const EVERY_ITEM: Selection = { allows: () => true, allowsAgain: () => true };

/** The last step: takes out of a response what the caller may not see. */
export function responseFilter<Request>(
  { resource, options = {} }: RouteDefinition<Request, string>,
  caller: Caller,
  policy: Policy,
  loaded: object | undefined,
  watcher: Watcher,
): RedactBody | undefined {
  const list = options.list === true ? {} : options.list;
  if (!list && (!resource || !policy.protections || options.filter === false)) return undefined;
  const redactor = new Redactor({
    rightsOn: (replay) => caller.rightsOn(replay),
    limits: policy.limits,
    resource,
    hidesProperties: policy.protections !== undefined,
    loaded: list ? undefined : loaded,
    takesTies: true,
  });
  const at = (list ? list.at : options.at)?.split('.') ?? [];
  const selection =
    list?.each === undefined ? list && EVERY_ITEM : passing(list.each, caller, resource, watcher);
  const data = new DataFilter(redactor, selection);
  return bodyFilter(
    (body, head, trace) => (head.isEvent ? data.event(body, at, trace) : data.at(body, at, trace)),
    list !== undefined,
  );
}

/** Selects the items on which the caller may do an action. */
function passing(
  each: string,
  caller: Caller,
  resource: Resource | undefined,
  watcher: Watcher,
): Selection {
  const watch = watchProjection(each, caller.policy, watcher);
  return {
    allows(item) {
      const target = resource ? resource.target(item) : item;
      const allowed = caller.canMaybeAsync(each, target);
      if (!watch || allowed === false) return allowed;
      return allowed === true ? watch(target) : allowed.then((yes) => yes && watch(target));
    },
    allowsAgain: (item, replay) =>
      caller
        .ownRightsOn(replay)(resource ?? UNDEFINED_RESOURCE, item)
        .allows(each),
  };
}
