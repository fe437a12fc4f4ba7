import { drop, get, isPlain, isRecord, jsonOf, ownFields, put } from '../base/fields.js';
import { TO_SHOWN, type Fields } from '../base/fields.js';
import type { Limits } from '../base/limits.js';
import { isMap } from '../base/lookup.js';
import { after, mapInTurn } from '../base/wait.js';
import { Replay, withAsyncChecks } from '../condition/async-checks.js';
import type { Resource } from '../resources/types.js';
import { isJsonText } from '../resources/visibility.js';
import { copyOf, arrayOrSetItems, isAtom, listLike, recordLike } from './containers.js';
import { RelationWalk, type OpenRelation, type Owner } from './relations.js';
import { OMITTED, type Pass, type Scope, type Treatment, type Walker } from './scope.js';
import { difference, reportCopy, type PropertyRedactor, type Trace } from './trace.js';

export function walkerFor({ depth }: Limits): Required<Pick<Walker, 'maxDepth' | 'maxRelations'>> {
  // A stored value may be as deep as a body, and an envelope adds to that.
  // At the highest limit, twice as much would be more than the stack holds.
  return { maxDepth: depth + Math.min(depth, 100), maxRelations: depth };
}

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
  let relations: RelationWalk | undefined;
  const related = (): RelationWalk => (relations ??= new RelationWalk(walker, trace, walkOne));

  function walkOne(source: unknown, within: Scope, known: unknown): unknown {
    const run = (replay: Replay): Walk => {
      const pass = new Walk(walker, replay, trace, relations);
      pass.result = pass.value(source, within, 1, false, known);
      return pass;
    };
    return after(walker.isSync ? run(new Replay()) : withAsyncChecks(run), ({ result, owners }) =>
      owners
        ? after(
            mapInTurn(owners, (owner) => related().fill(owner)),
            () => result,
          )
        : result,
    );
  }

  const walked = scope.declared?.relation
    ? related().value(value, scope)
    : walkOne(value, scope, json);
  return after(walked, (result) => (result === OMITTED ? undefined : result));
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
  result: unknown;
  /** The objects whose relations are left to walk once this pass has ended. */
  owners: Owner[] | undefined;
  /** Entities refer back to each other. A serializer may cut the circle, so the copy keeps it. */
  #opened: Map<object, OpenObject> | undefined;

  constructor(
    readonly walker: Walker,
    readonly replay: Replay,
    readonly trace: Trace | undefined,
    readonly relations: RelationWalk | undefined,
  ) {}

  value(value: unknown, scope: Scope, depth: number, isElement: boolean, known?: unknown): unknown {
    if (isAtom(value) || this.trace?.finished.has(value as object)) return value;
    const source = value as object;
    if (scope.omits?.(source, isElement, this)) return OMITTED;
    const earlier = this.#earlierCopy(source, scope);
    if (earlier) return earlier;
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

  /** Where the app has said what an object is, a copy of it as something else will not do. */
  #earlierCopy(source: object, scope: Scope): object | undefined {
    const { declared } = scope;
    if (declared?.relation && declared.resource)
      return this.relations?.copyOf(source, declared.resource);
    const open = this.#opened?.get(source);
    if (!open) return undefined;
    const fits = open.resource && (!declared || declared.resource === open.resource);
    if (!fits && open.scope !== scope) return undefined;
    return open.result ?? this.#recordLike(open.json, (open.copy ??= copyOf(open.fields)));
  }

  #recordLike(json: object, copy: Fields): object {
    return this.walker.isPlain ? copy : recordLike(json, copy);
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
    // A resolver may add a guarded path to a part that lost nothing, and knows it only by a copy.
    const needsCopy = TO_SHOWN in source || (this.trace !== undefined && treatment.isPart);
    const copy = kept !== fields ? kept : needsCopy ? copyOf(fields) : undefined;
    const { resource } = treatment;
    const open: OpenObject = { scope, resource, json, fields, copy, result: undefined };
    let relations: OpenRelation[] | undefined;
    for (const name of Object.keys(kept)) {
      const inner = kept[name];
      if (isAtom(inner)) continue;
      const within = treatment.inside(name, inner as object);
      let walked = inner;
      if (within) (this.#opened ??= new Map()).set(source, open);
      if (within?.declared?.relation) {
        (relations ??= []).push({ name, value: inner as object, scope: within });
        walked = undefined;
      } else {
        if (within) walked = this.value(inner, within, depth + 1, false);
        if (walked !== OMITTED) treatment.sent?.(name, walked as object);
      }
      if (walked === inner) continue;
      open.copy ??= copyOf(fields);
      if (walked === OMITTED) drop(open.copy, name);
      else put(open.copy, name, walked);
    }
    const result = (open.result = open.copy ? this.#recordLike(json, open.copy) : source);
    if (relations && resource) (this.owners ??= []).push({ source, resource, result, relations });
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
    const walkInside = (name: string, value: unknown): unknown => {
      const scope = isAtom(value) ? undefined : treatment.inside(name, value as object);
      return scope ? walk(walker, value, scope, trace) : value;
    };
    const redactor: PropertyRedactor = {
      resource: treatment.resource,
      isPart: treatment.isPart ?? false,
      readable(names) {
        const blanks = Object.fromEntries(names.map((name) => [name, {}]));
        return withAsyncChecks((replay) => Object.keys(treatment.keep(blanks, { replay })));
      },
      redact(name, value) {
        if (!isJsonText(value)) return walkInside(name, value);
        // Whether such a text may be sent depends on the paths inside it.
        const kept = withAsyncChecks((replay) => treatment.keep({ [name]: value }, { replay }));
        return after(kept, (fields) => walkInside(name, get(fields, name)));
      },
    };
    reportCopy(trace, result, { source, json, by: walker, redactor, removed });
  }
}

/** Whether an object may show a serializer something that it does not show to JSON. */
function hasMore(source: object, json: object): boolean {
  return json !== source || !(isPlain(source) || isMap(source));
}
