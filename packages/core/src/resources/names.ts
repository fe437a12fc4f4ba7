import type { Rights } from './rights.js';
import type { PropertyOperation, Resource } from './types.js';

/**
 * What a top-level key of a resource is. `other` is a key that a resource with nested meta
 * properties does not list: it is shown, but not written.
 */
export type KeyKind = 'core' | 'readOnly' | 'meta' | 'container' | 'parent' | 'other';

interface Names {
  readonly kindOf: (name: string) => KeyKind;
  /** Names in a target that no meta property may take, those of the parent included. */
  readonly reserved: ReadonlySet<string>;
}

const cache = new WeakMap<Resource, Names>();

function namesOf(resource: Resource): Names {
  let names = cache.get(resource);
  if (names) return names;
  const { core, readOnly, meta, aliases, parent, triggers } = resource;
  const kinds = new Map<string, KeyKind>();
  if (meta !== undefined) for (const { property } of triggers) kinds.set(property, 'core');
  for (const name of core) kinds.set(name, 'core');
  for (const name of readOnly) kinds.set(name, 'readOnly');
  if (meta !== undefined) kinds.set(meta, 'container');
  if (parent) kinds.set(parent.at, 'parent');
  const inherited = parent ? [parent.at, ...namesOf(parent.resource).reserved] : [];
  const reserved = new Set([
    ...core,
    ...Object.keys(aliases),
    ...(meta ? [meta] : []),
    ...inherited,
  ]);
  const otherwise = meta === undefined ? 'meta' : 'other';
  cache.set(resource, (names = { kindOf: (name) => kinds.get(name) ?? otherwise, reserved }));
  return names;
}

/** Tells the kind of each top-level key of a resource. It is the same function every time. */
export function kindsOf(resource: Resource): (name: string) => KeyKind {
  return namesOf(resource).kindOf;
}

/** Whether a meta property of this name could pass for a core one, as `owner.id` could. */
export function isReserved(resource: Resource, name: string): boolean {
  const { reserved } = namesOf(resource);
  const dot = name.indexOf('.');
  return reserved.has(name) || (dot > 0 && reserved.has(name.slice(0, dot)));
}

/** Asks for a top-level key, or for a nested meta property with the kind `meta`. */
export function may(
  rights: Rights,
  operation: PropertyOperation,
  name: string,
  kind: KeyKind,
): boolean {
  if (operation !== 'read' && kind !== 'meta' && kind !== 'core') return false;
  return rights.may(operation, name, kind === 'meta' ? 'meta' : 'core');
}
