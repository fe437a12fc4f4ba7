// An update ignores the relations in its write, so the handler of a call must not be given them.
// Core takes them out of an HTTP body, but cannot know where in a payload `body` found the write.
import type { Resource } from '@bylaw/core';
import { replacePayload } from '../base/nest-private.js';
import { isObject, propertyOf, type Fields } from '../base/objects.js';
import { declares } from '../plan/properties.js';
import { writtenBy } from '../plan/handler.js';
import type { GuardedInvocation } from './invocation.js';

/** How deep in a payload its write is looked for. */
const MAX_DEPTH = 8;

export function takeOutRelations({ plan, request, context }: GuardedInvocation): void {
  const resource = plan.declared.served?.resource;
  const write = writtenBy(request);
  if (!resource || write === undefined) return;
  const { bodyAt, restore, mode } = plan.options;
  if (mode === 'replace' && restore === false) return;

  const wrappers = plan.bodyParameters.flatMap(({ data: key }) =>
    key && !declares(resource, key) ? [propertyOf(write, key)] : [],
  );
  const writes = bodyAt ? [bodyAt.split('.').reduce(propertyOf, write)] : [write, ...wrappers];
  const payload = withoutRelations(request.body, resource, writes.filter(isObject), MAX_DEPTH);
  if (payload !== request.body) replacePayload(context, payload);
}

/** It knows a relation by its value, since `body` may have copied the object that holds it. */
function withoutRelations(
  value: unknown,
  resource: Resource,
  writes: readonly Fields[],
  depth: number,
): unknown {
  if (!isObject(value) || Array.isArray(value) || ArrayBuffer.isView(value) || depth === 0)
    return value;
  const entries = Object.entries(value);
  const kept = entries.flatMap(([name, inner]): [string, unknown][] => {
    const isRelation = Object.hasOwn(resource.relations, name) || name === resource.parent?.at;
    if (isRelation && writes.some((write) => write[name] === inner)) return [];
    const isProperty = declares(resource, name) && !writes.includes(inner as Fields);
    return [[name, isProperty ? inner : withoutRelations(inner, resource, writes, depth - 1)]];
  });
  const isSame =
    kept.length === entries.length && kept.every(([name, one]) => Object.is(one, value[name]));
  if (isSame) return value;
  return Object.setPrototypeOf(
    Object.fromEntries(kept),
    Object.getPrototypeOf(value) as object | null,
  );
}
