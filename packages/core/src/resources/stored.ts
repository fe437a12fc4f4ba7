import { heldFields, put, shownFields, type Fields } from '../base/fields.js';
import { isObject, itemsOf, lookup } from '../base/lookup.js';
import { heldRelation } from './relations.js';
import type { Resource } from './types.js';

/** The properties that are stored: those that the object holds, and core ones behind a getter. */
export function storedFields(resource: Resource, stored: object): Fields {
  const held = heldFields(stored, resource.core);
  if (held === stored) return held;
  const fields = { ...held };
  for (const name of [...resource.core, resource.meta ?? [], resource.parent?.at ?? []].flat()) {
    const value = Object.hasOwn(resource.relations, name) ? undefined : lookup(stored, name);
    if (value !== undefined) put(fields, name, value);
  }
  for (const name of Object.keys(resource.relations)) {
    const value = heldRelation(stored, name);
    if (value !== undefined) put(fields, name, value);
  }
  return fields;
}

/** The meta properties of a resource that keeps them under one key, as a response shows them. */
export function nestedMeta(resource: Resource, container: unknown): Fields {
  if (container == null) return {};
  const fields = itemsOf(container) ? undefined : shownFields(container);
  if (fields) return fields;
  throw new TypeError(
    `"${resource.meta}" of a ${resource.name} must be an object of meta properties. ` +
      'If it is stored as JSON text or as rows, convert it first.',
  );
}

/** The same, with those that the container's `toJSON` hides. */
export function storedMeta(resource: Resource, container: unknown): Fields {
  const shown = nestedMeta(resource, container);
  return isObject(container) && shown !== container ? heldFields(container) : shown;
}
