// What a caller may see and touch, worked out from the definitions alone. It uses nothing of core.

/** An object whose `toJSON` leaves out one key. */
export class Entity {
  #hidden;
  constructor(fields, hidden) {
    Object.assign(this, fields);
    this.#hidden = hidden;
  }
  toJSON() {
    return Object.fromEntries(Object.entries(this).filter(([name]) => name !== this.#hidden));
  }
}

export const isObject = (value) =>
  typeof value === 'object' &&
  value !== null &&
  ![Array, Date, Promise].some((kind) => value instanceof kind);

export const isJsonText = (value) => typeof value === 'string' && value.startsWith('{');

export const mapValues = (object, change) =>
  Object.fromEntries(
    Object.entries(object)
      .map(([name, value]) => [name, change(value, name)])
      .filter(([, value]) => value !== undefined),
  );

/** All that a value holds, as JSON, also what a `toJSON` hides. */
export function held(value) {
  if (Array.isArray(value)) return value.map(held);
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Promise) return 'a promise';
  return isObject(value) ? mapValues(value, held) : value;
}

const shown = (object) => (object instanceof Entity ? object.toJSON() : object);

/** The alias of `owner`, which a resource without it takes from its parent. */
function holderOf(spec, object) {
  if (!isObject(object)) return undefined;
  if (spec.aliases) return object.owner;
  return spec.parent && holderOf(spec.parent, object.up);
}

function relatedHolderOf(spec, object) {
  if (!isObject(object)) return undefined;
  if (spec.relations.r1) return holderOf(spec.relations.r1.spec, object.r1);
  return spec.parent && relatedHolderOf(spec.parent, object.up);
}

/** Each action's rule, and the same in JavaScript. */
export const ACTIONS = {
  is_admin: ['role:admin', ({ caller }) => caller.roles.includes('admin')],
  is_owner: ['target.owner == caller.id', ({ caller, object }) => object.owner === caller.id],
  is_friend: ['friend:%(owner)s', ({ caller, object }) => caller.friends.includes(object.owner)],
  is_holder: ['id:%(holder)s', ({ caller, spec, object }) => holderOf(spec, object) === caller.id],
  holds_related: [
    'target.r1.holder == caller.id',
    ({ caller, spec, object }) => relatedHolderOf(spec, object) === caller.id,
  ],
  // In a read, an object without the property passes no check on it.
  is_unlocked: [
    'not True:%(locked)s',
    ({ object, isRead }) => (isRead ? object.locked === false : object.locked !== true),
  ],
};

/** An action that no rule names, which the policy's `default` must not open. */
export const UNNAMED = 'unnamed';

export const RELATIONS = ['r1', 'r2'];

/** One caller's rights on one object, as one resource. */
export function modelOf({ protections }, caller, spec, object) {
  const passes = (need, isRead = true) =>
    typeof need === 'boolean'
      ? need
      : (ACTIONS[need]?.[1]({ caller, spec, object, isRead }) ?? false);

  /** The rule of this path alone. */
  function may(use, path) {
    const given = spec.properties[path] ?? {};
    const { read = true, write, create } = typeof given === 'object' ? given : { read: given };
    if (use === 'create') return passes(create ?? write ?? read, false);
    return use === 'write' && write !== undefined ? passes(write, false) : passes(read);
  }

  const mayAllTheWay = (use, path) =>
    path.split('.').every((_, last, steps) => may(use, steps.slice(0, last + 1).join('.')));

  const pathsBelow = (path) =>
    Object.keys(spec.properties).filter((one) => one.startsWith(`${path}.`));

  function mayMeta(operation, name) {
    const section = protections?.[name];
    if (!section) return true;
    const needsRead = operation === 'update' || operation === 'delete';
    return passes(section[operation]) && (!needsRead || passes(section.read));
  }

  function kindOf(name) {
    if (spec.relations[name]) return 'relation';
    if (spec.parent && name === 'up') return 'parent';
    if (spec.core.includes(name)) return spec.readOnly.includes(name) ? 'readOnly' : 'core';
    if (spec.closed) return 'unlisted';
    if (!spec.meta) return 'meta';
    return name === spec.meta ? 'container' : 'other';
  }

  /** What is sent of the value at a path, or `undefined`. */
  function visibleAt(path, value) {
    if (!may('read', path)) return undefined;
    if (isJsonText(value) && !pathsBelow(path).every((one) => may('read', one))) return undefined;
    if (Array.isArray(value)) return value.map((item) => visibleAt(path, item));
    if (!isObject(value)) return held(value);
    return mapValues(shown(value), (inner, name) => visibleAt(`${path}.${name}`, inner));
  }

  function visibleRelated({ spec: related, each }, value) {
    if (value instanceof Promise) return undefined;
    if (Array.isArray(value)) {
      return value
        .map((item) => visibleRelated({ spec: related, each }, item))
        .filter((item) => item !== undefined);
    }
    if (!isObject(value)) return value;
    const model = modelOf({ protections }, caller, related, value);
    return each === undefined || model.passes(each) ? model.view() : undefined;
  }

  const visibleMeta = (value, name) => (mayMeta('read', name) ? visibleAt(name, value) : undefined);

  const view = () =>
    mapValues(shown(object), (value, name) => {
      const kind = kindOf(name);
      if (kind === 'unlisted' || !may('read', name)) return undefined;
      if (kind === 'relation') return visibleRelated(spec.relations[name], value);
      if (kind === 'parent') return visibleRelated({ spec: spec.parent }, value);
      if (kind === 'container') return mapValues(value, visibleMeta);
      return kind === 'meta' ? visibleMeta(value, name) : visibleAt(name, value);
    });

  return { passes, may, mayAllTheWay, mayMeta, pathsBelow, kindOf, view };
}

/** The values at a path, through lists. JSON text may hold any path. */
export function valuesAt(json, [name, ...rest]) {
  if (name === undefined) return json === undefined ? [] : [json];
  if (Array.isArray(json)) return json.flatMap((item) => valuesAt(item, [name, ...rest]));
  if (isJsonText(json)) return [json];
  return isObject(json) ? valuesAt(json[name], rest) : [];
}

/** Every place in a JSON value but the root, as a list of keys and indexes. */
export function placesIn(json, above = []) {
  if (typeof json !== 'object' || json === null) return [];
  return Object.entries(json).flatMap(([key, value]) => {
    const place = [...above, Array.isArray(json) ? Number(key) : key];
    return [place, ...placesIn(value, place)];
  });
}

export const at = (json, place) =>
  place.reduce((value, key) => (typeof value === 'object' ? value?.[key] : undefined), json);

export const pathOf = (place) => place.filter((key) => typeof key === 'string').join('.');
