import { get, isRecord, shownFields, type Fields } from '../../base/fields.js';
import { lookup } from '../../base/lookup.js';
import { idOf } from '../../condition/text.js';
import { isIdentified, type StatementGrant } from '../../enforcer/grant.js';
import { isSameJson } from '../../resources/compare.js';
import { storedFields } from '../../resources/stored.js';
import type { Change, Resource } from '../../resources/types.js';
import { NO_PROPERTIES } from '../../statements/property-lists.js';
import type { PropertyList } from '../../statements/statement.js';

/** Keeps out of the answer to a write or a custom action what a read would not show. */
export class AnswerLists {
  /** The object that the request is about, as the request leaves it. */
  readonly #requested: Fields | undefined;

  constructor(
    readonly grant: StatementGrant,
    readonly resource: Resource,
    loaded: object | undefined,
    changes: readonly Change[],
    /** True for the answer to a custom action, which need not be a stored object at all. */
    readonly mayBeOther: boolean,
  ) {
    this.#requested = commonTo(changes) ?? (loaded && storedFields(resource, loaded));
  }

  /** Whether an object is the one that the request is about. Before a create, that has no id yet. */
  isRequested(source: object): boolean {
    const requested = this.#requested;
    const id = idOf(lookup(source, 'id'));
    if (!requested || id === undefined) return false;
    const held = this.resource.core.filter((name) => name !== 'id' && get(requested, name) != null);
    const requestedId = idOf(get(requested, 'id'));
    if (requestedId === undefined)
      return held.every((name) => isSameJson(lookup(source, name), requested[name]));
    // Rows of two tables can have the same id, so the core properties must be there too.
    return id === requestedId && held.every((name) => lookup(source, name) !== undefined);
  }

  listsFor(shown: object): PropertyList[] {
    const isEnvelope = !this.mayBeOther && !isIdentified(shown);
    const parts = isEnvelope ? Object.values(shownFields(shown) ?? {}) : [];
    const row = parts.filter(isRecord).find((one) => this.isRequested(one));
    if (!row) return this.#listsOf(shown);
    // The `status` of `{ status: 'ok', data: row }` is not the row's. But that may be an older state.
    const latest = { ...storedFields(this.resource, row), ...this.#requested };
    return [...this.#listsOf(row), ...this.#listsOf(latest)];
  }

  #listsOf(shown: object): PropertyList[] {
    const { grant, resource } = this;
    const requested = this.#requested;
    const fields = storedFields(resource, shown);
    const [id, requestedId] = [fields, requested ?? {}].map((one) => idOf(get(one, 'id')));
    const isRequested = id === undefined || requestedId === undefined || id === requestedId;
    if (!this.mayBeOther || this.#isStored(fields, id !== undefined && id === requestedId)) {
      // An answer may leave out a property that the conditions read.
      const mayRead = grant.mayRead(
        resource,
        isRequested ? { ...requested, ...defined(fields) } : shown,
      );
      return mayRead === true ? [] : [NO_PROPERTIES];
    }
    if (!requested || grant.mayRead(resource, requested) === true) return [];
    // Something else, such as a job or a link, may still repeat a property of the requested object.
    const names = Object.keys(requested).filter((name) => name !== 'id');
    return [{ kind: 'except', names: new Set(names) }];
  }

  /** A job has an id too, so that alone does not make a stored object of an answer. */
  #isStored(fields: Fields, hasRequestedId: boolean): boolean {
    const has = (name: string): boolean => get(fields, name) !== undefined;
    if (hasRequestedId || has('tenant_id')) return true;
    const others = this.resource.core.filter((name) => name !== 'id');
    const requested = this.#requested;
    if (!has('id')) return false;
    return requested
      ? others.every((name) => has(name) || get(requested, name) == null)
      : others.some(has);
  }
}

/** What all the written objects have in common, since an item of the answer may be any of them. */
function commonTo([first, ...rest]: readonly Change[]): Fields | undefined {
  if (!first) return undefined;
  const isCommon = ([name, value]: [string, unknown]): boolean =>
    rest.every((other) => isSameJson(get(other.value, name), value));
  return Object.fromEntries(Object.entries(first.value).filter(isCommon));
}

function defined(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
