import { get, gettersOf, isPlain, isRecord, isScalar, put, type Fields } from '../base/fields.js';
import { isObject, isThenable, itemsOf, lookup } from '../base/lookup.js';
import { IS_UNLOADED, isUnloaded, ormOf } from '../base/orms.js';
import { isReserved, kindsOf } from './names.js';
import { isLazy, relationOf } from './relations.js';
import { storedFields, storedMeta } from './stored.js';
import type { Resource } from './types.js';

/** The targets that have been reached from one object, so that a cycle of objects is one of targets. */
type Reached = Map<Resource, Map<object, Fields>>;

export function checkStored(resource: Resource, stored: unknown): asserts stored is object {
  if (isRecord(stored) && !isThenable(stored)) return;
  const hint = isThenable(stored) ? ' It is a promise: await it.' : '';
  throw new TypeError(`A stored ${resource.name} must be one object.${hint}`);
}

/**
 * What rules see of a stored object. Users write meta properties, so one never takes the name of a
 * core property or an alias, even when that has no value.
 */
export function targetOf(resource: Resource, stored: object, reached?: Reached): Fields {
  checkStored(resource, stored);
  const known = reached?.get(resource)?.get(stored);
  if (known) return known;
  const fields = storedFields(resource, stored);
  const target =
    fields === stored && isOwnTarget(resource, fields)
      ? { ...fields }
      : assembled(resource, stored, fields, reached);
  if (reached) remember(reached, resource, stored, target);
  for (const name in resource.relations) forwardRelation(resource, name, stored, target, reached);
  return withAliases(resource, target);
}

function assembled(
  resource: Resource,
  stored: object,
  fields: Fields,
  reached: Reached | undefined,
): Fields {
  const kindOf = kindsOf(resource);
  const target = inheritedFrom(resource, fields, reached);

  if (resource.meta !== undefined) {
    const meta = storedMeta(resource, get(fields, resource.meta));
    for (const name of Object.keys(meta))
      if (!isReserved(resource, name)) put(target, name, meta[name]);
    put(target, resource.meta, meta);
  }
  for (const name of Object.keys(fields)) {
    const kind = kindOf(name);
    const isDeclared = kind === 'core' || kind === 'readOnly' || kind === 'relation';
    if (isDeclared || !isReserved(resource, name)) {
      put(target, name, fields[name]);
    }
  }
  if (!isPlain(stored)) forwardGetters(resource, stored, target);
  if (ormOf(stored)) forwardUnloaded(resource, stored, target);
  return target;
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
function inheritedFrom(resource: Resource, fields: Fields, reached: Reached | undefined): Fields {
  const { parent, core, aliases, relations } = resource;
  const stored = parent && get(fields, parent.at);
  if (!parent || !isRecord(stored)) return {};
  const whole = targetOf(parent.resource, stored, reached);
  const inherited: Fields = {};
  const own = new Set([parent.at, ...core, ...Object.keys(aliases), ...Object.keys(relations)]);
  for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(whole))) {
    const isOwn = own.has(name) || own.has(name.split('.', 1)[0] ?? name);
    // By its descriptor, so that a relation of the parent is still followed only when it is read.
    if (property.enumerable && !isOwn) Object.defineProperty(inherited, name, property);
  }
  put(inherited, parent.at, whole);
  return inherited;
}

/** Shows a relation as the target of its own resource. That is worked out when a rule reads it. */
function forwardRelation(
  owner: Resource,
  name: string,
  stored: object,
  target: Fields,
  reached: Reached | undefined,
): void {
  const held = get(target, name);
  if (held === undefined ? isPlain(stored) && !Object.hasOwn(stored, name) : !isObject(held))
    return;
  let found: { readonly value: unknown } | undefined;
  const follow = (): unknown => {
    const all = reached ?? remember(new Map(), owner, stored, target);
    const related = relationOf(owner, name)?.resource;
    const targetOfOne = (one: unknown): unknown =>
      related && isRecord(one) && !isLazy(one) && !isScalar(one) && !itemsOf(one)
        ? targetOf(related, one, all)
        : one;
    const value = held ?? lookup(stored, name);
    return itemsOf(value)?.map(targetOfOne) ?? targetOfOne(value);
  };
  Object.defineProperty(target, name, {
    enumerable: held !== undefined,
    configurable: true,
    get: () => (found ??= { value: follow() }).value,
    set: (value: unknown) => void (found = { value }),
  });
}

function remember(reached: Reached, resource: Resource, stored: object, target: Fields): Reached {
  const targets = reached.get(resource) ?? new Map<object, Fields>();
  return reached.set(resource, targets.set(stored, target));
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
