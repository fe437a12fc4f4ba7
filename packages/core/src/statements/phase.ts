import type { Target } from '../condition/condition.js';
import { defineResource } from '../resources/define.js';
import type { Phase } from './lower.js';

/** Stands for any object where the app has defined no resource. Protections do not apply to it. */
export const UNDEFINED_RESOURCE = defineResource({
  name: 'resource',
  core: ['id', 'tenant_id', 'domain_id'],
});

/** What to ask of a resource and, if there is one, an update that keeps what it leaves out. */
export function phaseOf(
  action: string,
  stored: Target | null | undefined,
  next: Target | null | undefined,
): [Phase, Target | undefined] {
  if (stored == null) return ['stored', undefined];
  if (next == null || action === 'create') return ['stored', stored];
  const result = new Map<string, unknown>();
  for (const fields of [stored, next].map((one) => UNDEFINED_RESOURCE.target(one))) {
    for (const name of Object.getOwnPropertyNames(fields)) {
      if (fields[name] !== undefined) result.set(name, fields[name]);
    }
  }
  return ['update', { stored, next: result }];
}
