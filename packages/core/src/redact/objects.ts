import { get, isRecord, jsonOf, ownFields, shownFields, type Fields } from '../base/fields.js';
import type { Limits } from '../base/limits.js';
import type { Replay } from '../condition/async-checks.js';
import type { Resource } from '../resources/types.js';
import { arrayOrSetItems, isAtom } from './containers.js';
import type { Scope, Treatment, Walker } from './scope.js';
import { ResourceSearch, type SearchOptions } from './search.js';
import type { Trace } from './trace.js';
import { walk, walkerFor } from './walk.js';

export interface ObjectOptions extends SearchOptions {
  readonly limits: Limits;
  readonly resource: Resource | undefined;
  /** False if no property can be hidden, so that only items are taken out. */
  readonly hidesProperties: boolean;
}

/** Takes unreadable properties out of the objects of one response. */
export class ObjectRedactor implements Walker {
  readonly maxDepth: number;
  readonly maxRelations: number;
  readonly #resource: Resource | undefined;
  readonly #search: ResourceSearch | undefined;

  constructor(options: ObjectOptions) {
    const { limits, resource, hidesProperties } = options;
    ({ maxDepth: this.maxDepth, maxRelations: this.maxRelations } = walkerFor(limits));
    this.#resource = resource;
    if (resource && hidesProperties) this.#search = new ResourceSearch(resource, options);
  }

  /**
   * Redacts one object of the resource. Unless it `isDeclared` to be that, it may be an envelope
   * round some. The answer may be a promise.
   */
  redact(value: unknown, isDeclared: boolean, trace: Trace | undefined, json?: unknown): unknown {
    const search = this.#search;
    if (!search) return value;
    const scope = (isDeclared ? undefined : search.searchIn(0)) ?? search.declared;
    return walk(this, value, scope, trace, json);
  }

  /**
   * Whether a value that comes by itself is an item of a list, rather than an envelope round some.
   * An envelope can have a core name too, but it holds something that has more of them.
   */
  isItem(value: unknown): value is object {
    if (!isRecord(value) || !this.#resembles(value)) return false;
    const core = this.#resource?.core;
    const countOf = (fields: Fields): number =>
      core?.filter((name) => get(fields, name) !== undefined).length ?? 0;
    const fields = shownFields(value) ?? {};
    if (!core)
      return !Object.values(fields).some((one) => arrayOrSetItems(jsonOf(one))?.some(isRecord));
    const count = countOf(fields);
    if (count === core.length) return true;
    const depths = new Map<unknown, number>(Object.values(fields).map((one) => [one, 1]));
    for (const [one, depth] of depths) {
      const json = isAtom(one) || depth > this.maxDepth ? undefined : jsonOf(one);
      const items = arrayOrSetItems(json);
      const inner = !items && isRecord(json) ? ownFields(json) : {};
      if (countOf(inner) > count) return false;
      for (const part of items ?? Object.values(inner))
        if (!depths.has(part)) depths.set(part, depth + 1);
    }
    return true;
  }

  /** Redacts those objects in a value that `isOne` takes for the resource, and nothing else. */
  redactAmong(
    value: unknown,
    isOne: (source: object) => boolean,
    trace: Trace | undefined,
  ): unknown {
    const search = this.#search;
    if (!search) return value;
    const around: Treatment = { keep: (fields) => fields, inside: () => scope };
    const scope: Scope = {
      enter: (source, fields) => (isOne(source) ? search.declared.enter(source, fields) : around),
    };
    return walk(this, value, scope, trace);
  }

  /** Whether an object has a core property. Where there is no resource to tell, any object does. */
  #resembles(value: object): boolean {
    const resource = this.#resource;
    const fields = arrayOrSetItems(value) ? undefined : shownFields(value);
    if (!fields || !resource) return fields !== undefined;
    return resource.core.some((name) => (get(fields, name) ?? Reflect.get(value, name)) != null);
  }

  /**
   * For what a list or an envelope holds out of the sight of JSON, as in a getter or in the state
   * behind its `toJSON`. Its items may stand anywhere in that, and each must pass `allows`.
   */
  anywhere(allows?: (item: object, replay: Replay) => boolean): Scope {
    const isItem = (source: object, isElement: boolean): boolean =>
      (isElement || this.#resource !== undefined) && this.#resembles(source);
    const around: Treatment = { keep: (fields) => fields, inside: () => scope };
    const whole: Treatment = { keep: (fields) => fields, inside: () => undefined };
    const scope: Scope = {
      enter: (source, fields) =>
        isItem(source, false) ? (this.#search?.declared.enter(source, fields) ?? whole) : around,
      omits: (source, isElement, { replay }) =>
        allows !== undefined && isItem(source, isElement) && !allows(source, replay),
    };
    return scope;
  }
}
