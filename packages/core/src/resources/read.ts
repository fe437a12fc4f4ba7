import { get, put, shownFields, type Fields } from '../base/fields.js';
import { isObject } from '../base/lookup.js';
import { kindsOf, may, type KeyKind } from './names.js';
import type { Rights, WriteUnderWay } from './rights.js';
import { nestedMeta } from './stored.js';
import { checkStored } from './target.js';
import type { Resource } from './types.js';

export type RightsOn = (resource: Resource, stored: object, write?: WriteUnderWay) => Rights;

const ALL_META = (): KeyKind => 'meta';

/** Copies what a response would show of a stored object, without what the caller may not read. */
export function read(resource: Resource, stored: object, rightsOn: RightsOn): Fields {
  checkStored(resource, stored);
  const fields = shownFields(stored);
  if (!fields) throw new TypeError(`toJSON of a ${resource.name} must give an object.`);
  const rights = rightsOn(resource, stored);
  const copy = readableAtTop(resource, fields, rights);

  const { meta, parent } = resource;
  if (meta !== undefined && get(copy, meta) != null) {
    put(copy, meta, readable(nestedMeta(resource, copy[meta]), rights));
  }
  const above = parent && get(copy, parent.at);
  if (parent && isObject(above) && shownFields(above)) {
    put(copy, parent.at, read(parent.resource, above, rightsOn));
  }
  return copy;
}

/** The top-level properties that the caller may read. Nested meta properties are still whole. */
export function readableAtTop(resource: Resource, fields: Fields, rights: Rights): Fields {
  return pick(fields, kindsOf(resource), rights);
}

/** The meta properties that the caller may read. */
export function readable(meta: Fields, rights: Rights): Fields {
  return pick(meta, ALL_META, rights);
}

function pick(fields: Fields, kindOf: (name: string) => KeyKind, rights: Rights): Fields {
  const names = Object.keys(fields);
  const planned = rights.plans?.pick(kindOf, fields, names);
  if (planned) return planned;

  const copy: Fields = {};
  let isData = true;
  for (const name of names) {
    if (!may(rights, 'read', name, kindOf(name))) continue;
    const value = fields[name];
    // A `toJSON` that came along would bring back what was left out.
    if (typeof value === 'function') isData = false;
    else put(copy, name, value);
  }
  if (isData) rights.plans?.remember(kindOf, names, copy);
  return copy;
}
