import type { Replay } from '../condition/conclude.js';
import { isThenable, itemsOf } from '../base/lookup.js';
import { elementsOf, listLike, recordLike } from './containers.js';
import type { Redactor } from './redactor.js';
import { reportCopy, type Judge, type Trace } from './trace.js';
import { finishedIn, judgeOfList, walk, type Scope } from './walk.js';
import { get, isRecord, jsonOf, ownFields, put, type Fields } from '../base/fields.js';
import { NotAListError } from './body.js';
import { all, awaited, run, type Steps } from '../base/steps.js';

/** How many items of a list may wait for a remote check at the same time. */
const ASKED_AT_ONCE = 32;

/** Which items stay in a list. */
export interface Selection {
  /** Decides, where observers see it. */
  allows(item: object): boolean | Promise<boolean>;
  /** The same answer, for an item that is met again in another form. */
  allowsAgain(item: object, replay: Replay): boolean;
}

/** Follows the shape that a route declares: its envelope, and one object or a list in that. */
export class DataFilter {
  constructor(
    readonly redactor: Redactor,
    /** Present on a list route. */
    readonly selection: Selection | undefined,
    /** Finds the resource under the other keys of an envelope, which otherwise pass untouched. */
    readonly isBeside?: (source: object) => boolean,
  ) {}

  /** Filters a response in which the resource, or the list, stands at `path`. */
  at(data: unknown, path: readonly string[], trace: Trace | undefined): Steps<unknown> {
    return this.#within(data, path, path.length > 0, trace);
  }

  /** Filters one of several values that a list is sent as. It gives `undefined` for a hidden item. */
  *event(data: unknown, path: readonly string[], trace: Trace | undefined): Steps<unknown> {
    if (!this.selection || path.length > 0 || !this.redactor.isItem(data))
      return yield* this.at(data, path, trace);
    if (!(yield* awaited(this.selection.allows(data)))) return undefined;
    return yield* awaited(this.redactor.redact(data, true, trace));
  }

  #within(
    value: unknown,
    path: readonly string[],
    isDeclared: boolean,
    trace: Trace | undefined,
  ): Steps<unknown> {
    if (path.length > 0) return this.#envelope(value, path, trace);
    if (this.selection) return this.#list(value, this.selection, trace);
    return this.#one(value, isDeclared, trace);
  }

  /** Copies an envelope. A tuple such as `[items, count]` is one too. */
  *#envelope(value: unknown, path: readonly string[], trace: Trace | undefined): Steps<unknown> {
    const [name = '', ...rest] = path;
    const json = jsonOf(value);
    const isTuple = Array.isArray(json);
    const fields = (isTuple ? { ...json } : isRecord(json) ? ownFields(json) : {}) as Fields;
    const inner = get(fields, name);
    if (inner === undefined) {
      throw new (this.selection ? NotAListError : Error)(
        `The response lacks "${name}", which its route declares, so it cannot be filtered.`,
      );
    }
    const copy: Fields = {};
    const { redactor, isBeside } = this;
    for (const [key, one] of Object.entries(fields)) {
      if (typeof one === 'function') continue;
      const isSearched = isBeside && key !== name;
      put(copy, key, isSearched ? yield* awaited(redactor.redactAmong(one, isBeside, trace)) : one);
    }
    put(copy, name, yield* this.#within(inner, rest, true, trace));
    const result = isTuple
      ? Object.assign([...(json as unknown[])], copy)
      : recordLike(json as object, copy);
    if (!trace) return result;

    const redact: Judge['redact'] = (key, found) => {
      if (typeof found !== 'object' || found === null) return found;
      if (finishedIn.get(trace.origins)?.has(found)) return found;
      if (key === name) return run(this.#within(found, rest, true, trace));
      return Object.hasOwn(fields, key) ? found : walk(this.redactor, found, this.#scope(), trace);
    };
    const judge = { readable: (names: readonly string[]) => names, redact };
    reportCopy(trace, result, { source: value as object, json, by: this.redactor, judge });
    return result;
  }

  *#list(value: unknown, selection: Selection, trace: Trace | undefined): Steps<unknown> {
    const json = jsonOf(value);
    const items = itemsOf(json);
    if (!items)
      throw new NotAListError(
        'The response of a list route has no array where its route declares one.',
      );
    // An id alone cannot be judged, and could be that of an item that the caller may not see.
    if (!items.every(isRecord))
      throw new NotAListError('An item in the response of a list route is not an object.');
    const kept: unknown[] = [];
    for (let start = 0; start < items.length; start += ASKED_AT_ONCE) {
      const batch = items.slice(start, start + ASKED_AT_ONCE);
      const allowed = yield* all(batch, (item) => selection.allows(item));
      for (const item of batch.filter((_, index) => allowed[index]))
        kept.push(yield* awaited(this.redactor.redact(item, true, trace)));
    }
    return this.#listOf(value, json, kept, trace);
  }

  *#one(value: unknown, isDeclared: boolean, trace: Trace | undefined): Steps<unknown> {
    if (isThenable(value))
      throw new TypeError('The response holds a promise, so it cannot be filtered. Await it.');
    const json = jsonOf(value);
    const items = elementsOf(json);
    if (!items) return yield* awaited(this.redactor.redact(value, isDeclared, trace, json));
    // One by one, since each asynchronous check has its walk start again.
    const redacted: unknown[] = [];
    for (const item of items) redacted.push(yield* this.#one(item, isDeclared, trace));
    return this.#listOf(value, json, redacted, trace);
  }

  #listOf(value: unknown, json: unknown, items: unknown[], trace: Trace | undefined): object {
    const list = listLike(json, items);
    if (trace) {
      const judge = judgeOfList(this.redactor, this.#scope(), trace);
      reportCopy(trace, list, { source: value as object, json, by: this.redactor, judge });
    }
    return list;
  }

  #scope(): Scope {
    const { selection } = this;
    return this.redactor.anywhere(
      selection && ((item, replay) => selection.allowsAgain(item, replay)),
    );
  }
}
