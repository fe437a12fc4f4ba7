import { drop, isRecord, jsonOf, put, type Fields } from '../base/fields.js';
import { isMap, itemsOf } from '../base/lookup.js';
import { after, mapInTurn, type MaybePromise } from '../base/wait.js';
import { isLazy } from '../resources/relations.js';
import type { Resource } from '../resources/types.js';
import { isAtom, listLike } from './containers.js';
import { OMITTED, type Scope, type Walker } from './scope.js';
import { reportCopy, type Trace } from './trace.js';

/** A redacted object whose relations are still to be filled in. */
export interface Owner {
  readonly source: object;
  readonly resource: Resource;
  readonly result: object;
  readonly relations: readonly OpenRelation[];
}

export interface OpenRelation {
  readonly name: string;
  readonly value: object;
  readonly scope: Scope;
}

interface Step {
  readonly copy: object;
  readonly relation: string;
}

/** An object whose relations are followed once the stack has unwound. */
interface Postponed {
  readonly owner: Owner;
  readonly way: Step[];
}

/** The stack does not hold as many relations as `limits.depth` may allow. */
const MOST_ON_STACK = 200;

/** Walks one related object. The answer may be a promise. */
type WalkOne = (source: object, scope: Scope, json: unknown) => unknown;

/**
 * Follows the relations of a value, one object at a time. A pass starts anew after an asynchronous
 * check, so a single pass over all of them would take quadratic time.
 */
export class RelationWalk {
  /** The copies of objects that have relations. One that is met again is not walked again. */
  readonly #copies = new Map<Resource, Map<object, object>>();
  /** The way from the first object to the one that is being walked. */
  #way: Step[] = [];
  readonly #postponed: Postponed[] = [];
  /** With a trace, the objects whose turn has come or is to come, and the depth of those found next. */
  readonly #waiting: { readonly owner: Owner; readonly depth: number }[] = [];
  #depth = 0;

  constructor(
    readonly walker: Walker,
    readonly trace: Trace | undefined,
    readonly walkOne: WalkOne,
  ) {}

  /** The copy that has been made of an object as that resource, if any. */
  copyOf(source: object, resource: Resource): object | undefined {
    const copy = this.#copies.get(resource)?.get(source);
    // A serializer or GraphQL may cut the circle. JSON cannot.
    if (!copy || this.trace) return copy;
    const start = this.#way.findIndex((step) => step.copy === copy);
    if (start < 0) return copy;
    const steps = this.#way.slice(start).map(({ relation }) => relation);
    throw new Error(
      `The ${resource.name} holds itself, through ${steps.join(', ')}, so it cannot be sent. Leave one of these relations out.`,
    );
  }

  fill(owner: Owner): MaybePromise<unknown> {
    if (!this.trace) return this.#fillDepthFirst(owner);
    this.#remember(owner);
    // Where circles are kept, the nearest objects come first. Else the way through a group of friends
    // would be as long as the group is large.
    if (this.#waiting.push({ owner, depth: this.#depth }) > 1) return undefined;
    const filled = mapInTurn(this.#waiting, (next) => {
      this.#depth = next.depth + 1;
      return this.#fillAt(next.owner, next.depth);
    });
    return after(filled, () => (this.#waiting.length = this.#depth = 0));
  }

  #fillDepthFirst(owner: Owner): MaybePromise<unknown> {
    const depth = this.#way.length;
    if (depth > 0 && depth % MOST_ON_STACK === 0)
      return this.#postponed.push({ owner, way: [...this.#way] });
    this.#remember(owner);
    const filled = this.#fillAt(owner, depth);
    if (depth > 0) return filled;
    return after(filled, () => mapInTurn(this.#postponed.splice(0), (next) => this.#resume(next)));
  }

  #resume({ owner, way }: Postponed): MaybePromise<unknown> {
    this.#way = way;
    this.#remember(owner);
    return after(this.#fillAt(owner, way.length), () => {
      this.#way = [];
      return mapInTurn(this.#postponed.splice(0), (next) => this.#resume(next));
    });
  }

  #remember({ source, resource, result }: Owner): void {
    const copies = this.#copies.get(resource) ?? new Map<object, object>();
    this.#copies.set(resource, copies.set(source, result));
  }

  #fillAt({ result, relations }: Owner, depth: number): MaybePromise<unknown> {
    return mapInTurn(relations, ({ name, value, scope }) => {
      const relation = scope.declared?.relation ?? name;
      const { maxRelations = Infinity } = this.walker;
      if (depth >= maxRelations) {
        throw new Error(
          `The relations are nested deeper than the limit of ${maxRelations} (limits.depth), at ${relation}.`,
        );
      }
      this.#way.push({ copy: result, relation });
      return after(this.value(value, scope), (left) => {
        this.#way.pop();
        this.#settle(result, name, left, value);
      });
    });
  }

  /** What is sent of a relation: one object, a list, an id, or `OMITTED`. It may be a promise. */
  value(value: unknown, scope: Scope, isItem = false): unknown {
    if (isAtom(value) || this.trace?.finished.has(value as object)) return value;
    if (isLazy(value)) return OMITTED;
    // GraphQL reports an error that stands in place of a value.
    if (this.trace && value instanceof Error) return value;
    const json = jsonOf(value);
    const items = itemsOf(json);
    if (!items)
      return isRecord(json) && !isAtom(json) ? this.walkOne(value as object, scope, json) : value;
    if (isItem) throw new TypeError(`${scope.declared?.relation} holds a list of lists.`);
    // A copy, since another request may change a shared array while a check is waited for.
    const walked = mapInTurn([...items], (item) => this.value(item, scope, true));
    return after(walked, (all) => {
      const kept = all.filter((item) => item !== OMITTED);
      const list = this.walker.isPlain ? kept : listLike(json, kept);
      const redactor = { readable: () => [], redact: () => undefined };
      if (this.trace)
        reportCopy(this.trace, list, { source: items, json, by: this.walker, redactor });
      return list;
    });
  }

  #settle(owner: object, name: string, left: unknown, original: object): void {
    if (isMap(owner)) {
      const map = owner as Map<unknown, unknown>;
      if (left === OMITTED) map.delete(name);
      else map.set(name, left);
    } else if (left === OMITTED) drop(owner as Fields, name);
    else put(owner as Fields, name, left);
    const removed = this.trace?.removed;
    if (left === OMITTED) removed?.set(owner, { ...removed.get(owner), [name]: original });
  }
}
