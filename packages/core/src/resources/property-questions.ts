// What a read or a write asks of a policy about one property, as data for the tools to reason about.
import { get, type Fields } from '../base/fields.js';
import type { Condition, Credentials, Target } from '../condition/condition.js';
import { Evaluation } from '../condition/evaluation.js';
import { hasExpression } from '../condition/has-expression.js';
import { isSameJson } from './compare.js';
import { guardedOf, needOf, type Guarded } from './guarded.js';
import { kindsOf } from './names.js';
import { createdTarget, nextTarget, unchangedTarget } from './next.js';
import { relationsOf } from './relations.js';
import type { PropertyRules, Resource } from './types.js';

export type PropertyUse = keyof PropertyRules;

export const PROPERTY_USES: readonly PropertyUse[] = ['read', 'create', 'write'];

const PLACES_IN_LISTS = /\.(?:\d+|\*)(?![^.])|\[(?:\d*|\*)\]/g;

/** An action that must pass. It falls to no default rule. */
export interface ActionNeed {
  readonly action: string;
  /** How its rule is asked. A write that has no rule of its own asks as a read does. */
  readonly askedAs: PropertyUse;
}

/** Whether a caller may read, create or write a property, or is sent a related object. */
export interface PropertyQuestion {
  /** Such as `read user.email` or `each post.comments`. */
  readonly label: string;
  readonly use: PropertyUse | 'each';
  readonly owner: Resource;
  readonly path: string;
  /** The names along the path. */
  readonly steps: readonly string[];
  /** The resource that the rules are asked about: the owner, or for `each` the related one. */
  readonly target: Resource;
  readonly needs: readonly ActionNeed[];
  /** Why nobody may, whatever the policy says. */
  readonly refusal: string | undefined;
}

/** The questions about the properties and paths that have rules, and the relations with an `each`. */
export function guardedQuestionsOf(owner: Resource): PropertyQuestion[] {
  const ofProperties = Object.keys(owner.properties).flatMap((path) =>
    PROPERTY_USES.map((use) => propertyQuestion(owner, use, path)),
  );
  const ofRelations = relationQuestionsOf(owner).filter(({ needs }) => needs.length > 0);
  return [...ofProperties, ...ofRelations];
}

export function relationQuestionsOf(owner: Resource): PropertyQuestion[] {
  return relationsOf(owner).map(({ name, resource, each }) => {
    const place = { label: `each ${owner.name}.${name}`, owner, path: name, steps: [name] };
    const needs = each === undefined ? [] : [{ action: each, askedAs: 'read' } as const];
    return { ...place, use: 'each', target: resource, needs, refusal: undefined };
  });
}

/**
 * The question about any path, which may name places in lists, as `phones.0.number` does. For a meta
 * property it leaves out the protections.
 */
export function propertyQuestion(
  owner: Resource,
  use: PropertyUse,
  path: string,
): PropertyQuestion {
  const steps = owner.core.includes(path) ? [path] : path.replace(PLACES_IN_LISTS, '').split('.');
  let refusal = refusalOf(owner, use, steps[0] ?? path);
  const needs: ActionNeed[] = [];
  let level: ReadonlyMap<string, Guarded> | undefined = guardedOf(owner);
  for (const name of steps) {
    const guarded: Guarded | undefined = level?.get(name);
    const action = needOf(guarded?.rules, use);
    const askedAs = use === 'write' && guarded?.rules?.write === undefined ? 'read' : use;
    if (action === false) refusal ??= `nobody may ${use} "${guarded?.path}"`;
    else if (
      action !== true &&
      !needs.some((one) => one.action === action && one.askedAs === askedAs)
    )
      needs.push({ action, askedAs });
    level = guarded?.children;
  }
  const label = `${use} ${owner.name}.${path}`;
  return { label, use, owner, path, steps, target: owner, needs, refusal };
}

function refusalOf(owner: Resource, use: PropertyUse, name: string): string | undefined {
  const kind = kindsOf(owner)(name);
  if (kind === 'unlisted') return `the resource "${owner.name}" does not list "${name}"`;
  if (use === 'read' || kind === 'core' || kind === 'meta' || kind === 'container')
    return undefined;
  return `"${name}" is ${kind === 'relation' || kind === 'parent' ? 'a relation' : 'read-only'}`;
}

/** Objects in the form in which they are stored. */
export interface StoredObjects {
  readonly stored: object | undefined;
  /** The whole object after a write. */
  readonly next?: object | undefined;
  /** Whether `stored` is still to be created. The server fills in what no client may write. */
  readonly isNew?: boolean | undefined;
}

/** What a rule sees of such objects on a route of their resource. */
export function targetsOf(
  resource: Resource,
  condition: Condition,
  { stored, next, isNew }: StoredObjects,
): { target: Target | undefined; next: Target | undefined; isNew: boolean | undefined } {
  if (!stored) return { target: undefined, next: next && resource.target(next), isNew };
  if (isNew && hasExpression(condition)) {
    const isSent = (name: string): boolean => refusalOf(resource, 'create', name) === undefined;
    const [sent, filled] = [pick(stored, isSent), pick(stored, (name) => !isSent(name))];
    return { target: createdTarget(resource, sent, filled), next: undefined, isNew };
  }
  const target = resource.target(stored);
  if (!next) return { target, next, isNew };
  if (next === stored) return { target, next: unchangedTarget(resource, stored), isNew };
  const [before, value] = [stored as Fields, next as Fields];
  const deleted = Object.keys(before).filter((name) => get(value, name) === undefined);
  const data = {
    ...pick(value, (name) => !isSameJson(get(before, name), value[name])),
    ...Object.fromEntries(deleted.map((name) => [name, null])),
  };
  return { target, next: nextTarget(resource, stored, { value, data, deleted }), isNew };
}

function pick(object: object, isKept: (name: string) => boolean): Fields {
  return Object.fromEntries(Object.entries(object).filter(([name]) => isKept(name)));
}

export interface PropertyRequest extends Omit<StoredObjects, 'isNew'> {
  readonly credentials: Credentials;
  readonly context?: object | undefined;
}

/** Begins the decision of a need, whose rule is `condition`, as a read or a write begins it. */
export function evaluationOfNeed(
  resource: Resource,
  { action, askedAs }: ActionNeed,
  condition: Condition,
  { credentials, context, stored, next }: PropertyRequest,
): Evaluation {
  const objects = { stored, next: askedAs === 'write' ? next : undefined };
  const seen = targetsOf(resource, condition, { ...objects, isNew: askedAs === 'create' });
  const evaluation = new Evaluation(action, credentials, seen.target, { ...seen, context });
  evaluation.isPartial = askedAs === 'read';
  return evaluation;
}
