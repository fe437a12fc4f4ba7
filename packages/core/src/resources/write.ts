import type { Limits } from '../errors/limits.js';
import { ForbiddenError } from '../errors/request-error.js';
import { bodyFields, checkName, checkValue, pastLimit } from './body.js';
import {
  drop,
  get,
  isPlain,
  isRecord,
  isSameJson,
  nestedMeta,
  put,
  storedFields,
} from './fields.js';
import type { Fields } from './fields.js';
import { kindsOf, may, type KeyKind } from './names.js';
import { patchVisible } from './patch.js';
import type { RightsOn } from './read.js';
import { checkStored } from './target.js';
import { fires } from './triggers.js';
import type { Rights } from './rights.js';
import type { Change, PropertyOperation, Resource, Write, WriteMode } from './types.js';

export const WRITE_MODES: readonly WriteMode[] = ['create', 'merge', 'replace', 'patch'];

/** Checks a write as a whole, and works out what to store. */
export function write(
  resource: Resource,
  request: Write,
  rightsOn: RightsOn,
  limits: Limits,
): Change {
  const { mode, stored, body } = request;
  if (!WRITE_MODES.includes(mode)) {
    throw new TypeError(`The mode of a write must be one of ${WRITE_MODES.join(', ')}.`);
  }
  if (mode === 'create') {
    const sent = bodyFields(resource, body, limits);
    const filled = stored === undefined ? {} : storedFields(resource, stored);
    const rights = rightsOn(resource, { ...sent, ...filled });
    const change = new Writer(resource, mode, rights, limits).write({}, sent);
    // What was decided on is what gets stored.
    for (const name of resource.core) {
      const value = name === resource.meta ? undefined : get(filled, name);
      if (value !== undefined) put(change.value, name, value);
    }
    return change;
  }
  checkStored(resource, stored);
  const fields = storedFields(resource, stored);
  const rights = rightsOn(resource, stored);
  const writer = new Writer(resource, mode, rights, limits);
  return writer.write(
    fields,
    mode === 'patch'
      ? patchVisible(resource, fields, body, rights, limits, writer.refused)
      : bodyFields(resource, body, limits),
  );
}

/** In the mode `patch`, what is "sent" is the whole of what the caller can see, once patched. */
class Writer {
  readonly refused = new Set<string>();
  readonly #lists: Omit<Change, 'value'> = { created: [], updated: [], deleted: [] };
  #deniedAction: string | undefined;

  constructor(
    readonly resource: Resource,
    readonly mode: WriteMode,
    readonly rights: Rights,
    readonly limits: Limits,
  ) {}

  write(stored: Fields, sent: Fields): Change {
    const value = this.#level(stored, sent, kindsOf(this.resource));
    const { meta: container } = this.resource;
    if (container !== undefined) this.#nested(container, stored, sent, value);
    if (this.refused.size > 0) {
      throw new ForbiddenError({ action: this.#deniedAction, properties: [...this.refused] });
    }
    return { value, ...this.#lists };
  }

  #nested(container: string, stored: Fields, sent: Fields, value: Fields): void {
    const before = nestedMeta(this.resource, get(stored, container));
    let meta = nestedMeta(this.resource, get(sent, container));
    if (this.mode === 'merge' && get(sent, container) === null) {
      // It removes every meta property, and a refusal must not name the hidden ones.
      const names = Object.keys(before).filter((name) => this.#may('read', name, 'meta'));
      if (names.length < Object.keys(before).length) this.refused.add(container);
      meta = Object.fromEntries(names.map((name) => [name, null]));
    }
    const after = this.#level(before, meta, () => 'meta');
    const sentOne = this.mode !== 'patch' && get(sent, container) != null;
    if (get(stored, container) != null || sentOne || Object.keys(after).length > 0) {
      put(value, container, after);
    }
  }

  /** Writes one object of properties: the resource itself, or its nested meta properties. */
  #level(stored: Fields, sent: Fields, kindOf: (name: string) => KeyKind): Fields {
    const result = { ...stored };
    for (const [name, next] of Object.entries(sent)) {
      const kind = kindOf(name);
      if (next === undefined || kind === 'container') continue;
      const before = get(stored, name);
      if (before === undefined) checkName(name, this.limits);
      if (this.mode === 'merge' && next === null) this.#remove(name, kind, before, result);
      else this.#set(name, kind, before, next, result);
    }
    if (this.mode !== 'replace' && this.mode !== 'patch') return result;
    for (const [name, before] of Object.entries(stored)) {
      const kind = kindOf(name);
      if (before === undefined || kind === 'container' || get(sent, name) !== undefined) continue;
      // A replace purges what it may, and keeps the rest. A patch has removed what it could see.
      const removed =
        this.mode === 'replace'
          ? kind === 'meta' && this.#may('delete', name, kind)
          : this.#may('read', name, kind);
      if (removed) this.#remove(name, kind, before, result);
    }
    return result;
  }

  #set(name: string, kind: KeyKind, before: unknown, next: unknown, result: Fields): void {
    if (this.mode === 'patch' && next !== before) checkValue(next, this.limits, 2);
    if (before !== undefined && isSameJson(before, next)) {
      // Accepting an unchanged value would let a caller guess a hidden one.
      if (!this.#may('read', name, kind) && !this.#may('update', name, kind))
        this.refused.add(name);
      return;
    }
    const operation = before === undefined ? 'create' : 'update';
    if (!this.#may(operation, name, kind)) {
      this.refused.add(name);
      return;
    }
    this.#trigger(name, kind, before, next);
    const value = this.mode === 'merge' ? mergePatch(before, next) : next;
    if (before !== undefined && isSameJson(before, value)) return;
    put(result, name, value);
    this.#lists[operation === 'create' ? 'created' : 'updated'].push(name);
    if (this.#lists.created.length > this.limits.properties) {
      throw pastLimit(this.limits, 'properties', 'The write adds more properties than');
    }
  }

  #remove(name: string, kind: KeyKind, before: unknown, result: Fields): void {
    const allowed = this.#may('delete', name, kind);
    if (before === null && this.mode === 'merge' && (kind !== 'meta' || !allowed)) {
      // The stored value, sent back unchanged.
      if (!this.#may('read', name, kind)) this.refused.add(name);
    } else if (!allowed) {
      // Whether or not it exists: the answer must not tell, and a handler might store the null.
      if (before !== undefined || kind !== 'readOnly') this.refused.add(name);
    } else if (before !== undefined) {
      this.#trigger(name, kind, before, null);
      drop(result, name);
      this.#lists.deleted.push(name);
    }
  }

  #may(operation: PropertyOperation, name: string, kind: KeyKind): boolean {
    return may(this.rights, operation, name, kind);
  }

  #trigger(name: string, kind: KeyKind, before: unknown, next: unknown): void {
    if (kind === 'meta' && this.resource.core.includes(name)) return;
    for (const trigger of this.resource.triggers) {
      if (trigger.property !== name || !fires(trigger, before, next)) continue;
      if (this.rights.allows(trigger.enforce)) continue;
      this.#deniedAction ??= trigger.enforce;
      this.refused.add(name);
    }
  }
}

/** RFC 7396: objects merge, `null` removes, and anything else replaces. */
function mergePatch(before: unknown, patch: unknown): unknown {
  if (!isRecord(patch) || !isPlain(patch)) return patch;
  const result: Fields = isRecord(before) && isPlain(before) ? { ...before } : {};
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) drop(result, name);
    else if (value !== undefined) put(result, name, mergePatch(get(result, name), value));
  }
  return result;
}
