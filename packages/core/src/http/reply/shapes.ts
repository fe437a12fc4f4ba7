import { isObject } from '../../condition/lookup.js';
import { get, jsonOf, put, shownFields, type Fields } from '../../resources/fields.js';

/** Properties that the objects of a body lack, by the object. */
export type Missing = Map<unknown, Fields>;

/** A property of serialised data that the object behind it does not show. */
export interface Addition {
  readonly source: unknown;
  readonly written: Fields;
  readonly name: string;
}

function itemsOf(value: unknown): unknown[] | undefined {
  const json = jsonOf(value);
  return Array.isArray(json) ? json : undefined;
}

function entriesOf(value: unknown): [string, unknown][] {
  return Object.entries(itemsOf(value) ?? shownFields(value) ?? {});
}

/** Whether a body holds no instance of a class, whose getters a schema would read. */
export function isPlain(value: unknown): boolean {
  if (!isObject(value) || value instanceof Date) return true;
  if (Array.isArray(value)) return value.every(isPlain);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null) return false;
  return !('toJSON' in value) && Object.values(value).every(isPlain);
}

/** What a filter took from each object. Of two items that look alike, either will do. */
export function takenFrom(whole: unknown, part: unknown, taken: Missing = new Map()): Missing {
  if (part === whole || !isObject(part)) return taken;
  const items = itemsOf(whole);
  if (items) {
    let at = 0;
    for (const item of itemsOf(part) ?? []) {
      while (at < items.length && !mayComeFrom(item, items[at])) at += 1;
      takenFrom(items[at++], item, taken);
    }
    return taken;
  }
  const kept = shownFields(part) ?? {};
  for (const [name, value] of entriesOf(whole)) {
    if (get(kept, name) !== undefined) takenFrom(value, get(kept, name), taken);
    else note(taken, part, name, value);
  }
  return taken;
}

function mayComeFrom(part: unknown, whole: unknown): boolean {
  const fields = shownFields(whole) ?? {};
  return entriesOf(part).every(([name, one]) => isObject(one) || Object.is(one, get(fields, name)));
}

export function note(missing: Missing, object: unknown, name: string, value: unknown): void {
  const fields = missing.get(object) ?? {};
  put(fields, name, value);
  missing.set(object, fields);
}

/** A copy of a body with the missing properties in it. */
export function refilled(value: unknown, missing: Missing): unknown {
  const items = itemsOf(value);
  if (items) return items.map((item) => refilled(item, missing));
  const fields = shownFields(value);
  if (!fields) return value;
  const copy = { ...missing.get(value) };
  for (const [name, one] of Object.entries(fields)) {
    if (one !== undefined && typeof one !== 'function') put(copy, name, refilled(one, missing));
  }
  return copy;
}

export function additionsTo(source: unknown, written: unknown): Addition[] {
  if (!isObject(written)) return [];
  if (Array.isArray(written)) {
    const items = itemsOf(source) ?? [];
    return written.flatMap((item, index) => additionsTo(items[index], item));
  }
  const fields = shownFields(source) ?? {};
  return Object.entries(written).flatMap(([name, one]) =>
    get(fields, name) === undefined
      ? { source, written: written as Fields, name }
      : additionsTo(get(fields, name), one),
  );
}

/** How often each name occurs in a body, at any depth. */
export function countNames(value: unknown, counts = new Map<string, number>()): typeof counts {
  const isList = itemsOf(value) !== undefined;
  for (const [name, one] of entriesOf(value)) {
    if (!isList && one !== undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
    countNames(one, counts);
  }
  return counts;
}
