// An update ignores the relations in its write, so the handler of a call must not be given them.
// Core takes them out of an HTTP body, but cannot know where in a payload `body` found the write.
import type { Resource } from '@bylaw/core';
import { changesParent } from '@bylaw/core/internal/http';
import { replacePayload } from '../base/nest-private.js';
import { isObject, propertyOf, type Fields } from '../base/objects.js';
import { declares } from '../plan/properties.js';
import { writtenBy } from '../plan/handler.js';
import { admissionOf, type GuardedInvocation } from './invocation.js';

/** How deep in a payload its write is looked for. */
const MAX_DEPTH = 8;

export function takeOutRelations(invocation: GuardedInvocation): void {
  const { plan, request, context } = invocation;
  const resource = plan.declared.served?.resource;
  const write = writtenBy(request);
  if (!resource || write === undefined) return;
  const { bodyAt, restore, mode } = plan.options;
  if (mode === 'replace' && restore === false) return;

  const wrappers = plan.bodyParameters.flatMap(({ data: key }) =>
    key && !declares(resource, key) ? [propertyOf(write, key)] : [],
  );
  const found = bodyAt ? [bodyAt.split('.').reduce(propertyOf, write)] : [write, ...wrappers];
  const writes = found.filter(isObject);
  const { relations, parent, closed } = resource;
  const stored = admissionOf(invocation).state.target as object | undefined;
  // The handler of an open resource may store its payload, with the parent that is stored already.
  const losesParent =
    parent && (closed || writes.some((one) => changesParent(resource, one, stored)));
  const names = [...Object.keys(relations), ...(losesParent ? [parent.at] : [])];
  if (writes.some((one) => names.some((name) => Object.hasOwn(one, name))))
    replacePayload(context, withoutRelations(request.body, resource, names, writes));
}

/** It knows a relation by its value, since `body` may have copied the object that holds it. */
function withoutRelations(
  payload: unknown,
  resource: Resource,
  names: readonly string[],
  writes: readonly Fields[],
): unknown {
  function visit(value: unknown, depth: number): unknown {
    if (!isObject(value) || ArrayBuffer.isView(value) || depth > MAX_DEPTH) return value;
    if (Array.isArray(value)) return value.map((item) => visit(item, depth + 1));
    const entries = Object.entries(value);
    const kept = entries.flatMap(([name, inner]): [string, unknown][] => {
      if (names.includes(name) && writes.some((write) => write[name] === inner)) return [];
      const isProperty = writes.includes(value) || declares(resource, name);
      const mayHoldWrite = !isProperty || writes.includes(inner as Fields);
      return [[name, mayHoldWrite ? visit(inner, depth + 1) : inner]];
    });
    const isSame =
      kept.length === entries.length && kept.every(([name, one]) => Object.is(one, value[name]));
    if (isSame) return value;
    const prototype = Object.getPrototypeOf(value) as object | null;
    return Object.setPrototypeOf(Object.fromEntries(kept), prototype);
  }
  return visit(payload, 1);
}
