import { drop, get, isPlain, isScalar, type Fields } from '../base/fields.js';
import type { Replay } from '../condition/async-checks.js';
import { isSameJson } from '../resources/compare.js';
import { kindsOf } from '../resources/names.js';
import type { RightsOn } from '../resources/read.js';
import type { Rights, RuleRights } from '../resources/rights.js';
import { storedFields, storedMeta } from '../resources/stored.js';
import type { Resource } from '../resources/types.js';
import { withPropertyLists } from '../statements/property-lists.js';
import type { PropertyList } from '../statements/statement.js';
import { completedFrom } from './completed.js';
import { checkIsResource, ResourceObject, type Reader, type Watch } from './declared.js';
import type { Pass, Scope } from './scope.js';

export interface SearchOptions {
  readonly rightsOn: (replay: Replay) => RightsOn;
  /** Further lists that cut an object, chosen by what the response shows of it. */
  readonly listsFor?: ((shown: object) => readonly PropertyList[]) | undefined;
  /** What the route's loader found. */
  readonly loaded: object | undefined;
  /** Whether to redact nested objects too that have as many core properties as the outer one. */
  readonly findsNested: boolean;
  readonly watch?: Watch | undefined;
}

/** Finds the objects of one resource in a response, and takes out what is unreadable. */
export class ResourceSearch implements Reader {
  readonly #scopes: Scope[] = [];
  #stored: Fields | undefined;
  #related: Reader | undefined;

  constructor(
    readonly resource: Resource,
    readonly options: SearchOptions,
  ) {}

  /** For an object that the route says is the resource. */
  get declared(): Scope {
    return (this.#scopes[0] ??= {
      enter: (source, fields) => {
        checkIsResource(this.resource, source, fields);
        return new CandidateObject(this, source, this.#count(fields), 1, true);
      },
    });
  }

  get watch(): Watch | undefined {
    return this.options.watch;
  }

  /** A related object is never the loaded one, so it is judged by what it has. */
  get related(): Reader {
    const { rightsOn, listsFor, watch } = this.options;
    return (this.#related ??= {
      rulesOn: (resource, shown, replay) => rightsOn(replay)(resource, shown),
      rightsOn: (resource, shown, replay) => {
        const lists = listsFor && resource === this.resource ? listsFor(shown) : [];
        return withPropertyLists(rightsOn(replay), undefined, lists)(resource, shown);
      },
      searchIn: (needed) => this.searchIn(needed),
      watch,
      get related() {
        return this;
      },
    });
  }

  /** Nothing is ever taken for a closed resource. */
  searchIn(needed: number): Scope | undefined {
    return this.resource.closed ? undefined : this.atLeast(needed);
  }

  /**
   * For a place where the resource may be. Whatever has `fewest` core properties is taken for it.
   * With 0 that is every object: one without any may be an envelope such as `{ data: subject }`,
   * and what it holds may be a subject of which the client has asked for one property.
   */
  atLeast(fewest: number): Scope {
    return (this.#scopes[fewest + 1] ??= {
      enter: (source, fields) => {
        const count = this.#count(fields);
        const isResource =
          (count >= fewest && (count > 0 || Object.keys(fields).length > 0 || !isScalar(source))) ||
          (!isPlain(source) && this.#countHeld(source) >= Math.max(fewest, 1)) ||
          this.#isPartOfLoaded(fields, fewest);
        return new CandidateObject(this, source, count, fewest, isResource);
      },
    });
  }

  /** The properties of the loaded object. */
  get stored(): Fields | undefined {
    const { loaded } = this.options;
    return (this.#stored ??= loaded && storedFields(this.resource, loaded));
  }

  /** The caller's rights on an object of a response. */
  rightsOn(resource: Resource, shown: object, replay: Replay): Rights {
    const [base, { listsFor }] = [this.options.rightsOn(replay), this.options];
    if (resource !== this.resource) return base(resource, shown);
    const cut = listsFor ? withPropertyLists(base, undefined, listsFor(shown)) : base;
    return cut(resource, this.#completed(shown));
  }

  /**
   * The rules of properties judge the object that is sent. A final `?` would take what the handler
   * left out for absent, so they must also pass with what the loaded object has of it.
   */
  rulesOn(resource: Resource, shown: object, replay: Replay): RuleRights {
    const base = this.options.rightsOn(replay);
    const rights = base(resource, shown);
    const stored = resource === this.resource && shown !== this.options.loaded && this.stored;
    if (!stored) return rights;
    const part = storedFields(resource, shown);
    const whole = completedFrom(stored, part);
    if (whole === part) return rights;
    const completed = base(resource, whole);
    return { allows: (action, use) => rights.allows(action, use) && completed.allows(action, use) };
  }

  /** A response may leave out a property that a rule reads. The loaded object has it. */
  #completed(shown: object): object {
    const { resource } = this;
    const whole = shown === this.options.loaded ? undefined : this.stored;
    if (!whole) return shown;
    const part = storedFields(resource, shown);
    // An envelope may hold thousands of objects without a core property. They share one target.
    if (this.#count(part) === 0) return whole;
    const isSame = resource.core.every(
      (name) =>
        get(part, name) === undefined ||
        !resource.readOnly.includes(name) ||
        part[name] === get(whole, name),
    );
    return isSame ? { ...whole, ...part } : shown;
  }

  /** How many core properties an object has, be they getters or kept back by its `toJSON`. */
  #countHeld(source: object): number {
    const isHeld = (name: string): boolean =>
      Object.hasOwn(source, name)
        ? (source as Fields)[name] !== undefined
        : name in source && !(name in Object.prototype) && !(Symbol.iterator in source);
    return this.resource.core.filter(isHeld).length;
  }

  #count(fields: Fields): number {
    const { meta, core } = this.resource;
    let count = meta !== undefined && get(fields, meta) !== undefined ? 1 : 0;
    for (const name of core) if (get(fields, name) !== undefined) count += 1;
    return count;
  }

  /** An envelope such as `{ status, data }` can have a core name, and hold a part that has none. */
  #isPartOfLoaded(fields: Fields, around: number): boolean {
    const { stored } = this;
    if (!stored || around >= this.#count(stored)) return false;
    const names = Object.keys(fields);
    return names.length > 0 && names.every((name) => isSameJson(get(stored, name), fields[name]));
  }
}

/**
 * An object that may be of the route's resource. So is anything inside it that has core properties,
 * and no fewer than it has.
 */
class CandidateObject extends ResourceObject {
  constructor(
    readonly search: ResourceSearch,
    source: object,
    readonly count: number,
    fewest: number,
    isResource: boolean,
  ) {
    super(search, source, isResource ? search.resource : undefined, Math.max(fewest, count));
  }

  override keep(fields: Fields, pass: Pass): Fields {
    const copy = super.keep(fields, pass);
    if (this.resource?.meta !== undefined) this.#dropLifted(this.resource, copy, pass);
    return copy;
  }

  /** An object without a core property is an envelope. */
  override sent(name: string, value: object): void {
    if (this.count > 0) super.sent(name, value);
  }

  protected override scopeOfProperty(name: string, value: object): Scope | undefined {
    const { search, count, needed } = this;
    const { core } = search.resource;
    if (needed === 0) {
      const isProperty = isSameJson(get(search.stored ?? {}, name), value);
      return search.atLeast(isProperty ? 1 : 0);
    }
    // Under a core name, an object needs more core properties than this one to be the resource.
    if (count > 0 && search.options.findsNested && !core.includes(name))
      return search.atLeast(needed);
    if (count > 0 && count >= core.length) return undefined;
    return search.atLeast(Math.max(needed, count + 1));
  }

  /** A handler may lift nested meta properties out of their key. The loaded object names them. */
  #dropLifted(resource: Resource, copy: Fields, { replay }: Pass): void {
    const { loaded } = this.search.options;
    if (!loaded || resource.meta === undefined) return;
    const meta = storedMeta(resource, get(this.search.stored ?? {}, resource.meta));
    const [kindOf, rights] = [kindsOf(resource), this.search.rightsOn(resource, loaded, replay)];
    for (const name of Object.keys(copy)) {
      const isLifted = kindOf(name) === 'other' && get(meta, name) !== undefined;
      if (isLifted && !rights.may('read', name, 'meta')) drop(copy, name);
    }
  }
}
