import {
  drop,
  get,
  heldFields,
  isPlain,
  isScalar,
  jsonOf,
  put,
  serializerOf,
  shownFields,
} from '../base/fields.js';
import type { Fields } from '../base/fields.js';
import { isMap, isObject, itemsOf } from '../base/lookup.js';
import { ormOf } from '../base/orms.js';
import { isSameJson } from './compare.js';
import { itemsShown, pairItems } from './list-items.js';

/** A stored value, and what responses show of it. A `toJSON` above it may hide some or all of it. */
export interface Existing {
  readonly stored: unknown;
  readonly shown: unknown;
}

/** The same for the properties of an object. */
interface Parts {
  readonly stored: Fields;
  readonly shown: Fields;
  /** False if a new value replaces the stored one whole. */
  readonly isOpen: boolean;
}

export const ABSENT: Existing = { stored: undefined, shown: undefined };

/** Whether a value is an object of properties, be it plain, a Map, an instance or a document. */
export function hasFields(value: unknown): value is object {
  return !isScalar(value) && !itemsOf(value);
}

/** RFC 7396: objects merge, `null` removes, and anything else replaces. */
export function merged(existing: Existing, patch: unknown): unknown {
  if (!hasFields(patch)) return replaced(existing, patch);
  const parts = partsOf(existing);
  const result = { ...parts.stored };
  for (const [name, value] of Object.entries(heldFields(patch))) {
    if (value === null) drop(result, name);
    else if (value !== undefined) putDefined(result, name, merged(partOf(parts, name), value));
  }
  return result;
}

/** What a response shows of a value after a merge. */
export function shownAfterMerge(shown: unknown, patch: unknown): unknown {
  if (!hasFields(patch)) return patch;
  const result = { ...(hasFields(shown) && shownFields(shown)) };
  for (const [name, value] of Object.entries(heldFields(patch))) {
    if (value === null) drop(result, name);
    else if (value !== undefined) put(result, name, shownAfterMerge(get(result, name), value));
  }
  return result;
}

/** A merge may repeat what is there, or remove only a part that is not shown. */
export function isSameAfterMerge(existing: Existing, patch: object): boolean {
  return (
    isSameJson(existing.shown, shownAfterMerge(existing.shown, patch)) &&
    !removesStored(existing, patch)
  );
}

function removesStored(existing: Existing, patch: object): boolean {
  const parts = partsOf(existing);
  return Object.entries(heldFields(patch)).some(([name, value]) =>
    value === null
      ? get(parts.stored, name) !== undefined
      : hasFields(value) && removesStored(partOf(parts, name), value),
  );
}

/**
 * What to store when a client, who saw only what is shown, sends a new value. What it could not
 * see is kept, and so is each part that it sends back unchanged, in its stored form.
 */
export function replaced(existing: Existing, sent: unknown): unknown {
  const { stored, shown } = existing;
  if (shown !== undefined && isSameJson(shown, sent)) return stored;
  if (isScalar(sent) || isScalar(stored) || shown === undefined) return sent;
  const items = itemsOf(sent);
  if (items) return replacedItems(existing, items) ?? sent;

  const parts = partsOf(existing);
  const given = heldFields(sent as object);
  const result: Fields = {};
  for (const [name, value] of Object.entries(given)) {
    if (value !== undefined) putDefined(result, name, replaced(partOf(parts, name), value));
  }
  for (const [name, value] of Object.entries(parts.stored)) {
    const isUnseen = get(parts.shown, name) === undefined && get(given, name) === undefined;
    if (isUnseen) putDefined(result, name, value);
  }
  const names = Object.keys({ ...given, ...result });
  return names.every((name) => get(result, name) === get(given, name)) ? sent : result;
}

/** The lists whose items have been matched with the stored ones already. */
const matched = new WeakMap<object, readonly (Existing | undefined)[]>();

/** Says which stored item each item of a list stands for, so that what is kept follows that. */
export function withPairs(list: unknown[], pairs: readonly (Existing | undefined)[]): unknown[] {
  matched.set(list, pairs);
  return list;
}

/**
 * Marks the lists in a value that is written over a hidden one. Whether their items can be matched
 * would tell what is stored.
 */
export function withListsAsSent(value: unknown): unknown {
  if (Array.isArray(value)) return withPairs([...(value as unknown[])], []);
  if (!isObject(value) || !isPlain(value) || serializerOf(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, one]) => [name, withListsAsSent(one)]),
  );
}

/** Gives `undefined` if the list can be stored as it was sent. */
function replacedItems(existing: Existing, sent: readonly unknown[]): unknown[] | undefined {
  const [stored, shown] = [itemsOf(existing.stored), itemsOf(jsonOf(existing.shown))];
  if (!stored || !shown) return undefined;
  const known = matched.get(sent);
  const { pairs, unseen } = known
    ? { pairs: known, unseen: itemsShown(stored, shown).unseen }
    : pairItems(stored, shown, sent);
  const result = sent.map((item, index) => replaced(pairs[index] ?? ABSENT, item));
  const isSame = unseen.length === 0 && result.every((item, index) => item === sent[index]);
  return isSame ? undefined : [...result, ...unseen];
}

/**
 * A changed value as an ORM's `update` must get it. Each property of an embedded class is a column,
 * which keeps its value unless it is set to null.
 */
export function withClearedColumns(stored: unknown, value: unknown): unknown {
  if (!hasFields(stored) || isPlain(stored) || isMap(stored) || ormOf(stored)) return value;
  if (value === stored || !hasFields(value)) return value;
  const result = { ...heldFields(value) };
  for (const [name, before] of Object.entries(heldFields(stored))) {
    const after = get(result, name);
    if (before !== undefined) put(result, name, withClearedColumns(before, after) ?? null);
  }
  return result;
}

export function partsOf({ stored, shown }: Existing): Parts {
  // A response shows this relation as its id, so a new value replaces it whole.
  const isWhole = !hasFields(stored) || (shown !== undefined && !isObject(jsonOf(shown)));
  if (isWhole) return { stored: {}, shown: {}, isOpen: false };
  const held = heldFields(stored);
  return { stored: held, shown: (shown !== undefined && shownFields(shown)) || {}, isOpen: true };
}

export function partOf({ stored, shown }: Parts, name: string): Existing {
  return { stored: get(stored, name), shown: get(shown, name) };
}

/** A computed property is shown but not stored, so sending it back stores nothing. */
function putDefined(fields: Fields, name: string, value: unknown): void {
  if (value !== undefined) put(fields, name, value);
}
