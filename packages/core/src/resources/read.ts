import { isObject } from '../condition/lookup.js';
import { nestedMeta, put, shownFields, type Fields } from './fields.js';
import { kindsOf, may } from './names.js';
import { checkStored } from './target.js';
import type { Resource, Rights } from './types.js';

export type RightsOn = (resource: Resource, stored: object) => Rights;

/** Copies what a response would show of a stored object, without what the caller may not read. */
export function read(resource: Resource, stored: object, rightsOn: RightsOn): Fields {
  checkStored(resource, stored);
  const fields = shownFields(stored);
  if (!fields) throw new TypeError(`toJSON of a ${resource.name} must give an object.`);
  const rights = rightsOn(resource, stored);
  const kindOf = kindsOf(resource);
  const copy: Fields = {};
  for (const name of Object.keys(fields)) {
    const kind = kindOf(name);
    if (!may(rights, 'read', name, kind)) continue;
    const value = fields[name];
    // A `toJSON` that came along would bring back what was left out.
    if (typeof value === 'function') continue;
    if (kind === 'container' && value != null) {
      put(copy, name, readable(nestedMeta(resource, value), rights));
    } else if (kind === 'parent' && resource.parent && isObject(value) && shownFields(value)) {
      put(copy, name, read(resource.parent.resource, value, rightsOn));
    } else {
      put(copy, name, value);
    }
  }
  return copy;
}

/** The meta properties that the caller may read. */
export function readable(meta: Fields, rights: Rights): Fields {
  const copy: Fields = {};
  for (const name of Object.keys(meta)) {
    const value = meta[name];
    if (typeof value !== 'function' && rights.may('read', name, 'meta')) put(copy, name, value);
  }
  return copy;
}
