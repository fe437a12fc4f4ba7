import { get, put, type Fields } from '../base/fields.js';
import { IS_UNLOADED, isUnloaded, ormOf } from '../base/orms.js';
import { isSameJson } from './compare.js';
import { Derivations } from './derived.js';
import { storedFields } from './stored.js';
import type { Change, Resource } from './types.js';
import { reachedBy, withUncertainValuesUnknown } from './uncertain.js';

/** No check can read a symbol, and its description is what the log calls it. */
const STALE = Symbol('a relation, or something else that a write may have outdated');

const INVENTED = Symbol('a relation, for which only the word of the client stands');
const REPLACED = Symbol('given by the server, and not in "core", so that the body replaces it');

/** As much of a change as says what it leaves behind. */
export type WriteResult = Pick<Change, 'value' | 'data' | 'deleted'>;

/**
 * What rules see as `next`: the target as a write would leave it. What was loaded with the stored
 * object, or computed from it, is not worked out again, so no check can read it.
 */
export function nextTarget(resource: Resource, stored: object, result: WriteResult): Fields {
  const { value, data, deleted } = result;
  const fields = withUncertainValuesUnknown(resource, value, data, storedFields(resource, stored));
  for (const name of resource.core) {
    if (get(data, name) === null && get(fields, name) === undefined) put(fields, name, null);
  }
  const derivations = new Derivations(resource, stored, result);
  for (const name of Object.keys(fields)) if (derivations.includes(name)) put(fields, name, STALE);

  const [before, next] = [resource.target(stored), resource.target(fields)];
  const isField = (name: string): boolean => ormOf(stored)?.hasField?.(stored, name) === true;
  const removed = new Set(deleted);
  for (const name of Object.getOwnPropertyNames(before)) {
    if (!Object.hasOwn(next, name) && !removed.has(name) && !isField(name)) put(next, name, STALE);
  }
  const isReached = reachedBy(resource, data);
  return withUnseen(
    next,
    (name) =>
      isReached(name) ||
      derivations.couldGive(name) ||
      (!removed.has(name) && isUnloaded(before, name)),
  );
}

/** The same for a write that changes nothing. Its relations cannot be read either. */
export function unchangedTarget(resource: Resource, stored: object): Fields {
  const value = storedFields(resource, stored);
  return nextTarget(resource, stored, { value, data: {}, deleted: [] });
}

/** What an expression sees of a create: the body, under what the server fills in. */
export function createdTarget(resource: Resource, sent: Fields, filled: Fields): Fields {
  const fields = withUncertainValuesUnknown(resource, { ...sent, ...filled }, sent, {});
  const derivations = new Derivations(resource, {}, { value: fields, data: sent });
  for (const name of Object.keys(sent)) {
    if (name === resource.meta || name === resource.parent?.at) continue;
    const given = get(filled, name);
    if (given === undefined && derivations.includes(name)) put(fields, name, INVENTED);
    // Only core properties are filled in.
    else if (given !== undefined && !resource.core.includes(name) && !isSameJson(given, sent[name]))
      put(fields, name, REPLACED);
  }
  return withUnseen(resource.target(fields), reachedBy(resource, sent));
}

/** Keeps a final `?` from taking for absent what the stored result may have. */
function withUnseen(target: Fields, mayExist: (name: string) => boolean): Fields {
  return Object.defineProperty(target, IS_UNLOADED, { value: mayExist });
}
