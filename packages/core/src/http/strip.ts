import { patiently, type Replay } from '../condition/conclude.js';
import { isObject, itemsOf } from '../condition/lookup.js';
import type { Limits } from '../errors/limits.js';
import { drop, get, isRecord, jsonOf, nestedMeta, put } from '../resources/fields.js';
import { shownFields, storedFields, type Fields } from '../resources/fields.js';
import { kindsOf } from '../resources/names.js';
import { read, type RightsOn } from '../resources/read.js';
import type { Resource } from '../resources/types.js';
import { all, awaited, type Steps } from './steps.js';

/** How many items of a list may wait for a remote check at the same time. */
const ASKED_AT_ONCE = 32;

/** Takes unreadable properties, and in a list unreadable items, out of the data of a response. */
export class Stripper {
  constructor(
    readonly rightsOn: (replay: Replay) => RightsOn,
    readonly limits: Limits,
    /** Absent if there are no properties to strip. */
    readonly resource: Resource | undefined,
    readonly loaded: object | undefined,
    /** False where core properties do not tell one kind of resource from another. */
    readonly takesTies = true,
  ) {}

  *list(value: unknown, allows: (item: object) => boolean | Promise<boolean>): Steps<unknown[]> {
    const items = itemsOf(jsonOf(value));
    if (!items)
      throw new Error('The response of a list route has no array where its route declares one.');
    // An id alone cannot be judged, and could be that of an item that the caller may not see.
    if (!items.every(isRecord))
      throw new Error('An item in the response of a list route is not an object.');
    const kept: unknown[] = [];
    for (let start = 0; start < items.length; start += ASKED_AT_ONCE) {
      const batch = items.slice(start, start + ASKED_AT_ONCE);
      const allowed = yield* all(batch, allows);
      for (const item of batch.filter((_, index) => allowed[index]))
        kept.push(yield* this.one(item));
    }
    return kept;
  }

  *one(value: unknown): Steps<unknown> {
    const { resource } = this;
    if (!resource) return value;
    const items = itemsOf(value);
    if (!items) {
      return yield* awaited(
        patiently((replay) =>
          this.#strip(resource, value, this.#completing(this.rightsOn(replay)), 0, 1),
        ),
      );
    }
    const stripped: unknown[] = [];
    for (const item of items) stripped.push(yield* this.one(item));
    return stripped;
  }

  /**
   * Strips the resource, and also what an undeclared envelope such as `{ data: subject }` holds:
   * anything inside that has core properties, and no fewer than the object around it.
   */
  #strip(
    resource: Resource,
    value: unknown,
    rightsOn: RightsOn,
    fewest: number,
    depth: number,
  ): unknown {
    if (!isObject(value)) return value;
    // A stored value may be as deep as a body, and an envelope adds to that.
    if (depth > 2 * this.limits.depth)
      throw new Error('The response is nested too deep to be filtered.');
    const json = jsonOf(value);
    if (Array.isArray(json)) {
      const items = json.map((item) => this.#strip(resource, item, rightsOn, fewest, depth + 1));
      return items.some((item, index) => item !== json[index]) ? items : value;
    }
    const fields = shownFields(value);
    if (!fields) return value;
    let count = resource.meta !== undefined && get(fields, resource.meta) !== undefined ? 1 : 0;
    for (const name of resource.core) if (get(fields, name) !== undefined) count += 1;
    const isResource = count >= fewest;
    let result = isResource ? read(resource, value, rightsOn) : fields;
    if (isResource) this.#dropLifted(resource, result, rightsOn);

    const kindOf = kindsOf(resource);
    if (!Object.values(result).some(isObject)) return isResource ? result : value;
    for (const [name, inner] of Object.entries(result)) {
      if (!isObject(inner) || (isResource && ['container', 'parent'].includes(kindOf(name))))
        continue;
      // On a tie, the value of a core property is taken for just that.
      const ties = count > 0 && this.takesTies && !resource.core.includes(name);
      if (!ties && count > 0 && count >= resource.core.length) continue;
      const needed = Math.max(fewest, ties ? count : count + 1);
      const stripped = this.#strip(resource, inner, rightsOn, needed, depth + 1);
      if (stripped === inner) continue;
      if (result === fields)
        result = { ...fields, ...(typeof fields.toJSON === 'function' && { toJSON: undefined }) };
      put(result, name, stripped);
    }
    return result === fields ? value : result;
  }

  /** A handler may lift nested meta properties out of their key. The loaded object names them. */
  #dropLifted(resource: Resource, copy: Fields, rightsOn: RightsOn): void {
    const { loaded } = this;
    if (!loaded || resource.meta === undefined) return;
    const meta = nestedMeta(resource, get(storedFields(resource, loaded), resource.meta));
    const [kindOf, rights] = [kindsOf(resource), rightsOn(resource, loaded)];
    for (const name of Object.keys(copy)) {
      const isLifted = kindOf(name) === 'other' && get(meta, name) !== undefined;
      if (isLifted && !rights.may('read', name, 'meta')) drop(copy, name);
    }
  }

  /** A response may leave out a property that a protection's rule reads. The loaded object has it. */
  #completing(rightsOn: RightsOn): RightsOn {
    const { loaded, resource: own } = this;
    if (!loaded) return rightsOn;
    return (resource, stored) => {
      if (resource !== own || stored === loaded) return rightsOn(resource, stored);
      const [shown, whole] = [storedFields(resource, stored), storedFields(resource, loaded)];
      const isSame = resource.core.every(
        (name) =>
          get(shown, name) === undefined ||
          !resource.readOnly.includes(name) ||
          shown[name] === get(whole, name),
      );
      return rightsOn(resource, isSame ? { ...whole, ...shown } : stored);
    };
  }
}
