import { get, isRecord, isScalar, put, type Fields } from '../base/fields.js';
import { lookup } from '../base/lookup.js';
import { IS_UNLOADED, isEmbedded, isUnloaded } from '../base/orms.js';
import { columnKeyOf, withAmbiguousColumnsUnknown } from './spellings.js';
import type { Change, Resource } from './types.js';

/** No check can read a symbol, and its description is what the log calls it. */
const STALE = Symbol('a relation, or something else that a write may have outdated');

/** As much of a change as says what it leaves behind. */
export type WriteResult = Pick<Change, 'value' | 'data' | 'deleted'>;

/**
 * What rules see as `next`: the target as a write would leave it. What was loaded with the stored
 * object, or computed from it, is not worked out again, so no check can read it.
 */
export function nextTarget(resource: Resource, stored: object, result: WriteResult): Fields {
  const { value, data, deleted } = result;
  const fields = withAmbiguousColumnsUnknown(resource, value, data);
  for (const name of resource.core) {
    if (get(data, name) === null && get(fields, name) === undefined) put(fields, name, null);
  }
  const columns = new Set(Object.keys(fields).map(columnKeyOf));
  for (const [name, held] of Object.entries(fields)) {
    if (name === resource.meta) continue;
    const hasKey = columns.has(`${columnKeyOf(name)}id`) && (held === null || !isScalar(held));
    const isRelation = hasKey || (hasId(held) && !isEmbedded(lookup(stored, name)));
    if (isRelation || name === resource.parent?.at) put(fields, name, STALE);
  }

  const [before, next] = [resource.target(stored), resource.target(fields)];
  const removed = new Set(deleted);
  for (const name of Object.getOwnPropertyNames(before)) {
    if (!Object.hasOwn(next, name) && !removed.has(name)) put(next, name, STALE);
  }
  const ask = (name: string): boolean => isUnloaded(before, name);
  return Object.defineProperty(next, IS_UNLOADED, { value: ask });
}

function hasId(value: unknown): boolean {
  return (
    isRecord(value) && !isScalar(value) && (lookup(value, 'id') ?? lookup(value, '_id')) != null
  );
}
