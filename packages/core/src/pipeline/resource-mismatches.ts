import { didYouMean } from '../base/nearest.js';
import { readsNext } from '../condition/expression/before-write.js';
import { conditionFor, type Policy } from '../enforcer/policy.js';
import { reachableFrom } from '../resources/relations.js';
import type { Resource } from '../resources/types.js';
import { actionUsesOf, declaredNames, lackedNames, type ActionUse } from '../resources/uses.js';

/** A route may be built before a related resource is defined. Its first request then checks that. */
export function canResolve(resource: Resource | undefined): boolean {
  try {
    return resource !== undefined && reachableFrom(resource).size > 0;
  } catch {
    return false;
  }
}

/** The actions of a resource's properties and relations, and those for reading what is inside it. */
export function actionUsesIn(root: Resource): ActionUse[] {
  return [...reachableFrom(root).keys()]
    .flatMap(actionUsesOf)
    .filter(({ owner, use }) => owner === root || use === 'read' || use === 'each');
}

/**
 * Where a resource does not fit the policy.
 *
 * @param actions The other actions that are asked about its objects.
 */
export function resourceMismatches(
  resource: Resource,
  actions: readonly string[],
  policy: Policy,
): string[] {
  const uses = actionUsesIn(resource);
  const asked = [...actions.map((action) => ({ action, target: resource })), ...uses];
  const lines = [
    ...uses.flatMap((use) => misfitOf(use, policy) ?? []),
    ...asked.flatMap(({ action, target }) =>
      lackedNames(conditionFor(policy, action), target).map(({ name, resource: owner }) => {
        const hint = didYouMean(name, declaredNames(owner), 'Add it to "core" or "relations".');
        return `the rule for "${action}" reads "${name}", which the closed resource "${owner.name}" does not have. ${hint}`;
      }),
    ),
  ];
  return [...new Set(lines)];
}

function misfitOf({ action, use, owner, path }: ActionUse, policy: Policy): string | undefined {
  const place = `"${path}" of the ${owner.name}`;
  if (!policy.actions.has(action)) {
    const hint = didYouMean(action, policy.actions.keys(), 'Add a rule for it.');
    return `no rule names the action "${action}", which guards ${place}, so it is always denied. ${hint}`;
  }
  if ((use !== 'read' && use !== 'each') || !readsNext(conditionFor(policy, action)))
    return undefined;
  return `the rule for "${action}" reads "next", which a read of ${place} cannot supply, so that check is unknown.`;
}
