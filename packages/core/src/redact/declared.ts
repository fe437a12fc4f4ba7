// The objects of which the app has said what they are: a resource, its relations and its parent.
import { drop, get, isRecord, isScalar, serializerOf, type Fields } from '../base/fields.js';
import { isMap, itemsOf, lookup } from '../base/lookup.js';
import { isEmbedded } from '../base/orms.js';
import type { Replay } from '../condition/async-checks.js';
import { idOf } from '../condition/text.js';
import { guardedOf, hasOwnRules, type Guarded } from '../resources/guarded.js';
import { kindsOf, type KeyKind } from '../resources/names.js';
import { readable, readableAtTop, type RightsOn } from '../resources/read.js';
import { heldRelation, relationOf, resourceUnder } from '../resources/relations.js';
import type { Rights, RuleRights } from '../resources/rights.js';
import { nestedMeta } from '../resources/stored.js';
import { checkStored } from '../resources/target.js';
import type { Resource } from '../resources/types.js';
import { isJsonText, visibleFields } from '../resources/visibility.js';
import type { Pass, Scope, Treatment } from './scope.js';

const UNDECLARED: readonly KeyKind[] = ['unlisted', 'meta', 'other'];

/** What a closed resource was to send is something else, such as an envelope. */
export class NotTheResourceError extends Error {}

/** How one caller reads the objects of one response. */
export interface Reader {
  /** What protections and statements say of an object's properties. */
  rightsOn(resource: Resource, object: object, replay: Replay): Rights;
  /** What the rules of its properties say. */
  rulesOn(resource: Resource, object: object, replay: Replay): RuleRights;
  /** For a value of which nothing is declared, in an object of an open resource. */
  searchIn?(needed: number): Scope | undefined;
  /** Is told of each such value that is sent. */
  readonly watch?: Watch | undefined;
  /** For the objects that a relation leads to. */
  readonly related: Reader;
}

export type Watch = (resource: Resource, object: object, name: string, value: object) => void;

/** A reader that asks only about the objects as they are, and looks for no others. */
export function readerOf(rightsOn: (replay: Replay) => RightsOn): Reader {
  const ask: Reader['rightsOn'] = (resource, object, replay) => rightsOn(replay)(resource, object);
  return {
    rightsOn: ask,
    rulesOn: ask,
    get related() {
      return this;
    },
  };
}

/** An object that is known to be of a resource. */
export class ResourceObject implements Treatment {
  #pass: Pass | undefined;
  #rights: Rights | undefined;
  #rules: RuleRights | undefined;

  constructor(
    readonly reader: Reader,
    /** What rules are asked about. */
    readonly source: object,
    readonly resource: Resource | undefined,
    /** How many core properties an object inside it needs, to be taken for the route's resource. */
    readonly needed: number,
  ) {}

  keep(fields: Fields, pass: Pass): Fields {
    const { resource } = this;
    if (!resource) return fields;
    checkStored(resource, this.source);
    const copy = readableAtTop(resource, fields, this.#rightsIn(resource, pass));
    // It throws for meta properties in a form that cannot be read.
    if (resource.meta !== undefined) nestedMeta(resource, get(copy, resource.meta));
    // No relation can be followed into a column that holds its JSON as text.
    for (const name in resource.relations) if (isJsonText(get(copy, name))) drop(copy, name);
    const { parent } = resource;
    if (parent && isJsonText(get(copy, parent.at)) && hasOwnRules(parent.resource))
      drop(copy, parent.at);
    const guarded = guardedOf(resource);
    return guarded.size > 0 ? visibleFields(guarded, copy, this.#rulesIn(resource, pass)) : copy;
  }

  inside(name: string, value: object): Scope | undefined {
    const { resource } = this;
    if (!resource) return this.scopeOfProperty(name, value);
    const kind = kindsOf(resource)(name);
    const related =
      kind === 'relation' || kind === 'parent' ? resourceUnder(resource, name) : undefined;
    if (related) return this.#scopeOfRelated(resource, name, related, value);
    if (kind === 'container') {
      const meta: Treatment = {
        isPart: true,
        keep: (fields, pass) => readable(fields, this.#rightsIn(resource, pass)),
        inside: () => undefined,
      };
      return { declared: {}, enter: () => meta };
    }
    const below = this.#scopeBelow(resource, guardedOf(resource).get(name));
    if (below) return below;
    const searched = resource.closed ? undefined : this.scopeOfProperty(name, value);
    return hasOwnRules(resource) ? scopeOfSubdocuments(value, searched) : searched;
  }

  sent(name: string, value: object): void {
    const { resource, reader } = this;
    if (!resource || !reader.watch || name === resource.meta || name === resource.parent?.at)
      return;
    reader.watch(resource, this.source, name, value);
  }

  protected scopeOfProperty(_name: string, _value: object): Scope | undefined {
    return this.reader.searchIn?.(this.needed);
  }

  #scopeOfRelated(owner: Resource, name: string, resource: Resource, value: object): Scope {
    const relation = relationOf(owner, name);
    const reader = relation ? this.reader.related : this.reader;
    // Without a `toJSON` the value is the app's own, and a resolver's may be fuller than the held one.
    const held = serializerOf(this.source) ? heldRelation(this.source, name) : undefined;
    const objectBehind = objectsBehind(value, held ?? value);
    const needed = Math.max(this.needed, 1);
    const each = relation?.each;
    return {
      declared: relation ? { resource, relation: `${owner.name}.${name}` } : { resource },
      enter(source, fields) {
        if (each !== undefined || hasOwnRules(resource))
          checkIsResource(resource, source, fields, `${owner.name}.${name}`);
        return new ResourceObject(reader, objectBehind(source), resource, needed);
      },
      omits: (source, _isElement, { replay }) =>
        each !== undefined &&
        !reader.rulesOn(resource, objectBehind(source), replay).allows(each, 'read'),
    };
  }

  /** For the value of a property that has guarded paths in it. */
  #scopeBelow(resource: Resource, guarded: Guarded | undefined): Scope | undefined {
    if (!guarded || guarded.children.size === 0) return undefined;
    const { children } = guarded;
    const part: Treatment = {
      isPart: true,
      keep: (fields, pass) => visibleFields(children, fields, this.#rulesIn(resource, pass)),
      inside: (name, value) =>
        this.#scopeBelow(resource, children.get(name)) ?? scopeOfSubdocuments(value),
    };
    return { declared: {}, enter: () => part };
  }

  #rightsIn(resource: Resource, pass: Pass): Rights {
    this.#begin(pass);
    return (this.#rights ??= this.reader.rightsOn(resource, this.source, pass.replay));
  }

  #rulesIn(resource: Resource, pass: Pass): RuleRights {
    this.#begin(pass);
    return (this.#rules ??= this.reader.rulesOn(resource, this.source, pass.replay));
  }

  /** Rights last for a pass, so that a remote check is asked once for all levels of properties. */
  #begin(pass: Pass): void {
    if (this.#pass === pass) return;
    this.#pass = pass;
    this.#rights = this.#rules = undefined;
  }
}

/**
 * No rule looks into this subdocument, but its getters can reach its owner. So a serializer gets a copy.
 *
 * @param otherwise The scope of the other values inside it.
 */
function scopeOfSubdocuments(value: object, otherwise?: Scope): Scope | undefined {
  const parts = isMap(value) ? [...value.values()] : (itemsOf(value) ?? [value]);
  if (!parts.some(isEmbedded)) return otherwise;
  const part: Treatment = {
    isPart: true,
    keep: (fields) => fields,
    inside: (_name, inner) => scopeOfSubdocuments(inner, otherwise),
  };
  return { enter: () => part };
}

/**
 * A closed resource would send `{}` for anything else, and the mistake would go unseen. Under a
 * relation, an open one would send what is inside an envelope past its rules.
 */
export function checkIsResource(
  resource: Resource,
  source: object,
  fields: Fields,
  relation?: string,
): void {
  if (!resource.closed && relation === undefined) return;
  const kindOf = kindsOf(resource);
  const names = Object.keys(fields);
  if (names.some((name) => !UNDECLARED.includes(kindOf(name)))) return;
  if (resource.closed ? names.length === 0 : Object.values(fields).every(isScalar)) return;
  // A serializer or GraphQL reads the getters of a class.
  if (!serializerOf(source) && resource.core.some((name) => name in source)) return;
  throw new NotTheResourceError(
    relation === undefined
      ? `An object that should be a ${resource.name} has none of its properties. Declare an envelope ` +
          `with "at" or "list.at". A route that never sends a ${resource.name} takes "filter: false".`
      : `An object under ${relation} has none of the properties of a ${resource.name}. Check which resource that relation names.`,
  );
}

/**
 * An ORM's `toJSON` turns related objects into plain data, without what it hides. Gives a function
 * that finds the ORM's own object again, by its id, for the rules to read.
 */
function objectsBehind(shown: object, held: unknown): (source: object) => object {
  if (held === shown && !itemsOf(held)) return (source) => source;
  let byId: Map<string | undefined, object | undefined> | undefined;
  return (source) => {
    if (held === shown && Array.isArray(held)) return source;
    if (!byId) {
      byId = new Map();
      for (const one of (itemsOf(held) ?? [held]).filter(isRecord))
        byId.set(idIn(one), byId.has(idIn(one)) ? undefined : one);
      byId.delete(undefined);
    }
    return byId.get(idIn(source)) ?? source;
  };
}

function idIn(object: object): string | undefined {
  return idOf(lookup(object, '_id') ?? lookup(object, 'id'));
}
