import { get, put, type Fields } from '../base/fields.js';
import { guardedOf } from './guarded.js';
import { kindsOf, may, type KeyKind } from './names.js';
import type { Rights, WriteUnderWay } from './rights.js';
import { nestedMeta } from './stored.js';
import type { Resource } from './types.js';
import { visibleFields } from './visibility.js';

export type RightsOn = (resource: Resource, stored: object, write?: WriteUnderWay) => Rights;

const ALL_META = (): KeyKind => 'meta';

/** Copies the properties that the caller may read. Relations and the values of core properties are still whole. */
export function readOwn(resource: Resource, fields: Fields, rights: Rights): Fields {
  const copy = readableAtTop(resource, fields, rights);
  const { meta } = resource;
  if (meta !== undefined && get(copy, meta) != null) {
    put(copy, meta, readable(nestedMeta(resource, copy[meta]), rights));
  }
  const guarded = guardedOf(resource);
  return guarded.size > 0 ? visibleFields(guarded, copy, rights) : copy;
}

/** The top-level properties that protections and statements show. Their values are still whole. */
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
