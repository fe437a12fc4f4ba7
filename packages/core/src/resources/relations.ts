import { isScalar } from '../base/fields.js';
import { isObject, isThenable, itemsOf, lookup } from '../base/lookup.js';
import { isCollection, ormOf } from '../base/orms.js';
import type { Resource } from './types.js';
import { isJsonText } from './visibility.js';

/** A relation, once the function that may stand for its resource has been called. */
export interface ResolvedRelation {
  readonly name: string;
  readonly resource: Resource;
  /** The action that a related object must pass to be sent. */
  readonly each: string | undefined;
}

const resolved = new WeakMap<Resource, Map<string, ResolvedRelation>>();

export function isResource(value: unknown): value is Resource {
  return typeof (value as Partial<Resource> | undefined)?.target === 'function';
}

export function relationOf(owner: Resource, name: string): ResolvedRelation | undefined {
  if (!Object.hasOwn(owner.relations, name)) return undefined;
  let byName = resolved.get(owner);
  if (!byName) resolved.set(owner, (byName = new Map<string, ResolvedRelation>()));
  let relation = byName.get(name);
  if (!relation) byName.set(name, (relation = resolve(owner, name)));
  return relation;
}

function resolve(owner: Resource, name: string): ResolvedRelation {
  const given: unknown = owner.relations[name];
  const isShort = typeof given === 'function' || isResource(given);
  const { resource: named, each } = (isShort ? { resource: given } : given) as {
    readonly resource: unknown;
    readonly each?: string;
  };
  const resource = typeof named === 'function' ? (named as () => unknown)() : named;
  if (isResource(resource)) return { name, resource, each };
  throw new TypeError(
    `The resource "${owner.name}": the function of the relation "${name}" must give what defineResource returns.`,
  );
}

export function relationsOf(owner: Resource): ResolvedRelation[] {
  return Object.keys(owner.relations).flatMap((name) => relationOf(owner, name) ?? []);
}

/** The resource under a name of a target: a relation or the parent, or one that the parent has. */
export function resourceUnder(owner: Resource, name: string): Resource | undefined {
  const { parent, core, aliases } = owner;
  if (name === parent?.at) return parent.resource;
  const own = relationOf(owner, name)?.resource;
  if (own || !parent || core.includes(name) || Object.hasOwn(aliases, name)) return own;
  return resourceUnder(parent.resource, name);
}

/** A resource and each one inside it, once, with the shortest path of keys that leads there. */
export function reachableFrom(root: Resource): ReadonlyMap<Resource, readonly string[]> {
  const found = new Map<Resource, readonly string[]>([[root, []]]);
  for (const [owner, path] of found) {
    const { parent } = owner;
    const above = parent ? [{ name: parent.at, resource: parent.resource }] : [];
    for (const { name, resource } of [...above, ...relationsOf(owner)])
      if (!found.has(resource)) found.set(resource, [...path, name]);
  }
  return found;
}

/** What an object holds under a relation. A getter that JSON does not show is not run: it may query. */
export function heldRelation(stored: object, name: string): unknown {
  const isData = Object.prototype.propertyIsEnumerable.call(stored, name);
  return isData || ormOf(stored) ? lookup(stored, name) : undefined;
}

/** Whether a relation is a promise, or a collection that its ORM has not loaded. */
export function isLazy(value: unknown): boolean {
  return isThenable(value) || (isObject(value) && isCollection(value) && !value.isInitialized());
}

/** Whether a relation holds ids, and so is its own foreign key, as a reference in Mongoose is. */
export function holdsIds(value: unknown): boolean {
  const items = itemsOf(value) ?? [value];
  return (
    items.length > 0 &&
    !isJsonText(value) &&
    items.every((one) => one != null && isScalar(one) && !isLazy(one))
  );
}
