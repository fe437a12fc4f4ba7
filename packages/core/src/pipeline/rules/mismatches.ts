import { get } from '../../base/fields.js';
import { nearest } from '../../base/nearest.js';
import { nodesOf, slotsOf } from '../../condition/kinds.js';
import { policyOf } from '../../enforcer/enforcer.js';
import { conditionFor, type Policy } from '../../enforcer/policy.js';
import type { RouteSetup } from '../context.js';
import { isCreateRoute } from './mode.js';
import type { RulePlan } from './plan.js';

/**
 * Logs, or with `strict` throws, where a route does not fit the policy.
 *
 * @returns What each request calls, since its method or a reload may show more.
 */
export function watchMismatches<Request>(
  plan: RulePlan<Request>,
  { adapter, log }: RouteSetup<Request>,
): (policy: Policy, isCreate: boolean) => void {
  function check(policy: Policy, isCreate: boolean | undefined, isStrict = false): void {
    const unknown = unknownActions(plan, policy);
    const unfilled = isCreate === undefined ? [] : unfilledTargets(plan, policy, isCreate);
    const lines = [...unknown, ...unfilled];
    if (isStrict && lines.length > 0)
      throw new Error(lines.map((line) => `${plan.label}: ${line}`).join('\n'));
    for (const line of lines) log(line, unknown.includes(line));
  }
  check(policyOf(adapter.enforcer), isCreateRoute(plan), adapter.strict);

  const checkedVersions = new Map<boolean, string>();
  return (policy, isCreate) => {
    if (checkedVersions.get(isCreate) === policy.version) return;
    checkedVersions.set(isCreate, policy.version);
    check(policy, isCreate);
  };
}

function unknownActions<Request>(plan: RulePlan<Request>, policy: Policy): string[] {
  const { actions, each, resource, options } = plan;
  const triggered = plan.isList ? [] : (resource?.triggers.map(({ enforce }) => enforce) ?? []);
  return [...new Set([...actions, each, options.hide, ...triggered])].flatMap((action) => {
    if (typeof action !== 'string' || policy.actions.has(action)) return [];
    const effect = policy.fallback
      ? `the rule "${policy.fallback.name}" decides it`
      : 'it is always denied';
    const meant = nearest(action, policy.actions.keys());
    const hint = meant === undefined ? 'Add a rule for it.' : `Did you mean "${meant}"?`;
    return `no rule names the action "${action}", so ${effect}. ${hint}`;
  });
}

/** Where a rule reads something of the target that the route cannot give it. */
function unfilledTargets<Request>(
  { actions, resource, load, options, isList }: RulePlan<Request>,
  policy: Policy,
  isCreate: boolean,
): string[] {
  if (options.target || (load && !isList && !isCreate)) return [];
  const isReadOnly = (name: string): boolean =>
    resource?.readOnly.some((one) => one === (get(resource.aliases, name) ?? name)) ?? false;
  const advice = isCreate
    ? 'which only the server can fill in. Give the create route a "target" that does.'
    : 'but the route has no way to get a target. Give it a "target", ' +
      (isList ? 'or check the items with "list.each".' : 'or a resource with a "load".');
  return actions.flatMap((action) => {
    const slots = [...nodesOf(conditionFor(policy, action))].flatMap(slotsOf);
    const read = new Set(slots.map(({ name }) => name));
    const names = [...read].filter((name) => !isCreate || isReadOnly(name));
    if (names.length === 0) return [];
    return `the rule for "${action}" reads "${names.join('", "')}" of the target, ${advice}`;
  });
}
