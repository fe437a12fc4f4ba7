import { jsonOf, shownFields } from '../base/fields.js';
import { itemsOf } from '../base/lookup.js';
import { Replay } from '../condition/async-checks.js';
import type { Evaluation } from '../condition/evaluation.js';
import { isAtom } from '../redact/containers.js';
import type { Watch } from '../redact/declared.js';
import type { Resource } from '../resources/types.js';
import type { RequestContext } from './context.js';

/** How many nested values of one response are looked at. The rest of a list is much the same. */
const MOST_VALUES = 200;

/** A line in the log is not worth a call of a custom or a remote check. */
class WithoutExternalChecks extends Replay {
  override resume(fresh: Evaluation): Evaluation {
    fresh.mayAsk = false;
    return fresh;
  }
}

/** The routes that have logged it, by their log. */
const told = new WeakSet<object>();

/**
 * Protections apply to the top-level names of a resource. Gives a function that logs, once a route,
 * a name which they hide and which is sent inside an object that no relation declares.
 */
export function watchUndeclaredObjects<Request>(
  { caller, log }: RequestContext<Request>,
  own: Resource | undefined,
): Watch | undefined {
  const { protections, limits } = caller.policy;
  if (!protections || !own || told.has(log)) return undefined;
  let left = MOST_VALUES;
  return (resource, object, key, value) => {
    if (left <= 0) return;
    const rights = caller.ownRightsOn(new WithoutExternalChecks())(resource, object);
    const isHidden = (name: string): boolean =>
      name.length <= limits.nameLength &&
      !own.core.includes(name) &&
      !resource.core.includes(name) &&
      !rights.may('read', name, 'meta');
    const queue: unknown[] = [value];
    for (const one of queue) {
      if ((left -= 1) < 0) return;
      const json = jsonOf(one);
      const items = itemsOf(json);
      const fields = items || isAtom(json) ? {} : (shownFields(json) ?? {});
      const hidden = Object.keys(fields).find(
        (name) => fields[name] !== undefined && isHidden(name),
      );
      if (hidden !== undefined) {
        left = 0;
        told.add(log);
        return log(adviceOn(resource, key, hidden));
      }
      const inner = (items ?? Object.values(fields)).slice(0, left);
      queue.push(...inner.filter((part) => !isAtom(part)));
    }
  };
}

function adviceOn({ name }: Resource, key: string, hidden: string): string {
  const property = /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
  return (
    `a response sent ${JSON.stringify(hidden)} inside ${JSON.stringify(key)} of a ${name}, although the ` +
    'protections hide that name from its caller: they apply only to the top-level names of a ' +
    `resource. If that is a related object, add to the ${name} "relations: { ${property}: <its resource> }". ` +
    'If it is a value of its own, give the path a rule in "properties".'
  );
}
