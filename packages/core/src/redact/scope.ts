import type { Fields } from '../base/fields.js';
import type { Replay } from '../condition/async-checks.js';
import type { Resource } from '../resources/types.js';

/** One pass over a value. It starts anew after each asynchronous check, with the answers so far. */
export interface Pass {
  readonly replay: Replay;
}

/** What becomes of the objects at one place of a response. */
export interface Scope {
  enter(source: object, fields: Fields): Treatment;
  /** Whether an object is to be left out whole. */
  omits?(source: object, isElement: boolean, pass: Pass): boolean;
  /** Present if the app has said what stands here: objects of a resource, or parts of a property. */
  readonly declared?: Declared;
}

export interface Declared {
  readonly resource?: Resource;
  /** Names a relation, as `post.author`. Its objects are walked one by one, after their owner. */
  readonly relation?: string;
}

/** What becomes of one object. */
export interface Treatment {
  /** Present if the object is taken for a resource. */
  readonly resource?: Resource | undefined;
  /** Set for an object inside a property that rules or protections look into. */
  readonly isPart?: boolean;
  /** A copy with the properties that stay, or `fields` itself if there is nothing to decide. */
  keep(fields: Fields, pass: Pass): Fields;
  /** The scope of a property's value, or `undefined` if nothing in it can be hidden. */
  inside(name: string, value: object): Scope | undefined;
  /** Is told what is left of each object or list among the properties, other than a relation. */
  sent?(name: string, value: object): void;
}

/** The redaction that a walk belongs to. */
export interface Walker {
  /** How deep the values of one object may be nested. */
  readonly maxDepth: number;
  /** How many relations may lead from one object to the next. */
  readonly maxRelations?: number;
  /** Whether a copy is an object or an array even if its source is a Map or a Set. */
  readonly isPlain?: boolean;
  /** Whether an asynchronous check throws, and is not waited for. */
  readonly isSync?: boolean;
}

/** Stands for an object or a relation that is left out. */
export const OMITTED = Symbol('omitted');

/** A scope that goes into every object, and keeps of each what `keep` gives. */
export function atEveryDepth(keep: (fields: Fields, source: object) => Fields): Scope {
  const inside = (): Scope => scope;
  const scope: Scope = { enter: (source) => ({ keep: (fields) => keep(fields, source), inside }) };
  return scope;
}
