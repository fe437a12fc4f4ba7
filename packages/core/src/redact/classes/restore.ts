import { isPlain, ownFields, put, type Fields } from '../../base/fields.js';
import { isMap, isObject, itemsOf } from '../../base/lookup.js';
import { after, mapInTurn } from '../../base/wait.js';
import type { Resource } from '../../resources/types.js';
import { arrayOrSetItems, copyOf, isAtom, isContainer } from '../containers.js';
import { listLike, recordLike } from '../containers.js';
import { atEveryDepth } from '../scope.js';
import { reportSuccessor, type Origin, type Redaction, type Trace } from '../trace.js';
import { walk } from '../walk.js';
import { ClassCopy, isPending, keepTypeName, type CopyContext } from './copy.js';

/** Promises that stand for a value while an asynchronous check on it is under way. */
const deferred = new WeakSet<object>();

/** The inner state of an ORM's object is nested deeper than any response. */
const ORM_STATE_DEPTH = 256;

/**
 * Gives a redacted value the classes that its sources had, for whatever reads more than JSON does:
 * a serializer, a response schema, a template or GraphQL. Each new copy is reported as the one that
 * it replaces was. The answer is a promise if a name needs an asynchronous check.
 *
 * @param isForGraphql Whether methods and promises are read as properties, as GraphQL reads them.
 */
export function withClasses(redaction: Redaction, isForGraphql = false): unknown {
  return new ClassRestorer(redaction, isForGraphql).restore(redaction.value);
}

/** Whether a promise is there in place of a value that its source gave at once. */
export function isDeferred(value: unknown): value is Promise<unknown> {
  return deferred.has(value as object);
}

class ClassRestorer implements CopyContext {
  readonly hidden = new Set<string>();
  hiddenReads = 0;
  depth = 0;
  readonly #restored = new Map<object, object>();
  /** One copy for a stored object as each resource, so that a serializer can detect a circle. */
  readonly #bySource = new Map<Resource, Map<object, object>>();
  readonly #related = new Map<Resource, Map<string, Map<object, unknown>>>();
  /** The redacted values that are known to have lost nothing. */
  readonly #whole = new WeakSet<object>();
  #unchecked: ClassCopy[] = [];
  /** Whether what is being restored lies within reach of a getter or a method. */
  #isInClass = false;

  constructor(
    readonly trace: Trace,
    readonly isForGraphql: boolean,
  ) {}

  restore(value: unknown): unknown {
    const outer = this.#unchecked;
    const copies: ClassCopy[] = (this.#unchecked = []);
    try {
      const restored = this.part(value);
      // One after another, or a long list would send a remote check all its requests at once.
      const checked = mapInTurn(copies, (copy) => copy.hideUnreadableNames());
      return after(checked, () => restored);
    } finally {
      this.#unchecked = outer;
    }
  }

  late(redact: () => unknown): unknown {
    const restored = after(redact(), (value) => this.#inClass(() => this.restore(value)));
    if (restored instanceof Promise) deferred.add(restored);
    return restored;
  }

  part(value: unknown): unknown {
    if (isAtom(value) || this.trace.finished.has(value as object)) return value;
    const redacted = value as object;
    const known = this.#restored.get(redacted);
    if (known) return known;
    const origin = this.trace.origins.get(redacted);
    if (origin && this.#needsClass(redacted, origin)) return this.#classCopy(redacted, origin);
    if (!isContainer(redacted) && !isPlain(redacted)) return redacted;
    this.#restored.set(redacted, redacted);
    const isOurs = origin !== undefined && origin.source !== redacted;
    const result = this.#container(redacted, isOurs);
    this.#restored.set(redacted, result);
    if (isOurs) this.#finish(redacted, result, origin);
    if (isOurs && this.isForGraphql) keepTypeName(origin.source, result);
    return result;
  }

  relatedBy(resource: Resource, name: string): Map<object, unknown> {
    const byName = this.#related.get(resource) ?? new Map<string, Map<object, unknown>>();
    const known = byName.get(name) ?? new Map<object, unknown>();
    this.#related.set(resource, byName.set(name, known));
    return known;
  }

  hasLost(value: unknown): boolean {
    const { origins, removed } = this.trace;
    const seen = new Set([value]);
    for (const one of seen as Set<object>) {
      const origin = origins.get(one);
      if (!origin || this.#whole.has(one)) continue;
      const items = arrayOrSetItems(one);
      const isShorter = items && items.length < (itemsOf(origin.json)?.length ?? 0);
      if (isShorter === true || removed.has(one)) return true;
      // By their descriptors, so that no getter of a copy runs.
      const parts = Object.values(Object.getOwnPropertyDescriptors(ownFields(one)));
      for (const part of items ?? parts.map((found): unknown => found.value)) seen.add(part);
    }
    for (const one of seen) if (isObject(one)) this.#whole.add(one);
    return false;
  }

  scrub(value: unknown): unknown {
    const scope = atEveryDepth((fields) => {
      const entries = Object.entries(fields);
      const kept = entries.filter(([name]) => !this.hidden.has(name));
      return kept.length < entries.length ? copyOf(Object.fromEntries(kept)) : fields;
    });
    return walk({ maxDepth: ORM_STATE_DEPTH }, value, scope, this.trace);
  }

  hide(copy: object, name: string, valueOf?: () => unknown): void {
    this.hidden.add(name);
    Object.defineProperty(copy, name, {
      configurable: true,
      enumerable: false,
      get: () => void (this.hiddenReads += 1),
      set(this: object, value: unknown) {
        Object.defineProperty(this, name, { value, writable: true, enumerable: true });
      },
    });
    if (!valueOf) return;
    const removed = this.trace.removed.get(copy) ?? {};
    Object.defineProperty(removed, name, { get: valueOf, configurable: true });
    this.trace.removed.set(copy, removed);
  }

  #needsClass(redacted: object, { source, json, resource, isPart }: Origin): boolean {
    if (isContainer(source)) return false;
    if (isPlain(source)) {
      const { toJSON } = source as { toJSON?: unknown };
      const comesLater = (one: unknown): boolean =>
        isPending(one) || (isPart && typeof one === 'function');
      const isAwaited = this.isForGraphql && Object.values(source).some(comesLater);
      return typeof toJSON === 'function' || isAwaited;
    }
    if (redacted !== source || resource) return true;
    // One that lost nothing stays as it is, unless it may hold one that has something to lose.
    const isOrdinary = Object.prototype.toString.call(source) === '[object Object]';
    return isOrdinary && !isAtom(json) && !Object.values(source).every(isAtom);
  }

  #classCopy(redacted: object, origin: Origin): object {
    const { resource, source } = origin;
    const copies = resource && (this.#bySource.get(resource) ?? new Map<object, object>());
    const known = copies?.get(source);
    if (known) return known;
    const made = new ClassCopy(this, origin, redacted);
    this.#restored.set(redacted, made.copy);
    if (copies) this.#bySource.set(resource, copies.set(source, made.copy));
    this.#finish(redacted, made.copy, origin);
    this.#inClass(() => made.fill());
    this.#unchecked.push(made);
    return made.copy;
  }

  #inClass<T>(work: () => T): T {
    const before = this.#isInClass;
    this.#isInClass = true;
    try {
      return work();
    } finally {
      this.#isInClass = before;
    }
  }

  /** A redaction's own copy is changed in place, since something inside it may refer back to it. */
  #container(value: object, isOurs: boolean): object {
    const items = arrayOrSetItems(value);
    if (items) {
      const parts = items.map((item) => this.part(item));
      return parts.every((part, at) => Object.is(part, items[at])) ? value : listLike(value, parts);
    }
    const fields = ownFields(value);
    let copy: Fields | undefined = isOurs && !isMap(value) ? fields : undefined;
    for (const [name, inner] of Object.entries(fields)) {
      const part = this.part(inner);
      if (!Object.is(part, inner)) put((copy ??= { ...fields }), name, part);
    }
    for (const name of Object.keys(this.trace.removed.get(value) ?? {})) {
      if (copy === value && this.#isInClass) this.hide(value, name);
      else this.hidden.add(name);
    }
    return copy ? recordLike(value, copy) : value;
  }

  #finish(redacted: object, copy: object, origin: Origin): void {
    reportSuccessor(this.trace, redacted, copy, origin);
    this.trace.finished.add(copy);
  }
}
