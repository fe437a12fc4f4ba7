import { drop, get, heldFields, isScalar, jsonOf, put, type Fields } from '../base/fields.js';
import { itemsOf } from '../base/lookup.js';
import { isSameInForm, isSameJson } from './compare.js';
import { descentOf } from './copies.js';
import {
  ABSENT,
  hasFields,
  isSameAfterMerge,
  partOf,
  partsOf,
  withListsAsSent,
  withPairs,
  type Existing,
} from './edit.js';
import type { ExistingProperty } from './existing.js';
import { guardedBelow, needOf, type Guarded } from './guarded.js';
import { itemsShown, pairByOriginal, pairInOrder, pairItems } from './list-items.js';
import type { RuleRights } from './rights.js';
import { headOf } from './spellings.js';
import type { WriteMode } from './types.js';
import { isJsonText, isVisible, mayRead, visiblePartOf } from './visibility.js';

/** Prisma writes what stands under these keys into the value that has them. */
const NESTED_WRITES = new Set(
  'set push create createMany connectOrCreate update updateMany upsert'.split(' '),
);

interface Context {
  readonly mode: WriteMode;
  readonly rights: RuleRights;
  readonly isForm: boolean;
}

/** What the rules of one top-level property make of a write to it. */
export interface GuardedResult {
  /** What was sent, with the hidden parts that it keeps. */
  readonly value: unknown;
  /** Whether it writes to something hidden, which counts as a change whatever is stored. */
  readonly isBlind: boolean;
  /** The refused paths, each with the action that refused it, if one did. */
  readonly refused: ReadonlyMap<string, string | undefined>;
}

/** Where in a value the check has come to. */
interface Place {
  readonly guarded: Guarded;
  readonly before: ExistingProperty;
  /** False inside a list, which even a merge replaces. */
  readonly isMerge: boolean;
  /** False below anything that is hidden. */
  readonly isReadable: boolean;
}

/** @param sent The new value, or `undefined` to remove the property. */
export function checkGuarded(place: Place, sent: unknown, context: Context): GuardedResult {
  const write = new GuardedWrite(context);
  const value = write.property(place, sent);
  return { value, isBlind: write.blindWrites > 0, refused: write.refusals() };
}

/** Follows a value along the guarded paths, and collects those that it sets, changes or loses. */
class GuardedWrite {
  blindWrites = 0;
  readonly #touched = new Set<Guarded>();
  /** Hidden paths whose values cannot be matched to the items that were sent. */
  readonly #unkept: Guarded[] = [];

  constructor(readonly context: Context) {}

  refusals(): Map<string, string | undefined> {
    const { mode, rights } = this.context;
    const refused = new Map<string, string | undefined>();
    for (const { path, rules } of this.#touched) {
      const need = needOf(rules, mode === 'create' ? 'create' : 'write');
      // Where the rule for reading decides, it must answer as it does in a read.
      const use = mode === 'create' || rules?.write !== undefined ? 'write' : 'read';
      if (need === false) refused.set(path, undefined);
      else if (need !== true && !rights.allows(need, use)) refused.set(path, need);
    }
    for (const { path } of this.#unkept) if (!refused.has(path)) refused.set(path, undefined);
    return refused;
  }

  property(outer: Place, sent: unknown): unknown {
    const { guarded, before, isMerge } = outer;
    const isReadable = this.#isReadable(outer);
    if (isReadable && this.#isSentBack(outer, sent)) return before.shown;
    const blindBefore = this.blindWrites;
    if (!isReadable) this.blindWrites += 1;
    const whole = guarded.children.size > 0 ? this.#inside({ ...outer, isReadable }, sent) : sent;
    const value = isReadable ? whole : withListsAsSent(whole);
    if (guarded.rules && (this.blindWrites > blindBefore || !isUnchanged(before, value, isMerge)))
      this.#touched.add(guarded);
    return value;
  }

  /** Whether a value is just what the caller has read of the stored one. */
  #isSentBack({ guarded, before: { shown } }: Place, sent: unknown): boolean {
    const { mode, rights, isForm } = this.context;
    if (shown === undefined || sent === undefined) return false;
    // A comparison would miss the `undefined` by which a patch removes a hidden path.
    if (mode === 'patch') return sent === shown;
    return (isForm ? isSameInForm : isSameJson)(visiblePartOf(guarded, shown, rights), sent);
  }

  #isReadable({ guarded, before, isReadable }: Place): boolean {
    const { mode, rights } = this.context;
    return mode === 'create' || (isReadable && isVisible(guarded, before.shown, rights));
  }

  #inside(place: Place, given: unknown): unknown {
    const { guarded, before, isReadable } = place;
    // What a patch has not touched is still the stored instance, of which only the JSON was sent.
    const sent = this.context.mode === 'patch' && !isScalar(given) ? jsonOf(given) : given;
    const items = itemsOf(sent);
    if (items) return this.#list(place, items);
    if (hasFields(sent)) return this.#object(place, heldFields(sent));
    const { rights } = this.context;
    const isWhole = isReadable && visiblePartOf(guarded, before.shown, rights) === before.shown;
    if (isWhole && before.shown !== undefined && isSameJson(before.shown, sent)) return sent;
    // The database may make any path of such a text.
    if (isJsonText(sent)) this.#touch(guardedBelow(guarded));
    else this.#lose(place);
    return sent;
  }

  #object(place: Place, sent: Fields): Fields {
    const { guarded, before, isMerge } = place;
    // Without a merge, a value that responses do not show is replaced whole.
    const canKeep = isMerge ? partsOf(before).isOpen : before.shown !== undefined;
    const parts = partsOf(canKeep ? before : ABSENT);
    if (!parts.isOpen) this.#lose(place);
    const result = { ...sent };
    for (const [name, child] of guarded.children) {
      const value = this.#child({ ...place, guarded: child, before: partOf(parts, name) }, sent);
      if (value === undefined) drop(result, name);
      else put(result, name, value);
    }
    for (const [name, value] of Object.entries(sent)) {
      const reached = reachedBy(guarded, name, value);
      if (reached.length > 0 && !isUnchanged(partOf(parts, name), value, isMerge))
        this.#touch(reached);
    }
    return result;
  }

  /** What stands for a guarded path in the object that is written, or `undefined` for nothing. */
  #child(place: Place, holder: Fields): unknown {
    const { guarded, before, isMerge } = place;
    const given = get(holder, guarded.name);
    if (isMerge) {
      // A null that only comes back must not remove anything.
      const isSame =
        given === undefined || (this.#isReadable(place) && this.#isSentBack(place, given));
      return isSame ? undefined : this.property(place, given);
    }
    if (given !== undefined) return this.property(place, given);
    // A JSON Patch removes what it cannot see by setting it to `undefined`.
    const isRemoved = this.#isReadable(place)
      ? before.shown !== undefined
      : this.context.mode === 'patch' && Object.hasOwn(holder, guarded.name);
    if (!isRemoved) return before.shown;
    this.property(place, undefined);
    // What `toJSON` hides is kept if it is only left out.
    return before.shown === undefined && before.stored !== undefined ? null : undefined;
  }

  #list(place: Place, sent: readonly unknown[]): unknown[] {
    const { pairs, removed } = this.#pair(place, sent);
    for (const before of removed) this.#lose({ ...place, before });
    const items = sent.map((item, index) =>
      this.#inside({ ...place, before: pairs[index] ?? ABSENT, isMerge: false }, item),
    );
    return withPairs(items, pairs);
  }

  /** Finds the stored item behind each one that was sent, and those that are gone. */
  #pair(
    { guarded, before, isReadable }: Place,
    sent: readonly unknown[],
  ): { pairs: readonly (Existing | undefined)[]; removed: readonly Existing[] } {
    const { rights } = this.context;
    const [stored, shown] = [itemsOf(before.stored), itemsOf(jsonOf(before.shown))];
    if (!stored || !shown || !isReadable) return { pairs: [], removed: [before] };
    const hidden = [...guardedIn(guarded, stored)].filter((one) => !mayRead(one, rights));
    if (hidden.length === 0) return pairItems(stored, shown, sent);

    const { items } = itemsShown(stored, shown);
    const { original, isReplacement } = descentOf(sent);
    const isPatched = this.context.mode === 'patch' && original === before.shown && !isReplacement;
    const visible = (item: unknown): unknown => visiblePartOf(guarded, item, rights);
    const paired = isPatched
      ? pairByOriginal(items, sent, visible)
      : pairInOrder(items, sent, visible, !this.context.isForm);
    if (paired) return paired;
    // A list that brings all of them anew has nothing to keep.
    const given = sent.map((item) => guardedIn(guarded, item));
    this.#unkept.push(...hidden.filter((one) => given.some((paths) => !paths.has(one))));
    return { pairs: [], removed: items };
  }

  #lose({ guarded, before }: Place): void {
    this.#touch(before.isUnloaded ? guardedBelow(guarded) : guardedIn(guarded, before.stored));
  }

  #touch(paths: Iterable<Guarded>): void {
    for (const one of paths) this.#touched.add(one);
  }
}

/** The guarded paths that an ORM may write through a key which is none of them. */
function reachedBy(guarded: Guarded, name: string, value: unknown): Guarded[] {
  if (guarded.children.has(name) || value === undefined) return [];
  if (NESTED_WRITES.has(name) && !isScalar(value)) return guardedBelow(guarded);
  // Mongoose reads a name with a dot as a path, at any depth.
  const head = guarded.children.get(headOf(name) ?? '');
  return head ? [head, ...guardedBelow(head)] : [];
}

function isUnchanged(before: ExistingProperty, sent: unknown, isMerge: boolean): boolean {
  const { stored, shown, isUnloaded } = before;
  if (shown === undefined) return isMerge && sent === null && stored === undefined && !isUnloaded;
  return isMerge && hasFields(sent) ? isSameAfterMerge(before, sent) : isSameJson(shown, sent);
}

/** The guarded paths below one that have a value in `value`. */
function guardedIn(guarded: Guarded, value: unknown, found = new Set<Guarded>()): Set<Guarded> {
  if (guarded.children.size === 0) return found;
  const items = itemsOf(value);
  if (items) for (const item of items) guardedIn(guarded, item, found);
  else if (isJsonText(value)) for (const one of guardedBelow(guarded)) found.add(one);
  else if (hasFields(value)) {
    const fields = heldFields(value);
    for (const [name, child] of guarded.children) {
      if (get(fields, name) === undefined) continue;
      if (child.rules) found.add(child);
      guardedIn(child, fields[name], found);
    }
  }
  return found;
}
