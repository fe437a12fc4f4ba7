import { get, gettersOf, isPlain, isRecord, isScalar } from '../base/fields.js';
import { isObject, itemsOf, lookup } from '../base/lookup.js';
import { isCollection, isEmbedded, ormOf } from '../base/orms.js';
import { isReserved } from './names.js';
import { holdsIds } from './relations.js';
import { columnKeyOf } from './spellings.js';
import type { Change, Resource } from './types.js';

/** `project_id`, `projectId` or `tagIds`, and not `paid`. */
const FOREIGN_KEY = /_ids?$|_IDS?$|[a-z\d]I[dD]s?$/;

/** `deleted_at` or `publishedOn`, which is null far more often than a relation is. */
const TIME = /_(?:at|on)$|[a-z](?:At|On)$/;

/**
 * Tells which properties of a stored object come from elsewhere: its relations, its parent and what
 * it computes. A relation that the resource does not declare is recognised by names and shapes, and
 * that errs toward "derived".
 */
export class Derivations {
  readonly #columns: ReadonlySet<string>;
  readonly #changesKey: boolean;

  constructor(
    readonly resource: Resource,
    readonly stored: object,
    readonly result: Pick<Change, 'value' | 'data'>,
  ) {
    const { value, data } = result;
    const names = [...resource.core, ...Object.keys(value), ...Object.keys(data)];
    this.#columns = new Set(names.map(columnKeyOf));
    this.#changesKey = Object.keys(data).some((name) => FOREIGN_KEY.test(name));
  }

  /** Whether a property of the result is derived, so that the write may have outdated it. */
  includes(name: string): boolean {
    const { resource, stored, result } = this;
    if (name === resource.meta) return false;
    if (name === resource.parent?.at || isComputed(resource, stored, name)) return true;
    const held = get(result.value, name) ?? null;
    if (Object.hasOwn(resource.relations, name)) return this.#changesKey || !holdsIds(held);
    if (held !== null && isScalar(held)) return false;
    const orm = ormOf(stored);
    if (orm?.hasColumn?.(stored, name)) return false;
    if (this.#hasKey(name) || orm?.lacks?.(stored, name)) return true;
    if (!orm?.hasField?.(stored, name) && this.#mayFollowKey(name, held)) return true;
    const before = lookup(stored, name);
    if (held === null || isEmbedded(before)) return false;
    // A closed resource lists its relations, so an id in a core property is data.
    const isData = resource.closed && resource.core.includes(name);
    return (!isData && (hasId(held) || hasId(before))) || isRelated(before);
  }

  /** Whether a relation or the parent could have a name that the result lacks. */
  couldGive(name: string): boolean {
    const { resource, stored, result } = this;
    const { core, aliases, parent } = resource;
    // The name may be a whole path, such as `settings.open`.
    const [head = name] = name.split('.', 1);
    if (this.#hasKey(name) || Object.hasOwn(resource.relations, head)) return true;
    const isOwn = core.includes(head) || Object.hasOwn(aliases, head) || head === resource.meta;
    if (!parent || isOwn) return false;
    if (isReserved(resource, name) || this.#changesKey) return true;
    // A meta property that the write removes uncovers the parent's of that name.
    const above = get(result.value, parent.at) ?? lookup(stored, parent.at);
    return isRecord(above) && get(parent.resource.target(above), name) !== undefined;
  }

  /** Whether an object, a list or null may be a relation whose key has some other name. */
  #mayFollowKey(name: string, held: unknown): boolean {
    const { core, readOnly } = this.resource;
    const written = Object.keys(this.result.data);
    if (held === null && (FOREIGN_KEY.test(name) || TIME.test(name))) return false;
    // As `projectSlug` is for `project`.
    if (written.some((one) => one.startsWith(name) && /^[_A-Z]/.test(one.slice(name.length))))
      return true;
    // An undeclared relation is often listed as read-only. If it is data, a rule can read it in the target.
    if (readOnly.includes(name)) return held === null ? this.#changesKey : written.length > 0;
    const hasObjects = (itemsOf(held) ?? [held]).some((one) => !isScalar(one));
    return this.#changesKey && hasObjects && !core.includes(name);
  }

  /** Whether there is a column such as `project_id` for `project`, or `tag_ids` for `tags`. */
  #hasKey(name: string): boolean {
    const key = columnKeyOf(name);
    const singular = key.replace(/ies$/, 'y').replace(/s$/, '');
    return [`${key}id`, `${key}ids`, `${singular}ids`].some((one) => this.#columns.has(one));
  }
}

function hasId(value: unknown): boolean {
  return (
    isRecord(value) && !isScalar(value) && (lookup(value, 'id') ?? lookup(value, '_id')) != null
  );
}

/** Whether a stored value is an ORM's entity, or a list of them. A list of plain objects is data. */
function isRelated(value: unknown): boolean {
  if (isObject(value) && isCollection(value)) return true;
  return (itemsOf(value) ?? [value]).some(
    (one) =>
      isObject(one) &&
      !isEmbedded(one) &&
      (ormOf(one) !== undefined || (!isPlain(one) && hasId(one))),
  );
}

/** Whether the stored object works a property out, as a getter or an ORM's virtual does. */
function isComputed({ core }: Resource, stored: object, name: string): boolean {
  const own = Object.getOwnPropertyDescriptor(stored, name);
  const accessor: { readonly get?: unknown; readonly set?: unknown } | undefined =
    own ?? gettersOf(stored).find(([one]) => one === name)?.[1];
  if (!accessor?.get) return false;
  const store = ormOf(stored)?.store(stored);
  if (store) {
    // Mongoose has `id` as a virtual for `_id`, and gives a nested path even if it holds nothing.
    const value = name === 'id' || Object.hasOwn(store, name) ? undefined : lookup(stored, name);
    return value !== undefined && !isEmbedded(value);
  }
  // A class that keeps all its properties private has nothing but getters.
  const isData = (one: string): boolean =>
    Object.getOwnPropertyDescriptor(stored, one)?.writable !== undefined;
  return accessor.set === undefined && core.some(isData);
}
