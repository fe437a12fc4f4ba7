import type { Resource } from '@bylaw/core';
import type { PlanSubject } from './types.js';

/** Whether a resource says what stands under a name: other objects, meta properties or guarded paths. */
export function looksInto(resource: Resource, name: string): boolean {
  const { relations, meta, parent, properties } = resource;
  if (Object.hasOwn(relations, name) || name === meta || name === parent?.at) return true;
  return Object.keys(properties).some((path) => path.startsWith(`${name}.`));
}

/** Whether a name is one that the resource lists, as a property or as a relation. */
export function declares(resource: Resource, name: string): boolean {
  return resource.core.includes(name) || looksInto(resource, name);
}

/** The name of a field resolver's field, without its type. */
export function fieldNameOf({ operation, names }: PlanSubject): string | undefined {
  const name = operation === 'FIELD' ? names?.[0]?.split('.').at(-1) : undefined;
  // Federation's reference resolver gives a whole object.
  return name === '__resolveReference' ? undefined : name;
}
