// The solver finds only what rules read. A witness of a resource is an object that could be stored.
import type { Resource } from '@bylaw/core';
import {
  declaredNames,
  kindsOf,
  ownNodesOf,
  pathsOf,
  slotsOf,
  type ActionNeed,
  type Condition,
  type PropertyQuestion,
} from '@bylaw/core/internal';
import { storedName } from '../resources/aliases.js';
import type { Json, JsonObject, Witness } from '../solver/types.js';

/** The top-level names that some rules read of the object, and of the result of a write to it. */
export interface NamesRead {
  readonly target: ReadonlySet<string>;
  readonly next: ReadonlySet<string>;
}

export function namesRead(
  rules: readonly { readonly need: ActionNeed; readonly condition: Condition }[],
): NamesRead {
  const [target, next] = [new Set<string>(), new Set<string>()];
  for (const { need, condition } of rules) {
    for (const node of ownNodesOf(condition)) {
      for (const { name, path } of slotsOf(node)) target.add(path?.[0] ?? name);
      for (const { root, item, steps } of pathsOf(node)) {
        const [name] = steps;
        if (item !== undefined || name === undefined) continue;
        if (root === 'target' || (root === 'next' && need.askedAs === 'create')) target.add(name);
        else if (root === 'next' && need.askedAs === 'write') next.add(name);
      }
    }
  }
  return { target, next };
}

/** Makes `target` a stored object, and `next` that object after the write, if a rule reads it. */
export function asStored(
  { target: resource, use, steps }: PropertyQuestion,
  read: NamesRead,
  { next, ...witness }: Witness,
): Witness {
  const [name = ''] = steps;
  let target = witness.target ?? {};
  // A rule may pass because the property is missing, but there is then nothing to read or to set.
  const needsValue = (use === 'read' || use === 'create') && steps.length === 1;
  if (needsValue && read.target.has(name) && !Object.hasOwn(target, name))
    target = { ...target, [name]: null };
  const stored = { ...witness, target: withParent(resource, target) };
  if (read.next.size === 0) return stored;

  const isWritten = (key: string): boolean =>
    read.next.has(key) && kindsOf(resource)(key) !== 'readOnly';
  const fixed = only(next ?? {}, (key) => !isWritten(key) && !read.target.has(key));
  const kept = { ...fixed, ...target };
  const after = { ...only(kept, (key) => !isWritten(key)), ...only(next ?? {}, isWritten) };
  // The write must change the property, also where the rules do not care how.
  const isOpen = !read.next.has(name) || !(Object.hasOwn(kept, name) || Object.hasOwn(after, name));
  const changed = isOpen ? withNewValue(after, steps) : after;
  return { ...stored, target: withParent(resource, kept), next: withParent(resource, changed) };
}

function withNewValue(object: JsonObject, [name = '', ...rest]: readonly string[]): JsonObject {
  const held = object[name];
  if (rest.length === 0) return { ...object, [name]: held === 'new' ? 'newer' : 'new' };
  return { ...object, [name]: withNewValue(isObject(held) ? held : {}, rest) };
}

/** Moves the names that a target inherits to the parent, where they are stored. */
function withParent(resource: Resource, target: JsonObject): JsonObject {
  const { parent } = resource;
  if (!parent) return target;
  const own = new Set([parent.at, ...declaredNames({ ...resource, parent: undefined })]);
  const above = declaredNames(parent.resource);
  const isInherited = (name: string): boolean => !own.has(name) && above.includes(name);
  const inherited = Object.entries(only(target, isInherited)).map(
    ([name, value]): [string, Json] => [storedName(parent.resource, name), value],
  );
  if (inherited.length === 0) return target;
  const held = target[parent.at];
  const whole = { ...(isObject(held) && held), ...Object.fromEntries(inherited) };
  const rest = only(target, (name) => !isInherited(name));
  return { ...rest, [parent.at]: withParent(parent.resource, whole) };
}

function only(object: JsonObject, isKept: (name: string) => boolean): JsonObject {
  return Object.fromEntries(Object.entries(object).filter(([name]) => isKept(name)));
}

function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
