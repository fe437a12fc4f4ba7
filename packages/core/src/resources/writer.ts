import { drop, get, isScalar, put, type Fields } from '../base/fields.js';
import type { Limits } from '../base/limits.js';
import { ForbiddenError } from '../base/request-error.js';
import { checkName, checkValue, pastLimit } from './body.js';
import { isSameInForm, isSameJson, isSameNumeral } from './compare.js';
import { conceal } from './concealed.js';
import { hasFields, merged, replaced, shownAfterMerge, withClearedColumns } from './edit.js';
import {
  exists,
  isHidden,
  isRelatedList,
  type ExistingObject,
  type ExistingProperty,
} from './existing.js';
import { kindsOf, may, type KeyKind } from './names.js';
import type { WriteResult } from './next.js';
import type { Rights } from './rights.js';
import { checkStorable, Spellings } from './spellings.js';
import { storedMeta } from './stored.js';
import { isTriggeredBy } from './triggers.js';
import type { Change, PropertyOperation, Resource, WriteMode } from './types.js';

interface Context {
  readonly resource: Resource;
  readonly mode: WriteMode;
  readonly rights: Rights;
  readonly limits: Limits;
  readonly messageFor: (action: string) => string | undefined;
  readonly isForm: boolean;
  /** In a create, what the server fills in. */
  readonly filled?: Fields;
}

/** One object of properties on its way through a write: the resource, or its nested meta properties. */
interface Level {
  readonly existing: ExistingObject;
  readonly kindOf: (name: string) => KeyKind;
  readonly spellings: Spellings;
  /** What to store, what of that has changed, and what a response may show of it. */
  readonly value: Fields;
  readonly data: Fields;
  readonly shown: Fields;
}

/** In the mode `patch`, what is "sent" is the whole of what the caller can see, once patched. */
export class Writer {
  readonly refused = new Set<string>();
  readonly #lists: Omit<Change, 'value' | 'data'> = { created: [], updated: [], deleted: [] };
  #deniedAction: string | undefined;

  constructor(
    readonly context: Context,
    readonly existing: ExistingObject,
  ) {}

  write(sent: Fields): Change {
    const { mode, messageFor } = this.context;
    const top = this.#top(sent);
    if (this.refused.size > 0) {
      const action = this.#deniedAction;
      const message = action === undefined ? undefined : messageFor(action);
      throw new ForbiddenError({ action, message, properties: [...this.refused] });
    }
    conceal(top.value, top.shown);
    return {
      value: top.value,
      data: mode === 'create' ? { ...top.value } : top.data,
      ...this.#lists,
    };
  }

  /** What the write would leave if no trigger refused it, for the rules of those triggers. */
  preview(sent: Fields, under = this.context.rights): WriteResult {
    const { context, existing } = this;
    const rights: Rights = {
      may: (...question) => under.may(...question),
      mayAs: (...question) => under.mayAs(...question),
      allows: () => true,
    };
    const trial = new Writer({ ...context, rights }, existing);
    const { value, data } = trial.#top(sent);
    return { value, data, deleted: trial.#lists.deleted };
  }

  #top(sent: Fields): Level {
    const { resource } = this.context;
    const top = this.#level(this.existing, sent, kindsOf(resource));
    if (resource.meta !== undefined) this.#nested(resource.meta, sent, top);
    return top;
  }

  #nested(container: string, sent: Fields, top: Level): void {
    const { resource, mode } = this.context;
    const [existing, given] = [this.existing.nested(resource, container), get(sent, container)];
    let meta = storedMeta(resource, given);
    if (mode === 'merge' && given === null) {
      // It removes every meta property, and a refusal must not name the hidden ones.
      const all = Object.keys(existing.stored);
      const names = all.filter((name) => this.#sees(name, 'meta', existing.property(name)));
      if (names.length < all.length) this.refused.add(container);
      meta = Object.fromEntries(names.map((name) => [name, null]));
    }
    const before = this.existing.property(container);
    // A Map comes back from JSON as `{}`, which must not purge it.
    const isUnseen = before.shown instanceof Map && isSameJson(before.shown, given);
    if (isUnseen && mode === 'replace' && Object.keys(meta).length === 0) return;
    const { value, data, shown } = this.#level(existing, meta, () => 'meta');
    const isChanged = Object.keys(data).length > 0;
    if (isChanged && (before.isUnloaded || this.existing.isPartial(container)))
      throw this.#notLoaded(container);
    const isSent = mode !== 'patch' && given != null && !before.isUnloaded;
    if (before.stored == null && !isSent && !isChanged) return;
    put(top.value, container, value);
    if (isChanged) put(top.data, container, value);
    if (!isHidden(before)) put(top.shown, container, shown);
  }

  #level(existing: ExistingObject, sent: Fields, kindOf: Level['kindOf']): Level {
    const { resource, mode, limits } = this.context;
    const level: Level = {
      existing,
      kindOf,
      spellings: new Spellings(resource, existing.stored, existing !== this.existing),
      value: { ...existing.stored },
      data: {},
      shown: { ...existing.shown },
    };
    for (const [name, next] of Object.entries(sent)) {
      if (next === undefined || kindOf(name) === 'container') continue;
      const before = existing.property(name);
      if (!exists(before)) checkName(name, limits);
      if (mode === 'merge' && next === null) this.#remove(level, name, before);
      else this.#set(level, name, before, next);
    }
    if (mode !== 'replace' && mode !== 'patch') return level;
    for (const name of Object.keys(existing.stored)) {
      const [kind, before] = [kindOf(name), existing.property(name)];
      if (before.shown === undefined || kind === 'container' || get(sent, name) !== undefined)
        continue;
      // A replace purges what it may, and keeps the rest. A patch has removed what it could see.
      const isRemoved =
        mode === 'replace'
          ? kind === 'meta' &&
            !isRelatedList(before) &&
            this.#may('delete', name, kind) &&
            this.#mayWriteOtherSpellings(level, name, null)
          : this.#may('read', name, kind);
      if (isRemoved) this.#remove(level, name, before);
    }
    return level;
  }

  #set(level: Level, name: string, before: ExistingProperty, next: unknown): void {
    const { mode, limits } = this.context;
    const kind = level.kindOf(name);
    if (mode === 'patch' && next !== before.shown) checkValue(next, limits, 2);
    const isShown = before.shown !== undefined;
    const isSameObject = next === before.stored && !isScalar(next);
    if (isSameObject || (isShown && isSameJson(before.shown, next))) {
      // Accepting an unchanged value would let a caller guess a hidden one.
      if (!this.#may('read', name, kind) && !this.#may('update', name, kind))
        this.refused.add(name);
      return;
    }
    if (level.existing === this.existing) checkStorable(name);
    const operation = exists(before) ? 'update' : 'create';
    const isAllowed =
      this.#may(operation, name, kind) &&
      (!before.isUnloaded || this.#may('create', name, kind)) &&
      this.#mayWriteOtherSpellings(level, name, next);
    const denied = isAllowed ? this.#deniedTrigger(level, name, before, next) : undefined;
    if (!isAllowed || denied !== undefined) {
      if (!this.#isRespelled(name, kind, before, next)) this.#refuse(name, denied);
      return;
    }

    if (!this.#store(level, name, before, next)) return;
    this.#lists[operation === 'create' ? 'created' : 'updated'].push(name);
    if (this.#lists.created.length > limits.properties) {
      throw pastLimit(limits, 'properties', 'The write adds more properties than');
    }
  }

  /** Tells whether that changed anything. */
  #store(level: Level, name: string, before: ExistingProperty, next: unknown): boolean {
    const isMerge = this.context.mode === 'merge' && hasFields(next);
    const value = isMerge ? merged(before, next) : replaced(before, next);
    const shown = isMerge ? shownAfterMerge(before.shown, next) : next;
    // A merge may repeat what is there, or remove only a part that is not shown.
    const isSame =
      isMerge && isSameJson(before.shown, shown) && isSameJson(merged(before, {}), value);
    if (isSame) return false;
    const isIncomplete = before.isUnloaded
      ? isMerge
      : level.existing.isPartial(name) && !isScalar(next);
    if (isIncomplete) throw this.#notLoaded(name);
    put(level.value, name, value);
    put(level.data, name, withClearedColumns(before.stored, value));
    if (isHidden(before)) drop(level.shown, name);
    else put(level.shown, name, shown);
    return true;
  }

  #remove(level: Level, name: string, before: ExistingProperty): void {
    const kind = level.kindOf(name);
    const isAllowed =
      this.#may('delete', name, kind) && this.#mayWriteOtherSpellings(level, name, null);
    const isNull = before.shown === null && this.context.mode === 'merge';
    if (isNull && (kind !== 'meta' || !isAllowed)) {
      // The stored value, sent back unchanged.
      if (!this.#may('read', name, kind)) this.refused.add(name);
      return;
    }
    if (!isAllowed) {
      // Refused even if it is not stored: the answer must not reveal that, and null may be stored.
      if (exists(before) || kind !== 'readOnly') this.refused.add(name);
      return;
    }
    if (!exists(before) && level.existing === this.existing) checkStorable(name);
    const denied = this.#deniedTrigger(level, name, before, null);
    if (denied !== undefined) return this.#refuse(name, denied);
    if (!exists(before)) return;
    drop(level.value, name);
    drop(level.shown, name);
    put(level.data, name, null);
    this.#lists.deleted.push(name);
  }

  /** Whether a value that may not be changed has only come back in another type, as `7` in a form. */
  #isRespelled(name: string, kind: KeyKind, before: ExistingProperty, next: unknown): boolean {
    if (!this.#sees(name, kind, before)) return false;
    if (this.context.isForm) return isSameInForm(before.shown, next);
    return kind === 'readOnly' && isSameNumeral(before.shown, next);
  }

  /** Whether the caller may also write each property that a database could take this name for. */
  #mayWriteOtherSpellings(level: Level, name: string, next: unknown): boolean {
    return level.spellings.othersOf(name, next).every(({ name: other, isWhole }) => {
      const kind = level.kindOf(other);
      if (kind === 'readOnly' || kind === 'parent') return false;
      if (kind === 'core' && get(this.context.filled ?? {}, other) !== undefined) return false;
      const isStored = get(level.existing.stored, other) !== undefined;
      const operation = isWhole && next === null ? 'delete' : isStored ? 'update' : 'create';
      return this.context.rights.mayAs(operation, name, other, kind === 'meta' ? 'meta' : 'core');
    });
  }

  /** The first action that the new value calls for, and that the caller is denied. */
  #deniedTrigger(
    level: Level,
    name: string,
    before: ExistingProperty,
    next: unknown,
  ): string | undefined {
    const { resource, rights } = this.context;
    if (resource.triggers.length === 0) return undefined;
    const others = level.spellings.othersOf(name, next);
    return resource.triggers.find((trigger) => {
      const { property } = trigger;
      if (level.kindOf(property) === 'meta' && resource.core.includes(property)) return false;
      const other = others.find((one) => one.name === property);
      if (property !== name && !other) return false;
      const { stored } = other ? level.existing.property(property) : before;
      const isAbsent = other ? stored === undefined : !exists(before);
      // A key such as `a.b` changes `a` in an unknown way, so the trigger is asked about an object.
      const value = other?.isWhole === false ? {} : next;
      if (value === null && isAbsent && this.context.mode === 'merge') return false;
      return isTriggeredBy(trigger, stored, value) && !rights.allows(trigger.enforce);
    })?.enforce;
  }

  #sees(name: string, kind: KeyKind, { shown }: ExistingProperty): boolean {
    return shown !== undefined && this.#may('read', name, kind);
  }

  #may(operation: PropertyOperation, name: string, kind: KeyKind): boolean {
    return may(this.context.rights, operation, name, kind);
  }

  #refuse(name: string, action: string | undefined): void {
    this.#deniedAction ??= action;
    this.refused.add(name);
  }

  #notLoaded(name: string): TypeError {
    return new TypeError(
      `"${name}" of the stored ${this.context.resource.name} was not loaded whole, so this write ` +
        'would lose the rest of it. Select all of it in the query that loads the object.',
    );
  }
}
