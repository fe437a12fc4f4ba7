import { policyOf } from '../../enforcer/enforcer.js';
import type { Policy } from '../../enforcer/policy.js';
import type { Resource } from '../../resources/types.js';
import type { RouteSetup } from '../context.js';
import { canResolve, resourceMismatches } from '../resource-mismatches.js';
import type { Api } from './api.js';

/**
 * Logs, or with `strict` throws, where the resources of an API do not fit the policy.
 *
 * @returns What each request calls, since a reload may show more.
 */
export function watchResources<Request>(
  api: Api<Request>,
  { adapter, log }: RouteSetup<Request>,
): (resource: Resource, policy: Policy) => void {
  const checkedVersions = new Map<Resource, string>();
  function check(resource: Resource, policy: Policy, isStrict = false): void {
    if (checkedVersions.get(resource) === policy.version) return;
    const triggered = resource.triggers.map(({ enforce }) => enforce);
    const lines = resourceMismatches(resource, triggered, policy);
    if (isStrict && lines.length > 0)
      throw new Error(lines.map((line) => `Bylaw statements: ${line}`).join('\n'));
    // Once an app, since an adapter may build a guard of the same API for each handler.
    for (const line of lines) log(line, true);
    checkedVersions.set(resource, policy.version);
  }
  for (const { resource } of api.collections.values())
    if (canResolve(resource)) check(resource, policyOf(adapter.enforcer), adapter.strict);
  return check;
}
