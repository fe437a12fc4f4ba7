import type { Fields } from '../base/fields.js';

/** Which of some names a caller may read, worked out once for all the objects that have them. */
interface ReadPlan {
  readonly owner: object;
  readonly names: readonly string[];
  /** For each name, whether it is kept. */
  readonly kept: readonly boolean[];
  /** An object with just the kept names. To clone it is much faster than to add them one by one. */
  readonly blank: Fields;
}

/** Clients choose the names, so only so many sets of them get a plan. */
const MOST_PLANS = 256;
const MOST_ALIKE = 8;
const MOST_NAMES = 120;

/** One caller's plans. They hold names, never values, and only answers that no target can change. */
export class ReadPlans {
  /** By the last name, which tells most sets apart. */
  #byLast: Map<string | undefined, ReadPlan[]> | undefined;
  #count = 0;

  /** The readable properties, if there is a plan for these names. `owner` tells resources apart. */
  pick(owner: object, fields: Fields, names: readonly string[]): Fields | undefined {
    const plan = this.#byLast
      ?.get(names[names.length - 1])
      ?.find((one) => one.owner === owner && isSame(one.names, names));
    if (!plan) return undefined;
    const copy = { ...plan.blank };
    let index = 0;
    // Only `for in` lets V8 read the values without looking each name up.
    for (const name in fields) {
      if (name !== names[index]) return undefined;
      if (!plan.kept[index++]) continue;
      const value = fields[name];
      if (typeof value === 'function') return undefined;
      copy[name] = value;
    }
    return index === names.length ? copy : undefined;
  }

  remember(owner: object, names: readonly string[], copy: Fields): void {
    // A request for one object would pay for a plan, and never use it.
    if ((this.#count += 1) <= 2 || this.#count > MOST_PLANS || names.length > MOST_NAMES) return;
    const last = names[names.length - 1];
    const alike = (this.#byLast ??= new Map<string | undefined, ReadPlan[]>()).get(last) ?? [];
    if (alike.length === MOST_ALIKE) return;
    const kept = names.map((name) => Object.hasOwn(copy, name));
    const blank = Object.fromEntries(Object.keys(copy).map((name) => [name, null]));
    this.#byLast.set(last, [...alike, { owner, names, kept, blank }]);
  }
}

function isSame(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index += 1) if (a[index] !== b[index]) return false;
  return true;
}
