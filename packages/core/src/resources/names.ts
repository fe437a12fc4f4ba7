import { guardedOf } from './guarded.js';
import type { Rights } from './rights.js';
import type { PropertyOperation, Resource } from './types.js';

/**
 * What a top-level key of a resource is.
 *
 * - `container`: holds nested meta properties
 * - `other`: stands beside such a container, and is shown but not written
 * - `unlisted`: is neither shown nor written, as any undeclared key of a closed resource
 */
export type KeyKind =
  'core' | 'readOnly' | 'meta' | 'container' | 'parent' | 'relation' | 'other' | 'unlisted';

/** Where TypeORM keeps a lazy relation once it is loaded. */
const LAZY_STATE = /^__(?:has_|promise_)?(.+)__$/;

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
  const relations = Object.keys(resource.relations);
  const kinds = new Map<string, KeyKind>();
  if (meta !== undefined) for (const { property } of triggers) kinds.set(property, 'core');
  for (const name of core) kinds.set(name, 'core');
  for (const name of readOnly) kinds.set(name, 'readOnly');
  if (meta !== undefined) kinds.set(meta, 'container');
  if (parent) kinds.set(parent.at, 'parent');
  for (const name of relations) kinds.set(name, 'relation');
  const inherited = parent ? [parent.at, ...namesOf(parent.resource).reserved] : [];
  const reserved = new Set([
    ...core,
    ...relations,
    ...Object.keys(aliases),
    ...(meta ? [meta] : []),
    ...inherited,
  ]);
  const kindOfOther = undeclaredKinds(resource);
  const kindOf = (name: string): KeyKind => kinds.get(name) ?? kindOfOther(name);
  cache.set(resource, (names = { kindOf, reserved }));
  return names;
}

function undeclaredKinds(resource: Resource): (name: string) => KeyKind {
  if (resource.closed) return () => 'unlisted';
  const otherwise = resource.meta === undefined ? 'meta' : 'other';
  const guarded = new Set([...guardedOf(resource).keys(), ...Object.keys(resource.relations)]);
  if (guarded.size === 0) return () => otherwise;
  // An ORM may hold a part of one under another key, as a raw row of Sequelize has `author.password`.
  return (name) =>
    guarded.has(LAZY_STATE.exec(name)?.[1] ?? name.split('.', 1)[0] ?? name)
      ? 'unlisted'
      : otherwise;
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
  if (kind === 'unlisted') return false;
  if (operation !== 'read' && kind !== 'meta' && kind !== 'core') return false;
  return rights.may(operation, name, kind === 'meta' ? 'meta' : 'core');
}
