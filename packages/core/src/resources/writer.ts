import { drop, get, isScalar, put, type Fields } from '../base/fields.js';
import type { Limits } from '../base/limits.js';
import { checkName, checkValue, pastLimit } from './body.js';
import { isSameInForm, isSameJson, isSameNumeral } from './compare.js';
import { conceal } from './concealed.js';
import { hasFields, isSameAfterMerge, merged, replaced } from './edit.js';
import { shownAfterMerge, withClearedColumns } from './edit.js';
import {
  exists,
  isHidden,
  isRelatedList,
  type ExistingObject,
  type ExistingProperty,
} from './existing.js';
import { checkGuarded, type GuardedResult } from './guarded-write.js';
import { guardedOf, type Guarded } from './guarded.js';
import { kindsOf, may, type KeyKind } from './names.js';
import type { WriteResult } from './next.js';
import { Refusals } from './refusals.js';
import type { Rights } from './rights.js';
import { checkStorable, Spellings } from './spellings.js';
import { storedMeta } from './stored.js';
import { deniedTrigger } from './triggers.js';
import type { Change, PropertyOperation, Resource, WriteMode } from './types.js';
import { isVisible } from './visibility.js';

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

const NONE_REFUSED: GuardedResult['refused'] = new Map();

/** A trigger must not fire or stay silent by a value that the caller may not read. */
const UNKNOWN_VALUE: ExistingProperty = { stored: undefined, shown: undefined, isUnloaded: true };

/** In the mode `patch`, what is "sent" is the whole of what the caller can see, once patched. */
export class Writer {
  readonly refusals = new Refusals();
  readonly #lists: Omit<Change, 'value' | 'data'> = { created: [], updated: [], deleted: [] };

  constructor(
    readonly context: Context,
    readonly existing: ExistingObject,
  ) {}

  write(sent: Fields): Change {
    const { mode, messageFor } = this.context;
    const top = this.#top(sent);
    this.refusals.throwIfAny(messageFor);
    conceal(top.value, top.shown);
    return {
      value: top.value,
      data: mode === 'create' ? { ...top.value } : top.data,
      ...this.#lists,
    };
  }

  /** What the write would leave if no action refused it, for the rules of those actions. */
  preview(sent: Fields, under = this.context.rights): WriteResult {
    const { context, existing } = this;
    const rights: Rights = {
      may: (...question) => under.may(...question),
      mayAs: (...question) => under.mayAs(...question),
      allows: (action, use) => use !== 'read' || under.allows(action, use),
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
      if (names.length < all.length) this.refusals.add(container);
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
      if (this.#isIgnored(kindOf(name))) continue;
      if (next === undefined && !this.#removesUnseen(level, name)) continue;
      const before = existing.property(name);
      if (!exists(before)) checkName(name, limits);
      if (next === undefined || (mode === 'merge' && next === null))
        this.#remove(level, name, before);
      else this.#set(level, name, before, next);
    }
    if (mode !== 'replace' && mode !== 'patch') return level;
    for (const name of Object.keys(existing.stored)) {
      const [kind, before] = [kindOf(name), existing.property(name)];
      if (before.shown === undefined || this.#isIgnored(kind) || get(sent, name) !== undefined)
        continue;
      // A replace purges what it may, and keeps the rest. A patch has removed what it could see.
      const isRemoved =
        mode === 'replace'
          ? kind === 'meta' &&
            !isRelatedList(before) &&
            this.#may('delete', name, kind) &&
            this.#mayWriteOtherSpellings(level, name, null)
          : this.#may('read', name, kind) && !this.#isHiddenByRule(level, name);
      if (isRemoved) this.#remove(level, name, before);
    }
    return level;
  }

  /** A relation is not written, so that a client can send back what it has read. */
  #isIgnored(kind: KeyKind): boolean {
    const { mode } = this.context;
    if (kind === 'parent') return mode === 'merge' || mode === 'replace';
    return kind === 'container' || kind === 'relation';
  }

  /** A JSON Patch removes a property that it cannot see by setting it to `undefined`. */
  #removesUnseen(level: Level, name: string): boolean {
    return this.context.mode === 'patch' && this.#isHiddenByRule(level, name);
  }

  #isHiddenByRule(level: Level, name: string): boolean {
    const guarded = this.#guardedAt(level, name);
    const { shown } = level.existing;
    return guarded !== undefined && !isVisible(guarded, get(shown, name), this.context.rights);
  }

  #guardedAt(level: Level, name: string): Guarded | undefined {
    return level.existing === this.existing
      ? guardedOf(this.context.resource).get(name)
      : undefined;
  }

  /** Asks the rules of a property, and of the paths into it. */
  #checkRules(level: Level, name: string, before: ExistingProperty, sent: unknown): GuardedResult {
    const guarded = this.#guardedAt(level, name);
    if (!guarded) return { value: sent, isBlind: false, refused: NONE_REFUSED };
    const place = {
      guarded,
      before: level.existing.isPartial(name) ? { ...before, isUnloaded: true } : before,
      isMerge: this.context.mode === 'merge',
      isReadable: this.#may('read', name, level.kindOf(name)),
    };
    return checkGuarded(place, sent, this.context);
  }

  #set(level: Level, name: string, before: ExistingProperty, sent: unknown): void {
    const { mode, limits } = this.context;
    const kind = level.kindOf(name);
    if (mode === 'patch' && sent !== before.shown) checkValue(sent, limits, 2);
    const { value: next, isBlind, refused } = this.#checkRules(level, name, before, sent);
    if (refused.size > 0) return this.refusals.addAll(refused);
    const isShown = before.shown !== undefined;
    const isSameObject = next === before.stored && !isScalar(next);
    if (!isBlind && (isSameObject || (isShown && isSameJson(before.shown, next)))) {
      // Accepting an unchanged value would let a caller guess a hidden one.
      if (!this.#may('read', name, kind) && !this.#may('update', name, kind))
        this.refusals.add(name);
      return;
    }
    if (level.existing === this.existing) checkStorable(name);
    const operation = exists(before) ? 'update' : 'create';
    const isAllowed =
      this.#may(operation, name, kind) &&
      (!before.isUnloaded || this.#may('create', name, kind)) &&
      this.#mayWriteOtherSpellings(level, name, next);
    const known = isBlind ? UNKNOWN_VALUE : before;
    const denied = isAllowed ? deniedTrigger(this.context, level, name, known, next) : undefined;
    if (!isAllowed || denied !== undefined) {
      if (isBlind || !this.#isRespelled(name, kind, before, next)) this.refusals.add(name, denied);
      return;
    }

    const isMerge = mode === 'merge' && hasFields(next);
    if (isMerge && !isBlind && isSameAfterMerge(before, next)) return;
    this.#store(level, name, before, next, isMerge);
    this.#lists[operation === 'create' ? 'created' : 'updated'].push(name);
    if (this.#lists.created.length > limits.properties) {
      throw pastLimit(limits, 'properties', 'The write adds more properties than');
    }
  }

  #store(
    level: Level,
    name: string,
    before: ExistingProperty,
    next: unknown,
    isMerge: boolean,
  ): void {
    const value = isMerge ? merged(before, next) : replaced(before, next);
    const isIncomplete = before.isUnloaded
      ? isMerge
      : level.existing.isPartial(name) && !isScalar(next);
    if (isIncomplete) throw this.#notLoaded(name);
    put(level.value, name, value);
    put(level.data, name, withClearedColumns(before.stored, value));
    if (isHidden(before)) drop(level.shown, name);
    else put(level.shown, name, isMerge ? shownAfterMerge(before.shown, next) : next);
  }

  #remove(level: Level, name: string, before: ExistingProperty): void {
    const kind = level.kindOf(name);
    const isMerge = this.context.mode === 'merge';
    const { isBlind, refused } = this.#checkRules(level, name, before, isMerge ? null : undefined);
    if (refused.size > 0) return this.refusals.addAll(refused);
    const isAllowed =
      this.#may('delete', name, kind) && this.#mayWriteOtherSpellings(level, name, null);
    const isNull = before.shown === null && isMerge && !isBlind;
    if (isNull && (kind !== 'meta' || !isAllowed)) {
      // The stored value, sent back unchanged.
      if (!this.#may('read', name, kind)) this.refusals.add(name);
      return;
    }
    if (!isAllowed) {
      // Refused even if it is not stored: the answer must not reveal that, and null may be stored.
      if (exists(before) || kind !== 'readOnly' || isBlind) this.refusals.add(name);
      return;
    }
    if (!exists(before) && level.existing === this.existing) checkStorable(name);
    const denied = deniedTrigger(this.context, level, name, isBlind ? UNKNOWN_VALUE : before, null);
    if (denied !== undefined) return this.refusals.add(name, denied);
    if (!exists(before) && !isBlind) return;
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
      if (kind === 'readOnly' || kind === 'parent' || kind === 'relation') return false;
      if (this.#guardedAt(level, other)) return false;
      if (kind === 'core' && get(this.context.filled ?? {}, other) !== undefined) return false;
      const isStored = get(level.existing.stored, other) !== undefined;
      const operation = isWhole && next === null ? 'delete' : isStored ? 'update' : 'create';
      return this.context.rights.mayAs(operation, name, other, kind === 'meta' ? 'meta' : 'core');
    });
  }

  #sees(name: string, kind: KeyKind, { shown }: ExistingProperty): boolean {
    return shown !== undefined && this.#may('read', name, kind);
  }

  #may(operation: PropertyOperation, name: string, kind: KeyKind): boolean {
    return may(this.context.rights, operation, name, kind);
  }

  #notLoaded(name: string): TypeError {
    return new TypeError(
      `"${name}" of the stored ${this.context.resource.name} was not loaded whole, so this write ` +
        'would lose the rest of it. Select all of it in the query that loads the object.',
    );
  }
}
