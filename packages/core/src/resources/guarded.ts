import { didYouMean } from '../base/nearest.js';
import type { PropertyRules, Resource } from './types.js';

/** A core property or a path into one, which has rules or leads to a path that has. */
export interface Guarded {
  /** The last name of the path. */
  readonly name: string;
  readonly path: string;
  readonly rules: PropertyRules | undefined;
  readonly children: ReadonlyMap<string, Guarded>;
}

interface Node extends Guarded {
  rules: PropertyRules | undefined;
  readonly children: Map<string, Node>;
}

/** How other libraries point into a list. Here it would name a key that no item has. */
const LIST_STEP = /^(?:\d*|[*$])$|[[\]]/;

const cache = new WeakMap<Resource, ReadonlyMap<string, Guarded>>();

/**
 * The `properties` of a resource as a tree, by the core property.
 *
 * @throws TypeError for a key that is no core property and no path into one
 */
export function guardedOf(resource: Resource): ReadonlyMap<string, Guarded> {
  const known = cache.get(resource);
  if (known) return known;
  const top = new Map<string, Node>();
  for (const [key, rules] of Object.entries(resource.properties)) {
    let [level, node]: [Map<string, Node>, Node | undefined] = [top, undefined];
    for (const name of stepsOf(resource, key)) {
      const path: string = node ? `${node.path}.${name}` : name;
      node = level.get(name) ?? { name, path, rules: undefined, children: new Map() };
      level.set(name, node);
      level = node.children;
    }
    if (node) node.rules = rules;
  }
  cache.set(resource, top);
  return top;
}

function stepsOf({ name, core, meta, relations, parent }: Resource, key: string): string[] {
  const wrong = (what: string): TypeError =>
    new TypeError(`The resource "${name}": "${key}" in "properties" ${what}`);
  const steps = core.includes(key) ? [key] : key.split('.');
  const [head = key, ...rest] = steps;
  const isRelated = Object.hasOwn(relations, head) || head === parent?.at;
  if (isRelated && rest.length > 0)
    throw wrong(`leads into the relation "${head}". Give the rule to the related resource.`);
  if (head === meta) throw wrong('names meta properties, which protections guard.');
  if (!core.includes(head)) {
    const hint = didYouMean(head, core, `Add "${head}" to "core".`);
    throw wrong(`is no core property, and no path into one. ${hint}`);
  }
  if (rest.some((step) => LIST_STEP.test(step)))
    throw wrong('has a step that is no name. A path runs through lists, as "phones.number" does.');
  return steps;
}

/** The paths below one that have rules, at any depth. */
export function guardedBelow({ children }: Pick<Guarded, 'children'>): Guarded[] {
  return [...children.values()].flatMap((child) => [
    ...(child.rules ? [child] : []),
    ...guardedBelow(child),
  ]);
}

/** What a property's rules ask for: an action, or an answer that is the same for everyone. */
export type Need = string | boolean;

export function needOf(rules: PropertyRules | undefined, use: keyof PropertyRules): Need {
  const toRead = rules?.read ?? true;
  if (use === 'read') return toRead;
  const toWrite = rules?.write ?? toRead;
  return use === 'write' ? toWrite : (rules?.create ?? toWrite);
}

/** Whether a resource hides or guards anything by itself, without protections. */
export function hasOwnRules(resource: Resource): boolean {
  const { closed, relations, parent } = resource;
  if (closed || guardedOf(resource).size > 0 || Object.keys(relations).length > 0) return true;
  return parent !== undefined && hasOwnRules(parent.resource);
}
