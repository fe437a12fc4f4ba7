import { get, isRecord, jsonOf, ownFields, put, type Fields } from '../base/fields.js';
import { isObject, isThenable, itemsOf } from '../base/lookup.js';
import { after, attempt, fromApp, mapAtOnce, mapInTurn, type MaybePromise } from '../base/wait.js';
import type { Replay } from '../condition/async-checks.js';
import { NotAListError, type RedactBody } from './body.js';
import { arrayOrSetItems, listLike, recordLike } from './containers.js';
import { NotTheResourceError } from './declared.js';
import { ObjectRedactor, type ObjectOptions } from './objects.js';
import type { Scope } from './scope.js';
import { reportCopy, type PropertyRedactor, type Trace } from './trace.js';
import { listRedactor, walk } from './walk.js';

/** How many items of a list may wait for a remote check at the same time. */
const ASKED_AT_ONCE = 32;

/** Which items stay in a list. */
export interface Selection {
  /** Decides, and raises the `decision` event. */
  allows(item: object): MaybePromise<boolean>;
  /** The same answer without an event, for an item that is met again in another form. */
  readonly allowsAgain: (item: object, replay: Replay) => boolean;
}

interface RedactorOptions extends ObjectOptions {
  /** The keys that lead through an envelope to the resource, or to the list. */
  readonly at: readonly string[];
  readonly isList: boolean;
  /** Without one, every item of a list stays. */
  readonly selection: Selection | undefined;
  /** Finds the resource under the other keys of an envelope, which otherwise pass untouched. */
  readonly isResourceInSibling?: ((source: object) => boolean) | undefined;
  /** Is told of a response that a closed resource cannot send, which is a mistake in the route. */
  readonly log?: ((line: string) => void) | undefined;
}

/** Redacts data in the shape that a route declares: one object or a list, perhaps in an envelope. */
export function createRedactor(options: RedactorOptions): RedactBody {
  const objects = new ObjectRedactor(options);
  const redact: RedactBody = (data, head, trace) => {
    const job = { options, objects, trace };
    const { at, isList, selection } = options;
    if (!head.isEvent || !isList || at.length > 0 || !objects.isItem(data))
      return redactAt(job, data, at);
    // A list that is sent as events may come one item at a time. A hidden item gives `undefined`.
    return after(selection?.allows(data) ?? true, (isAllowed) =>
      isAllowed ? objects.redact(data, true, trace) : undefined,
    );
  };
  const report = (error: unknown): never => {
    if (error instanceof NotTheResourceError)
      options.log?.(`a response was not sent. ${error.message}`);
    throw error;
  };
  return (data, head, trace) => attempt(() => redact(data, head, trace), report);
}

/** One run of a redactor. */
interface Job {
  readonly options: RedactorOptions;
  readonly objects: ObjectRedactor;
  readonly trace: Trace | undefined;
}

function redactAt(job: Job, value: unknown, path: readonly string[]): unknown {
  if (path.length > 0) return redactEnvelope(job, value, path);
  return job.options.isList ? redactList(job, value) : redactOne(job, value);
}

/** A tuple such as `[items, count]` is an envelope too. */
function redactEnvelope(job: Job, value: unknown, path: readonly string[]): unknown {
  const { options, objects, trace } = job;
  const [name = '', ...rest] = path;
  const json = jsonOf(value);
  const isTuple = Array.isArray(json);
  const fields = (isTuple ? { ...json } : isRecord(json) ? ownFields(json) : {}) as Fields;
  if (get(fields, name) === undefined) {
    throw new (options.isList ? NotAListError : Error)(
      `The response lacks "${name}", which its route declares, so it cannot be filtered.`,
    );
  }
  const copy: Fields = {};
  const filled = mapInTurn([...new Set([...Object.keys(fields), name])], (key) => {
    const [inner, keep] = [fields[key], (left: unknown): void => put(copy, key, left)];
    if (key === name) return after(redactAt(job, inner, rest), keep);
    if (typeof inner === 'function') return undefined;
    const { isResourceInSibling: isOne } = options;
    if (!isOne) return keep(inner);
    return after(inner, (found) => after(objects.redactAmong(found, isOne, trace), keep));
  });
  return after(filled, () => {
    const result = isTuple
      ? Object.assign([...(json as unknown[])], copy)
      : recordLike(json as object, copy);
    if (!trace) return result;
    const redact: PropertyRedactor['redact'] = (key, found) => {
      if (!isObject(found) || trace.finished.has(found)) return found;
      if (key === name) return redactAt(job, found, rest);
      return Object.hasOwn(fields, key) ? found : walk(objects, found, anywhere(job), trace);
    };
    const redactor = { readable: (names: readonly string[]) => names, redact };
    reportCopy(trace, result, { source: value as object, json, by: objects, redactor });
    return result;
  });
}

function redactList(job: Job, value: unknown): unknown {
  const { options, objects, trace } = job;
  const json = jsonOf(value);
  // A copy, since another request may change a shared array while a check is waited for.
  const items = itemsOf(json)?.filter(() => true);
  if (!items)
    throw new NotAListError(
      'The response of a list route has no array where its route declares one. If the items are in an envelope, name their key in "list.at".',
    );
  // An id alone cannot be checked, and could be that of an item that the caller may not see.
  if (!items.every(isRecord))
    throw new NotAListError('An item in the response of a list route is not an object.');
  const redacted = after(options.selection ? select(items, options.selection) : items, (kept) =>
    mapInTurn(kept, (item) => fromApp(objects.redact(item, true, trace))),
  );
  return after(redacted, (kept) => copyOfList(job, value, json, kept));
}

function select(items: readonly object[], selection: Selection): MaybePromise<readonly object[]> {
  const batches: object[][] = [];
  for (let start = 0; start < items.length; start += ASKED_AT_ONCE)
    batches.push(items.slice(start, start + ASKED_AT_ONCE));
  const answers = mapInTurn(batches, (batch) => mapAtOnce(batch, (one) => selection.allows(one)));
  return after(answers, (allowed) => {
    const isAllowed = allowed.flat();
    return items.filter((_, index) => isAllowed[index]);
  });
}

function redactOne(job: Job, value: unknown): unknown {
  const { options, objects, trace } = job;
  if (isThenable(value))
    throw new TypeError('The response holds a promise, so it cannot be filtered. Await it.');
  const json = jsonOf(value);
  const items = arrayOrSetItems(json);
  if (!items) return objects.redact(value, options.at.length > 0, trace, json);
  // Item by item, since a walk starts again after each asynchronous check.
  const redacted = mapInTurn(items, (item) => redactOne(job, item));
  return after(redacted, (kept) => copyOfList(job, value, json, kept));
}

function copyOfList(job: Job, value: unknown, json: unknown, items: unknown[]): object {
  const { objects, trace } = job;
  const list = listLike(json, items);
  if (trace) {
    const redactor = listRedactor(objects, anywhere(job), trace);
    reportCopy(trace, list, { source: value as object, json, by: objects, redactor });
  }
  return list;
}

function anywhere({ objects, options }: Job): Scope {
  return objects.anywhere(options.selection?.allowsAgain);
}
