import type { RegisteredAction } from '../condition/action.js';
import { PolicyEnforcer } from './enforcer.js';
import { buildPolicy } from './policy.js';
import { checkEnforcerOptions, settingsOf, sourcesOf } from './settings.js';
import type { Enforcer, EnforcerOptions } from './types.js';

/**
 * Builds an enforcer from text or objects. With `defaults` as a list, their names are its actions.
 *
 * @example
 * const enforcer = createEnforcer({ rules: { delete_subject: 'role:admin or tenant:%(owner)s' } });
 * enforcer.can('delete_subject', { project_id: 'p1' }, { owner: 'p1' }); // true
 *
 * @throws PolicyError with every problem in the policy
 */
export function createEnforcer<const Action extends string = RegisteredAction>(
  options: EnforcerOptions<Action> = {},
): Enforcer<Action> {
  checkEnforcerOptions(options);
  return new PolicyEnforcer(buildPolicy(sourcesOf(options), settingsOf(options)));
}
