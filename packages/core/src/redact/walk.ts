import { drop, isPlain, isRecord, jsonOf, ownFields, put } from '../base/fields.js';
import { TO_SHOWN, type Fields } from '../base/fields.js';
import { isMap } from '../base/lookup.js';
import { withAsyncChecks, type Replay } from '../condition/async-checks.js';
import type { Resource } from '../resources/types.js';
import { copyOf, arrayOrSetItems, isAtom, listLike, recordLike } from './containers.js';
import { difference, reportCopy, type PropertyRedactor, type Trace } from './trace.js';

/** One pass over a value. It starts anew after each asynchronous check, with the answers so far. */
export interface Pass {
  readonly replay: Replay;
}

/** What becomes of the objects at one place of a response. */
export interface Scope {
  enter(source: object, fields: Fields): Treatment;
  /** Whether an object is to be left out whole. */
  omits?(source: object, isElement: boolean, pass: Pass): boolean;
}

/** What becomes of one object. */
export interface Treatment {
  /** Present if the object is taken for a resource. */
  readonly resource?: Resource | undefined;
  /** A copy with the properties that stay, or `fields` itself if there is nothing to decide. */
  keep(fields: Fields, pass: Pass): Fields;
  /** The scope of a property's value, or `undefined` if nothing in it can be hidden. */
  inside(name: string, value: object): Scope | undefined;
}

/** The redaction that a walk belongs to. */
export interface Walker {
  readonly maxDepth: number;
}

const OMITTED = Symbol('omitted');

/**
 * Copies as much of a value as has to change, and never changes the value itself. It returns a
 * promise only if a rule needs an asynchronous check.
 *
 * @param json What `jsonOf` gives for the value, if that is known.
 */
export function walk(
  walker: Walker,
  value: unknown,
  scope: Scope,
  trace: Trace | undefined,
  json?: unknown,
): unknown {
  return withAsyncChecks((replay) => {
    const result = new Walk(walker, replay, trace).value(value, scope, 1, false, json);
    return result === OMITTED ? undefined : result;
  });
}

/** A scope that goes into every object, and keeps of each what `keep` gives. */
export function atEveryDepth(keep: (fields: Fields, source: object) => Fields): Scope {
  const inside = (): Scope => scope;
  const scope: Scope = { enter: (source) => ({ keep: (fields) => keep(fields, source), inside }) };
  return scope;
}

/** Treats what turns up later on something that is sent as a list as its items were treated. */
export function listRedactor(walker: Walker, scope: Scope, trace: Trace): PropertyRedactor {
  return { readable: (names) => names, redact: (_, value) => walk(walker, value, scope, trace) };
}

/** An object whose properties are being walked, or have been. */
interface OpenObject {
  readonly scope: Scope;
  readonly resource: Resource | undefined;
  readonly json: object;
  readonly fields: Fields;
  copy: Fields | undefined;
  result: object | undefined;
}

class Walk implements Pass {
  /** Entities refer back to each other. A serializer may cut the circle, so the copy keeps it. */
  #opened: Map<object, OpenObject> | undefined;

  constructor(
    readonly walker: Walker,
    readonly replay: Replay,
    readonly trace: Trace | undefined,
  ) {}

  value(value: unknown, scope: Scope, depth: number, isElement: boolean, known?: unknown): unknown {
    if (isAtom(value) || this.trace?.finished.has(value as object)) return value;
    const source = value as object;
    if (scope.omits?.(source, isElement, this)) return OMITTED;
    const open = this.#opened?.get(source);
    if (open && (open.scope === scope || open.resource)) {
      return open.result ?? recordLike(open.json, (open.copy ??= copyOf(open.fields)));
    }
    if (depth > this.walker.maxDepth) {
      throw new Error('The response is nested too deep to be filtered.');
    }
    const json = known ?? jsonOf(source);
    const items = arrayOrSetItems(json);
    if (items) return this.#list(source, json, items, scope, depth);
    if (isRecord(json) && !isAtom(json)) return this.#record(source, json, scope, depth);
    if (this.trace) this.#report(this.trace, source, source, json, scope.enter(source, {}));
    return source;
  }

  #list(
    source: object,
    json: unknown,
    items: readonly unknown[],
    scope: Scope,
    depth: number,
  ): object {
    const { walker, trace } = this;
    const walked = items.map((item) => this.value(item, scope, depth + 1, true));
    const kept = scope.omits ? walked.filter((item) => item !== OMITTED) : walked;
    const isSame = walked.every((item, index) => Object.is(item, items[index]));
    const result = isSame ? source : listLike(json, kept);
    if (trace && (!isSame || json !== source || trace.origins.has(source))) {
      const redactor = listRedactor(walker, scope, trace);
      reportCopy(trace, result, { source, json, by: walker, redactor });
    }
    return result;
  }

  #record(source: object, json: object, scope: Scope, depth: number): object {
    const fields = ownFields(json);
    const treatment = scope.enter(source, fields);
    const kept = treatment.keep(fields, this);
    // `JSON.stringify` knows nothing of what the result of a write keeps back.
    const copy = kept !== fields ? kept : TO_SHOWN in source ? copyOf(fields) : undefined;
    const { resource } = treatment;
    const open: OpenObject = { scope, resource, json, fields, copy, result: undefined };
    for (const name of Object.keys(kept)) {
      const inner = kept[name];
      const within = isAtom(inner) ? undefined : treatment.inside(name, inner as object);
      if (!within) continue;
      (this.#opened ??= new Map()).set(source, open);
      const walked = this.value(inner, within, depth + 1, false);
      if (walked === inner) continue;
      open.copy ??= copyOf(fields);
      if (walked === OMITTED) drop(open.copy, name);
      else put(open.copy, name, walked);
    }
    const result = (open.result = open.copy ? recordLike(json, open.copy) : source);
    const { trace } = this;
    if (trace && (result !== source || hasMore(source, json) || trace.origins.has(source))) {
      this.#report(trace, result, source, json, treatment, copy && difference(fields, copy));
    }
    return result;
  }

  #report(
    trace: Trace,
    result: object,
    source: object,
    json: unknown,
    treatment: Treatment,
    removed?: Fields,
  ): void {
    const { walker } = this;
    const redactor: PropertyRedactor = {
      resource: treatment.resource,
      readable(names) {
        const blanks = Object.fromEntries(names.map((name) => [name, {}]));
        return withAsyncChecks((replay) => Object.keys(treatment.keep(blanks, { replay })));
      },
      redact(name, value) {
        const scope = isAtom(value) ? undefined : treatment.inside(name, value as object);
        return scope ? walk(walker, value, scope, trace) : value;
      },
    };
    reportCopy(trace, result, { source, json, by: walker, redactor, removed });
  }
}

/** Whether an object may show a serializer something that it does not show to JSON. */
function hasMore(source: object, json: object): boolean {
  return json !== source || !(isPlain(source) || isMap(source));
}
