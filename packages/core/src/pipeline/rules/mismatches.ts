import { get } from '../../base/fields.js';
import { nearest } from '../../base/nearest.js';
import { readsNext } from '../../condition/expression/before-write.js';
import { labelOf, nodesOf, ownNodesOf, pathsOf, slotsOf } from '../../condition/kinds.js';
import { policyOf } from '../../enforcer/enforcer.js';
import { conditionFor, type Policy } from '../../enforcer/policy.js';
import type { RouteSetup } from '../context.js';
import { actionUsesIn, canResolve, resourceMismatches } from '../resource-mismatches.js';
import { plannedWrite, type WriteKind } from './mode.js';
import type { RulePlan } from './plan.js';

/**
 * Logs, or with `strict` throws, where a route does not fit the policy.
 *
 * @returns What each request calls, since its method or a reload may show more.
 */
export function watchMismatches<Request>(
  plan: RulePlan<Request>,
  { adapter, host, log }: RouteSetup<Request>,
): (policy: Policy, write: WriteKind) => void {
  let isDefinedWhole = canResolve(plan.resource);
  function check(policy: Policy, write: WriteKind | undefined, isStrict = false): void {
    const { resource } = plan;
    const unknown = unknownActions(plan, policy);
    const lines = [
      ...unknown,
      ...(resource && isDefinedWhole
        ? resourceMismatches(resource, askedActions(plan), policy)
        : []),
      ...(write ? unfilledTargets(plan, policy, write === 'create') : []),
      ...unknownWrites(plan, policy, write),
      ...(adapter.context ? [] : missingContexts(plan, policy, isDefinedWhole, host.contextOption)),
    ];
    if (isStrict && lines.length > 0)
      throw new Error(lines.map((line) => `${plan.label}: ${line}`).join('\n'));
    for (const line of lines) log(line, unknown.includes(line));
  }
  check(policyOf(adapter.enforcer), plannedWrite(plan), adapter.strict);

  const checkedVersions = new Map<WriteKind, string>();
  return (policy, write) => {
    if (checkedVersions.get(write) === policy.version) return;
    isDefinedWhole = true;
    check(policy, write);
    checkedVersions.set(write, policy.version);
  };
}

/** Every action that a route may ask for. */
function askedActions<Request>({
  actions,
  each,
  resource,
  options,
  isList,
}: RulePlan<Request>): string[] {
  const triggered = isList ? [] : (resource?.triggers.map(({ enforce }) => enforce) ?? []);
  const asked = new Set([...actions, each, options.hide, ...triggered]);
  return [...asked].filter((action) => typeof action === 'string');
}

function unknownActions<Request>(plan: RulePlan<Request>, policy: Policy): string[] {
  return askedActions(plan).flatMap((action) => {
    if (policy.actions.has(action)) return [];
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
    const nodes = [...ownNodesOf(conditionFor(policy, action))];
    const paths = nodes
      .flatMap(pathsOf)
      .filter(
        ({ root, item, isOptional }) =>
          item === undefined &&
          (isCreate ? !isOptional && (root === 'target' || root === 'next') : root === 'target'),
      );
    const read = new Set([
      ...nodes.flatMap(slotsOf).map(({ name }) => name),
      ...paths.map(({ text, steps: [name = text] }) => name),
    ]);
    const names = [...read].filter((name) => !isCreate || isReadOnly(name));
    if (names.length === 0) return [];
    return `the rule for "${action}" reads "${names.join('", "')}" of the target, ${advice}`;
  });
}

/** Where a rule reads `next`, and the route has no write to show it. */
function unknownWrites<Request>(
  { actions, each, options }: RulePlan<Request>,
  policy: Policy,
  write: WriteKind | undefined,
): string[] {
  const views = [each, options.hide].filter((action) => typeof action === 'string');
  const unsupplied = [...new Set([...(write === 'none' ? actions : []), ...views])]
    .filter((action) => readsNext(conditionFor(policy, action)))
    .map(
      (action) =>
        `the rule for "${action}" reads "next", which the route cannot supply, so that check is unknown. ` +
        'Only the guard of a resource has it, for its own actions, when it checks a write.',
    );
  const onCreate = (write === 'create' ? actions : []).flatMap((action) => {
    const test = [...ownNodesOf(conditionFor(policy, action))].find((node) => {
      const roots = pathsOf(node).map(({ root }) => root);
      return roots.includes('next') && roots.includes('target');
    });
    if (!test) return [];
    return `the rule for "${action}" has the test ${labelOf(test)}, which is unknown in a create, since nothing is stored yet. Give the create a rule of its own.`;
  });
  return [...unsupplied, ...onCreate];
}

/** For an adapter without the option `context`. */
function missingContexts<Request>(
  plan: RulePlan<Request>,
  policy: Policy,
  withProperties: boolean,
  option = 'context',
): string[] {
  const uses = plan.resource && withProperties ? actionUsesIn(plan.resource) : [];
  const actions = new Set([...askedActions(plan), ...uses.map(({ action }) => action)]);
  return [...actions].flatMap((action) => {
    const paths = [...nodesOf(conditionFor(policy, action))].flatMap(pathsOf);
    const path = paths.find(
      ({ root, item, isOptional }) => root === 'context' && !item && !isOptional,
    );
    if (!path) return [];
    return `the rule for "${action}" reads ${path.text}, but no context is given. Add the option "${option}".`;
  });
}
