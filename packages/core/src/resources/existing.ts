import { get, heldFields, isPlain, serializerOf, shownFields } from '../base/fields.js';
import { type Fields } from '../base/fields.js';
import { isObject, isThenable, lookup } from '../base/lookup.js';
import { isCollection, ormOf } from '../base/orms.js';
import { hasFields, type Existing } from './edit.js';
import { nestedMeta, storedFields, storedMeta } from './stored.js';
import type { Resource } from './types.js';

export interface ExistingProperty extends Existing {
  /** It may have a value, which the query did not load. */
  readonly isUnloaded?: boolean;
}

/** The properties that a write finds: those of the resource, or its nested meta properties. */
export class ExistingObject {
  constructor(
    readonly stored: Fields = {},
    /** What responses show of them. It is the same object if nothing can be hidden. */
    readonly shown: Fields = stored,
    readonly source?: object,
  ) {}

  static of(resource: Resource, source: object): ExistingObject {
    const stored = storedFields(resource, source);
    if (!serializerOf(source)) return new ExistingObject(stored, stored, source);
    const shown = { ...shownFields(source) };
    // Mongoose shows `_id`, and has `id` as a getter for it.
    const isDerived = ormOf(source) && !Object.hasOwn(heldFields(source), 'id');
    if (isDerived && get(shown, '_id') !== undefined) shown.id ??= get(stored, 'id');
    return new ExistingObject(stored, shown, source);
  }

  nested(resource: Resource, container: string): ExistingObject {
    const { stored, shown, isUnloaded } = this.property(container);
    const visible = stored == null || !shownFields(shown) ? {} : nestedMeta(resource, shown);
    return new ExistingObject(storedMeta(resource, isUnloaded ? undefined : stored), visible);
  }

  /** Whether a property is stored, and `toJSON` leaves it out. */
  hides(name: string): boolean {
    return get(this.stored, name) !== undefined && get(this.shown, name) === undefined;
  }

  /** Whether the query left out a part of a property. */
  isPartial(name: string): boolean {
    const { source } = this;
    return (source && ormOf(source)?.isPartial?.(source, name)) === true;
  }

  property(name: string): ExistingProperty {
    const [stored, shown] = [get(this.stored, name), get(this.shown, name)];
    const { source } = this;
    if (stored !== undefined || shown !== undefined || !source || isPlain(source)) {
      return { stored, shown };
    }
    const orm = ormOf(source);
    if (orm) return { stored, shown, isUnloaded: orm.isUnloaded(source, name) };
    // A getter runs only for a name that the client wrote, since it may query.
    const behindGetter = lookup(source, name);
    if (!isThenable(behindGetter)) return { stored: behindGetter, shown };
    behindGetter.then(undefined, () => undefined);
    return { stored, shown, isUnloaded: true };
  }
}

export function exists({ stored, shown, isUnloaded }: ExistingProperty): boolean {
  return stored !== undefined || shown !== undefined || isUnloaded === true;
}

/** Whether `toJSON` leaves a property out or masks it, and so would its next value too. */
export function isHidden({ stored, shown, isUnloaded }: ExistingProperty): boolean {
  if (stored === undefined) return isUnloaded === true;
  if (shown !== undefined) return typeof stored === 'string' && stored !== shown;
  // Mongoose leaves an empty object out, which says nothing of one with content.
  return !hasFields(stored) || Object.keys(heldFields(stored)).length > 0;
}

/** Such a list holds rows of another table. A replace that leaves it out does not remove them. */
export function isRelatedList({ stored }: ExistingProperty): boolean {
  return isObject(stored) && isCollection(stored);
}
