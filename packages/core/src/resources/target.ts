import { drop, get, gettersOf, isPlain, isRecord, put, type Fields } from '../base/fields.js';
import { isThenable } from '../base/lookup.js';
import { IS_UNLOADED, isUnloaded, ormOf } from '../base/orms.js';
import { isReserved, kindsOf } from './names.js';
import { storedFields, storedMeta } from './stored.js';
import type { Resource } from './types.js';

export function checkStored(resource: Resource, stored: unknown): asserts stored is object {
  if (isRecord(stored) && !isThenable(stored)) return;
  const hint = isThenable(stored) ? ' It is a promise: await it.' : '';
  throw new TypeError(`A stored ${resource.name} must be one object.${hint}`);
}

/**
 * What rules see of a stored object. Users write meta properties, so one never takes the name of a
 * core property or an alias, even when that has no value.
 */
export function targetOf(resource: Resource, stored: object): Fields {
  checkStored(resource, stored);
  const fields = storedFields(resource, stored);
  if (fields === stored && isOwnTarget(resource, fields))
    return withAliases(resource, { ...fields });
  const kindOf = kindsOf(resource);
  const target = inheritedFrom(resource, fields);

  if (resource.meta !== undefined) {
    const meta = storedMeta(resource, get(fields, resource.meta));
    for (const name of Object.keys(meta))
      if (!isReserved(resource, name)) put(target, name, meta[name]);
    put(target, resource.meta, meta);
  }
  for (const name of Object.keys(fields)) {
    const kind = kindOf(name);
    if (kind === 'core' || kind === 'readOnly' || !isReserved(resource, name)) {
      put(target, name, fields[name]);
    }
  }
  if (!isPlain(stored)) forwardGetters(resource, stored, target);
  if (ormOf(stored)) forwardUnloaded(resource, stored, target);
  return withAliases(resource, target);
}

/** Whether every key can stand in the target as it is, which is usual and lets it be cloned. */
function isOwnTarget({ meta, parent, aliases }: Resource, fields: Fields): boolean {
  if (meta !== undefined || parent) return false;
  for (const name in fields) if (name.includes('.')) return false;
  for (const alias in aliases) if (alias in fields) return false;
  return true;
}

function withAliases({ aliases }: Resource, target: Fields): Fields {
  for (const [alias, name] of Object.entries(aliases)) {
    if (Object.hasOwn(target, name)) put(target, alias, target[name]);
  }
  return target;
}

/** The parent's target, less the names that are the child's own, and whole under its key. */
function inheritedFrom({ parent, core, aliases }: Resource, fields: Fields): Fields {
  const stored = parent && get(fields, parent.at);
  if (!parent || !isRecord(stored)) return {};
  const whole = targetOf(parent.resource, stored);
  const inherited = { ...whole };
  const own = new Set([parent.at, ...core, ...Object.keys(aliases)]);
  for (const name of Object.keys(whole)) {
    if (own.has(name) || own.has(name.split('.', 1)[0] ?? name)) drop(inherited, name);
  }
  put(inherited, parent.at, whole);
  return inherited;
}

/** A rule may read a getter of the class. It runs only then, since an ORM's getters can query. */
function forwardGetters(resource: Resource, stored: object, target: Fields): void {
  for (const [name] of gettersOf(stored)) {
    if (Object.hasOwn(target, name) || isReserved(resource, name)) continue;
    Object.defineProperty(target, name, { get: () => (stored as Fields)[name] });
  }
}

/** A final `?` must not take a column that the query left out for one that is absent. */
function forwardUnloaded({ aliases, parent }: Resource, stored: object, target: Fields): void {
  const above = parent && get(target, parent.at);
  const ask = (name: string): boolean =>
    isUnloaded(stored, (get(aliases, name) as string | undefined) ?? name) ||
    (isRecord(above) && isUnloaded(above, name));
  Object.defineProperty(target, IS_UNLOADED, { value: ask });
}
