import { isMap, isObject, itemsOf } from '../condition/lookup.js';
import { ormOf } from '../condition/orms.js';
import { idOf, textOf } from '../condition/text.js';
import { isSameJson } from './compare.js';
import { drop, get, heldFields, isPlain, isScalar, jsonOf, put, shownFields } from './fields.js';
import type { Fields } from './fields.js';

/** A stored value, and what responses show of it. A `toJSON` above it may hide some or all of it. */
export interface Existing {
  readonly stored: unknown;
  readonly shown: unknown;
}

/** The same for the properties of an object. */
interface Parts {
  readonly stored: Fields;
  readonly shown: Fields;
}

const NOTHING: Existing = { stored: undefined, shown: undefined };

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

/** Gives `undefined` if the list can be stored as it was sent. */
function replacedItems(existing: Existing, sent: readonly unknown[]): unknown[] | undefined {
  const [stored, shown] = [itemsOf(existing.stored), itemsOf(jsonOf(existing.shown))];
  // If `toJSON` drops items, nothing tells which of the stored ones a client has seen.
  if (!stored || stored.length !== shown?.length) return undefined;
  const before = stored.map((item, index) => ({ stored: item, shown: shown[index] }));
  const pairs = pairItems(before, sent);
  const result = sent.map((item, index) => replaced(pairs[index] ?? NOTHING, item));
  return result.every((item, index) => item === sent[index]) ? undefined : result;
}

/** The stored item that each sent one stands for: by its id, else its content, else its place. */
function pairItems(
  before: readonly Existing[],
  sent: readonly unknown[],
): (Existing | undefined)[] {
  const unpaired = new Map<string, Existing[]>();
  for (const item of before.toReversed()) {
    const key = keyOf(item.shown);
    if (!unpaired.get(key)?.push(item)) unpaired.set(key, [item]);
  }
  const pairs = sent.map((item) => unpaired.get(keyOf(item))?.pop());
  if (before.length !== sent.length) return pairs;
  const taken = new Set(pairs);
  return pairs.map((pair, index) => {
    const inPlace = before[index];
    const isFree = inPlace && !taken.has(inPlace) && idIn(inPlace.shown) === undefined;
    return pair ?? (isFree && idIn(sent[index]) === undefined ? inPlace : undefined);
  });
}

function idIn(item: unknown): string | undefined {
  const fields = shownFields(item) ?? {};
  return idOf(get(fields, 'id') ?? get(fields, '_id'));
}

/** Text that two items share if they are the same one, so that a long list pairs in linear time. */
function keyOf(item: unknown): string {
  const id = idIn(item);
  if (id !== undefined) return `#${id}`;
  const json = jsonOf(item);
  if (!isObject(json)) return `=${textOf(json)}`;
  const scalars = Object.entries(json).map(([name, value]) => {
    const inner = jsonOf(value);
    return inner === undefined ? '' : JSON.stringify([name, isObject(inner) ? '' : textOf(inner)]);
  });
  return scalars.sort().join('');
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

function partsOf({ stored, shown }: Existing): Parts {
  // A relation that is shown as its id is replaced, and not merged into.
  const isWhole = !hasFields(stored) || (shown !== undefined && !isObject(jsonOf(shown)));
  if (isWhole) return { stored: {}, shown: {} };
  const held = heldFields(stored);
  return { stored: held, shown: (shown !== undefined && shownFields(shown)) || {} };
}

function partOf({ stored, shown }: Parts, name: string): Existing {
  return { stored: get(stored, name), shown: get(shown, name) };
}

/** A computed property is shown but not stored, so sending it back stores nothing. */
function putDefined(fields: Fields, name: string, value: unknown): void {
  if (value !== undefined) put(fields, name, value);
}
