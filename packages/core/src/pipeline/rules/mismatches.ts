import { nodesOf } from '../../condition/kinds.js';
import { slotsOf } from '../../condition/kinds.js';
import { conditionFor, type Policy } from '../../enforcer/policy.js';
import { nearest } from '../../base/nearest.js';
import { get } from '../../base/fields.js';
import type { Report } from '../route-log.js';
import type { RouteDefinition } from '../types.js';

/** Where a route's target comes from. `unknown` until a request shows the method. */
export type Origin = 'stored' | 'body' | 'none' | 'unknown';

/** The ways in which a route and a policy do not fit. */
export function findMismatches<Request>(
  definition: RouteDefinition<Request, string>,
  origin: Origin,
  policy: Policy,
): Report[] {
  const { resource, options = {} } = definition;
  const actions = [definition.actions].flat();
  const each = typeof options.list === 'object' ? options.list.each : undefined;
  const triggered = options.list ? [] : (resource?.triggers.map(({ enforce }) => enforce) ?? []);
  const reports: Report[] = [];

  for (const action of new Set([...actions, each, options.hide, ...triggered])) {
    if (typeof action !== 'string' || policy.actions.has(action)) continue;
    const effect = policy.fallback
      ? `the rule "${policy.fallback.name}" decides it`
      : 'it is always denied';
    const meant = nearest(action, policy.actions.keys());
    const hint = meant === undefined ? 'Add a rule for it.' : `Did you mean "${meant}"?`;
    reports.push({
      line: `no rule names the action "${action}", so ${effect}. ${hint}`,
      isGeneral: true,
    });
  }

  if (options.target || origin === 'stored' || origin === 'unknown') return reports;
  const isServers = (name: string): boolean =>
    resource?.readOnly.some((one) => one === (get(resource.aliases, name) ?? name)) ?? false;
  for (const action of actions) {
    const names = namesRead(policy, action).filter((name) => origin === 'none' || isServers(name));
    if (names.length === 0) continue;
    const reads = `the rule for "${action}" reads ${names.map((name) => `"${name}"`).join(', ')} of the target`;
    const line =
      origin === 'body'
        ? `${reads}, which only the server can fill in. Give the create route a "target" that does.`
        : `${reads}, but the route has no way to get a target. Give it a "target"` +
          (options.list
            ? ', or check the items with "list.each".'
            : ', or a resource with a "load".');
    reports.push({ line });
  }
  return reports;
}

function namesRead(policy: Policy, action: string): string[] {
  const slots = [...nodesOf(conditionFor(policy, action))].flatMap(slotsOf);
  return [...new Set(slots.map(({ name }) => name))];
}
