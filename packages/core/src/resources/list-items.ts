import { get, heldFields, isScalar, jsonOf, shownFields } from '../base/fields.js';
import { isObject, itemsOf } from '../base/lookup.js';
import { RequestError } from '../base/request-error.js';
import { idOf, textOf } from '../condition/text.js';
import { descentOf } from './copies.js';

/** A stored item of a list, and what responses show of it. */
interface Item {
  readonly stored: unknown;
  readonly shown: unknown;
}

interface Pairing {
  /** For each item that was sent, the stored one that it stands for. */
  readonly pairs: readonly (Item | undefined)[];
  /** The stored items that were shown, and did not come back. */
  readonly removed: readonly Item[];
}

/** Items that differ only below this count as alike. It also ends the walk of a circle. */
const KEY_DEPTH = 6;

/**
 * Recognises the items of a list that comes back: by their id, else their content, else their place.
 *
 * @throws RequestError if an item with something hidden in it may have been edited or removed
 */
export function pairItems(
  stored: readonly unknown[],
  shown: readonly unknown[],
  sent: readonly unknown[],
): Pairing & { readonly unseen: readonly unknown[] } {
  const { items, unseen } = itemsShown(stored, shown);
  // Of items that look alike, each one that has stayed in its place is itself.
  const stays = items.map(
    (item, index) =>
      items.length === sent.length && identityOf(item.shown) === identityOf(sent[index]),
  );
  const take = createMatcher(
    items.filter((_, index) => !stays[index]),
    (item) => item.shown,
  );
  const found = sent.map((item, index) => (stays[index] ? items[index] : take(item)));
  const taken = new Set(found);
  const left = new Set(items.filter((one) => !taken.has(one) && idIn(one.shown) === undefined));
  const isNew = (index: number): boolean => !found[index] && idIn(sent[index]) === undefined;
  const pairs = found.map((pair, index) => {
    const inPlace = items.length === sent.length && isNew(index) ? items[index] : undefined;
    return inPlace && left.delete(inPlace) ? inPlace : pair;
  });
  if (pairs.some((pair, index) => !pair && isNew(index)) && [...left].some(hidesSomething)) {
    throw new RequestError(
      'patch-conflict',
      'The items of a list have no ids, so change them in one request, and add or remove in another.',
    );
  }
  return { pairs, removed: without(items, pairs), unseen };
}

/**
 * The same for items whose hidden values must not end up in another. It recognises edits in place,
 * or additions and removals, and gives `undefined` for a change that could be read in two ways.
 *
 * @param visible Gives an item without what is hidden.
 */
export function pairInOrder(
  items: readonly Item[],
  sent: readonly unknown[],
  visible: (item: unknown) => unknown,
  isTyped: boolean,
): Pairing | undefined {
  const before = items.map(({ shown }) => identityOf(visible(shown), isTyped));
  const after = sent.map((item) => identityOf(visible(item), isTyped));
  const changed = before.flatMap((key, index) => (key === after[index] ? [] : [key, after[index]]));
  const isOneEdit = before.length === after.length && changed.length === 2 && !changed.some(isId);
  const [placesBefore, placesAfter] = [placesOf(before), placesOf(after)];
  // An item that brings a hidden value may be an edited one, or a new one before its look-alike.
  const brings = sent.map((item, index) => identityOf(item, isTyped) !== after[index]);
  const isDoubtful = (alike: readonly number[]): boolean =>
    alike.some((index) => brings[index] && index < items.length) &&
    alike.some((index) => !brings[index]);
  if (sent.length > items.length && [...placesAfter.values()].some(isDoubtful)) return undefined;
  if (changed.length === 0 || isOneEdit) return { pairs: items, removed: [] };

  const places = new Map<number, number>();
  for (const [key, now] of placesAfter) {
    const earlier = placesBefore.get(key) ?? [];
    // Of items that look alike, nothing tells which one has gone.
    if (earlier.length > 0 && earlier.length !== now.length) return undefined;
    earlier.forEach((place, index) => places.set(now[index] ?? -1, place));
  }
  const kept = after.flatMap((_, index) => places.get(index) ?? []);
  const isReordered = kept.some((place, index) => place < (kept[index - 1] ?? 0));
  const mayBeEdited =
    before.some((key) => !isId(key) && !placesAfter.has(key)) &&
    after.some((key) => !isId(key) && !placesBefore.has(key));
  if (isReordered || mayBeEdited) return undefined;
  const pairs = after.map((_, index) => items[places.get(index) ?? -1]);
  return { pairs, removed: without(items, pairs) };
}

/** The same for a list that a JSON Patch has edited, whose items are the stored ones or their copies. */
export function pairByOriginal(
  items: readonly Item[],
  sent: readonly unknown[],
  visible: (item: unknown) => unknown,
): Pairing | undefined {
  // A list may hold one object twice.
  const places = placesOf(items.map(({ shown }) => shown));
  const pairs = sent.map((one) => items[places.get(descentOf(one).original)?.pop() ?? -1]);
  // A patch that is made from a diff shifts the items by giving each the id of its neighbour.
  const changesId = (item: Item | undefined, index: number): boolean => {
    const [id, storedId] = [idIn(visible(sent[index])), idIn(visible(item?.shown))];
    return id !== undefined && storedId !== undefined && id !== storedId;
  };
  if (pairs.some(changesId)) return undefined;
  return { pairs, removed: without(items, pairs) };
}

function placesOf<Key>(keys: readonly Key[]): Map<Key, number[]> {
  const places = new Map<Key, number[]>();
  for (const [index, key] of keys.entries())
    if (!places.get(key)?.push(index)) places.set(key, [index]);
  return places;
}

function isId(key: string | undefined): boolean {
  return key?.startsWith('#') === true;
}

function without(items: readonly Item[], pairs: Pairing['pairs']): Item[] {
  const taken = new Set(pairs);
  return items.filter((item) => !taken.has(item));
}

/** The items of a list, and as `unseen` the stored ones that `toJSON` leaves out of it. */
export function itemsShown(
  stored: readonly unknown[],
  shown: readonly unknown[],
): { items: Item[]; unseen: unknown[] } {
  const all = stored.map((one, index) => ({ stored: one, shown: shown[index] }));
  if (stored.length === shown.length) return { items: all, unseen: [] };
  const take = createMatcher(all, (item) => item.stored);
  const sources = shown.map(take);
  // If `toJSON` also reshapes the items, nothing tells which of the stored ones a client has seen.
  if (sources.includes(undefined)) {
    throw new TypeError(
      'The toJSON of a stored object leaves items out of a list and changes the others, so a write ' +
        'to that list would lose some. Give the items an "id".',
    );
  }
  const seen = new Set(sources);
  return {
    items: sources.map((source, index) => ({ stored: source?.stored, shown: shown[index] })),
    unseen: all.filter((item) => !seen.has(item)).map((item) => item.stored),
  };
}

/** Gives a function that finds the stored item that a sent value matches. No item is found twice. */
function createMatcher(
  items: readonly Item[],
  viewOf: (item: Item) => unknown,
): (value: unknown) => Item | undefined {
  const byKey = new Map<string, Item[]>();
  for (const item of items.toReversed()) {
    const key = identityOf(viewOf(item));
    if (!byKey.get(key)?.push(item)) byKey.set(key, [item]);
  }
  return (value) => byKey.get(identityOf(value))?.pop();
}

function hidesSomething({ stored, shown }: Item): boolean {
  const visible = shownFields(shown);
  if (!visible || isScalar(stored)) return false;
  return Object.entries(heldFields(stored as object)).some(
    ([name, value]) => value != null && get(visible, name) === undefined,
  );
}

function idIn(item: unknown): string | undefined {
  const fields = shownFields(item) ?? {};
  return idOf(get(fields, 'id') ?? get(fields, '_id'));
}

/**
 * Text that two items share if they are the same one, so that a long list pairs in linear time.
 *
 * @param isTyped Whether `7` differs from `'7'`, which it must not for a form.
 */
function identityOf(item: unknown, isTyped = false, depthLeft = KEY_DEPTH): string {
  const id = depthLeft === KEY_DEPTH ? idIn(item) : undefined;
  if (id !== undefined) return `#${id}`;
  const json = jsonOf(item);
  if (!isObject(json)) {
    const isText = !isTyped || typeof json === 'string' || typeof json === 'bigint';
    return isText ? JSON.stringify(textOf(json) ?? '') : `(${textOf(json)})`;
  }
  if (depthLeft === 0) return '{}';
  const parts = Object.entries(itemsOf(json) ?? json)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => JSON.stringify(name) + identityOf(value, isTyped, depthLeft - 1));
  return `${Array.isArray(json) ? '[' : '{'}${parts.sort().join()}}`;
}
