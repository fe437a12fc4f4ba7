import { isSameJson } from './compare.js';
import { drop, get, jsonOf, put, TO_SHOWN, type Fields } from './fields.js';

// The result of a write is a plain object that holds all that is stored, also what the stored
// object's `toJSON` hides. It remembers those properties, so that no response shows them.

/** By name, what a response shows in place of a property. `undefined` leaves it out. */
export type Concealed = ReadonlyMap<string, unknown>;

const CONCEALED = Symbol.for('@bylaw/core/concealed');

/** Marks the properties of `value` that a response shows otherwise, or not at all. */
export function conceal(value: Fields, shown: Fields): void {
  const concealed = new Map<string, unknown>();
  for (const [name, stored] of Object.entries(value)) {
    const visible = get(shown, name);
    if (stored !== undefined && stored !== visible && !showsAlike(visible, stored)) {
      concealed.set(name, visible);
    }
  }
  if (concealed.size === 0) return;
  Object.defineProperties(value, {
    [CONCEALED]: { value: concealed },
    [TO_SHOWN]: { value: () => withConcealed(value, concealed, () => true) },
  });
}

function showsAlike(visible: unknown, stored: unknown): boolean {
  return visible !== undefined && isSameJson(visible, jsonOf(stored));
}

export function concealedIn(value: object): Concealed | undefined {
  return (value as { [CONCEALED]?: Concealed })[CONCEALED];
}

/** A copy of `fields`, with the concealed properties that `applies` picks as a response shows them. */
export function withConcealed(
  fields: Fields,
  concealed: Concealed,
  applies: (name: string) => boolean,
): Fields {
  const copy = { ...fields };
  for (const [name, visible] of concealed) {
    if (!Object.hasOwn(copy, name) || !applies(name)) continue;
    if (visible === undefined) drop(copy, name);
    else put(copy, name, visible);
  }
  return copy;
}
