// How the tools match the rules of a policy with an app's resources, whose routes they do not see.
import { RequestError } from '../base/request-error.js';
import { group, NEVER, type Condition } from '../condition/condition.js';
import { resourceOfObject, resourcesOfAction } from '../resources/action-resources.js';
import type { ActionResources } from '../resources/action-resources.js';
import { kindsOf } from '../resources/names.js';
import { relationQuestionsOf, PROPERTY_USES } from '../resources/property-questions.js';
import { propertyQuestion } from '../resources/property-questions.js';
import type { ActionNeed, PropertyQuestion } from '../resources/property-questions.js';
import { resourceUnder } from '../resources/relations.js';
import type { Resource } from '../resources/types.js';
import { actionUsesOf } from '../resources/uses.js';
import { writtenRules, type WrittenRules } from '../rules/written.js';
import { conditionFor, type Policy } from './policy.js';

const written = new WeakMap<Policy, WrittenRules['defaults']>();

export function conditionOfNeed({ actions }: Policy, { action }: ActionNeed): Condition {
  return actions.get(action) ?? NEVER;
}

/** All that a question needs. Its parts may differ in how they are asked. */
export function conditionOfQuestion(policy: Policy, question: PropertyQuestion): Condition {
  if (question.refusal !== undefined) return NEVER;
  const conditions = question.needs.map((need) => conditionOfNeed(policy, need));
  return group('and', conditions);
}

/** The rule of an action, which is no default if a property or a relation names the action. */
export function conditionOfAction(
  policy: Policy,
  resources: readonly Resource[],
  action: string,
): Condition {
  const hasNoRule =
    !policy.actions.has(action) &&
    resources.flatMap(actionUsesOf).some((use) => use.action === action);
  return hasNoRule ? NEVER : conditionFor(policy, action);
}

/** The resources that an action is about, as far as their definitions, its name and its default tell. */
export function resourcesOfRule(
  policy: Policy,
  resources: readonly Resource[],
  action: string,
): ActionResources {
  let defaults = written.get(policy);
  if (!defaults) written.set(policy, (defaults = writtenRules(policy).defaults));
  const paths = defaults.get(action)?.operations.map(({ path }) => path);
  return resourcesOfAction(action, resources, paths);
}

/** The rule of an action, and the resource of the object that it is asked about, if that is plain. */
export function ruleAboutObject(
  policy: Policy,
  resources: readonly Resource[],
  action: string,
  object: object | undefined,
): { condition: Condition; resource: Resource | undefined } {
  const condition = conditionOfAction(policy, resources, action);
  if (!object || resources.length === 0) return { condition, resource: undefined };
  const about = resourcesOfRule(policy, resources, action);
  return { condition, resource: resourceOfObject(about, resources, object) };
}

/**
 * Reads `read user.email`, unless a rule has that very name, or protections decide the property.
 *
 * @throws RequestError for a path into a related object, whose rules are about another target
 */
export function questionLabelled(
  { rules }: Policy,
  resources: readonly Resource[],
  label: string,
): PropertyQuestion | undefined {
  if (rules.has(label)) return undefined;
  for (const owner of resources) {
    const prefixOf = (use: string): string => `${use} ${owner.name}.`;
    const use = PROPERTY_USES.find((one) => label.startsWith(prefixOf(one)));
    const question = use
      ? propertyQuestion(owner, use, label.slice(prefixOf(use).length))
      : relationQuestionsOf(owner).find((one) => one.label === label);
    if (question) checkIsOwnPath(question);
    const kind = question && kindsOf(owner)(question.steps[0] ?? '');
    if (question && kind !== 'meta' && kind !== 'container') return question;
  }
  return undefined;
}

function checkIsOwnPath({ owner, use, steps: [head = '', ...below] }: PropertyQuestion): void {
  const related = below.length > 0 ? resourceUnder(owner, head) : undefined;
  if (!related) return;
  throw new RequestError(
    'invalid-path',
    `"${head}" of a ${owner.name} is a ${related.name}, which has rules of its own. ` +
      `Ask about "${use} ${related.name}.${below.join('.')}", with that object as the target.`,
  );
}
