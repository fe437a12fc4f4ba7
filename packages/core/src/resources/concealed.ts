import {
  drop,
  get,
  isPlain,
  jsonOf,
  put,
  shownFields,
  TO_SHOWN,
  type Fields,
} from '../base/fields.js';
import { isObject, itemsOf } from '../base/lookup.js';
import { isSameJson } from './compare.js';

// The result of a write is a plain object that holds all that is stored, also what the stored
// object's `toJSON` hides. It remembers those properties, so that no response shows them.

export interface Concealed {
  /** By name, what a response shows in place of a property. `undefined` leaves it out. */
  readonly top: ReadonlyMap<string, unknown>;
  /** The same for the objects inside those, by the name and then the stored value. */
  readonly nested: Map<string, Map<unknown, Nested>>;
}

interface Nested {
  readonly visible: unknown;
  /** The names that are shown beside it, by which a copy of its object is recognised. */
  readonly beside: readonly string[];
}

const CONCEALED = Symbol.for('@bylaw/core/concealed');

/** Marks the properties of `value` that a response shows otherwise, or not at all. */
export function conceal(value: Fields, shown: Fields): void {
  const top = new Map(differences(value, shown));
  if (top.size === 0) return;
  const concealed: Concealed = { top, nested: new Map() };
  for (const [name, visible] of top) noteNested(value[name], visible, concealed.nested);
  Object.defineProperties(value, {
    [CONCEALED]: { value: concealed },
    [TO_SHOWN]: { value: () => withReplaced(value, top) },
  });
}

function differences(value: Fields, shown: Fields): [name: string, visible: unknown][] {
  return Object.entries(value).flatMap(([name, stored]) => {
    const visible = get(shown, name);
    const differs = stored !== undefined && stored !== visible && !showsAlike(visible, stored);
    return differs ? [[name, visible] as [string, unknown]] : [];
  });
}

/** A handler may send a part of the value by itself, and a merged part has lost its class. */
function noteNested(value: unknown, visible: unknown, nested: Concealed['nested']): void {
  if (Array.isArray(value)) {
    const items = itemsOf(jsonOf(visible)) ?? [];
    return value.forEach((item, index) => noteNested(item, items[index], nested));
  }
  const shown = isObject(value) && isPlain(value) && shownFields(visible);
  if (!shown) return;
  const beside = Object.keys(shown).filter((name) => Object.hasOwn(value, name));
  for (const [name, inner] of differences(value as Fields, shown)) {
    const stored = get(value as Fields, name);
    const byValue = nested.get(name) ?? new Map<unknown, Nested>();
    nested.set(name, byValue.set(stored, { visible: inner, beside }));
    noteNested(stored, inner, nested);
  }
}

function showsAlike(visible: unknown, stored: unknown): boolean {
  return visible !== undefined && isSameJson(visible, jsonOf(stored));
}

export function concealedIn(value: object): Concealed | undefined {
  return (value as { [CONCEALED]?: Concealed })[CONCEALED];
}

/** A copy of `fields` with other values for some of them. `undefined` leaves one out. */
export function withReplaced(fields: Fields, values: Iterable<readonly [string, unknown]>): Fields {
  const copy = { ...fields };
  for (const [name, visible] of values) {
    if (visible === undefined) drop(copy, name);
    else if (Object.hasOwn(copy, name)) put(copy, name, visible);
  }
  return copy;
}
