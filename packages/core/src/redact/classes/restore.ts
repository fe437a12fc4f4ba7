import { isMap, isObject, itemsOf } from '../../base/lookup.js';
import { isPlain, ownFields, put, type Fields } from '../../base/fields.js';
import { after } from '../../base/wait.js';
import { ClassCopy, type Workshop } from './copy.js';
import { copyOf, elementsOf, isAtom, isContainer, listLike, recordLike } from '../containers.js';
import { reportSuccessor, type Origin, type Redaction, type Trace } from '../trace.js';
import { finishedIn, walk, type Scope, type Treatment } from '../walk.js';

/** By each object that `withClasses` has handed out, for as long as the app holds it. */
const origins = new WeakMap<object, Origin>();
/** Promises that stand for a value while an asynchronous check on it is under way. */
const deferred = new WeakSet<object>();

/** An ORM's machinery is deeper than any response. */
const MACHINERY_DEPTH = 256;

/**
 * Gives a filtered value the classes that its sources had, for whatever reads more than JSON does:
 * a serializer, a response schema, a template or GraphQL. Each new copy is reported as the one that
 * it replaces was. The answer is a promise if a name needs an asynchronous check.
 *
 * @param isResolved Whether methods and promises are read as properties, as GraphQL reads them.
 */
export function withClasses(redaction: Redaction, isResolved = false): unknown {
  return new Restorer(redaction, isResolved).restore(redaction.value);
}

/** Where a copy that `withClasses` made came from. */
export function originOf(copy: unknown): Origin | undefined {
  return origins.get(copy as object);
}

/** Whether a promise is there in place of a value that its source gave at once. */
export function isDeferred(value: unknown): value is Promise<unknown> {
  return deferred.has(value as object);
}

class Restorer implements Workshop {
  readonly hidden = new Set<string>();
  hiddenReads = 0;
  depth = 0;
  readonly #finished = new WeakSet<object>();
  readonly #restored = new Map<object, object>();
  /** One copy for a stored object, so that a serializer can tell when it has come round. */
  readonly #bySource = new Map<object, object>();
  /** The filtered values that are known to have lost nothing. */
  readonly #whole = new WeakSet<object>();
  #unjudged: ClassCopy[] = [];
  /** Whether what is being restored lies within reach of a getter or a method. */
  #isInClass = false;

  constructor(
    readonly trace: Trace,
    readonly isResolved: boolean,
  ) {
    finishedIn.set(trace.origins, this.#finished);
  }

  restore(value: unknown): unknown {
    const outer = this.#unjudged;
    const copies = (this.#unjudged = []);
    try {
      const restored = this.part(value);
      return after(judgeInTurn(copies, 0), () => restored);
    } finally {
      this.#unjudged = outer;
    }
  }

  late(redact: () => unknown): unknown {
    const restored = after(redact(), (value) => this.#inClass(() => this.restore(value)));
    if (restored instanceof Promise) deferred.add(restored);
    return restored;
  }

  part(value: unknown): unknown {
    if (isAtom(value) || this.#finished.has(value as object)) return value;
    const filtered = value as object;
    const known = this.#restored.get(filtered);
    if (known) return known;
    const origin = this.trace.origins.get(filtered);
    if (origin && this.#needsClass(filtered, origin)) return this.#classCopy(filtered, origin);
    if (!isContainer(filtered) && !isPlain(filtered)) return filtered;
    this.#restored.set(filtered, filtered);
    const isOurs = origin !== undefined && origin.source !== filtered;
    const result = this.#container(filtered, isOurs);
    this.#restored.set(filtered, result);
    if (isOurs) this.#finish(filtered, result, origin);
    return result;
  }

  hasLost(value: unknown): boolean {
    const { origins, removed } = this.trace;
    const seen = new Set([value]);
    for (const one of seen as Set<object>) {
      const origin = origins.get(one);
      if (!origin || this.#whole.has(one)) continue;
      const items = elementsOf(one);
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
    const { hidden } = this;
    const treatment: Treatment = {
      keep(fields) {
        const entries = Object.entries(fields);
        const kept = entries.filter(([name]) => !hidden.has(name));
        return kept.length < entries.length ? copyOf(Object.fromEntries(kept)) : fields;
      },
      inside: () => scope,
    };
    const scope: Scope = { enter: () => treatment };
    return walk({ maxDepth: MACHINERY_DEPTH }, value, scope, this.trace);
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

  #needsClass(filtered: object, { source, json, resource }: Origin): boolean {
    if (isContainer(source)) return false;
    if (isPlain(source)) {
      const { toJSON } = source as { toJSON?: unknown };
      const isAwaited = this.isResolved && Object.values(source).some((v) => v instanceof Promise);
      return typeof toJSON === 'function' || isAwaited;
    }
    if (filtered !== source || resource) return true;
    // One that lost nothing stays as it is, unless it may hold one that has something to lose.
    const isOrdinary = Object.prototype.toString.call(source) === '[object Object]';
    return isOrdinary && !isAtom(json) && !Object.values(source).every(isAtom);
  }

  #classCopy(filtered: object, origin: Origin): object {
    const known = origin.resource && this.#bySource.get(origin.source);
    if (known) return known;
    const made = new ClassCopy(this, origin, filtered);
    this.#restored.set(filtered, made.copy);
    if (origin.resource) this.#bySource.set(origin.source, made.copy);
    this.#finish(filtered, made.copy, origin);
    this.#inClass(() => made.fill());
    this.#unjudged.push(made);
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

  /** A filter's own copy is changed in place, since something inside it may refer back to it. */
  #container(value: object, isOurs: boolean): object {
    const items = elementsOf(value);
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

  #finish(filtered: object, copy: object, origin: Origin): void {
    reportSuccessor(this.trace, filtered, copy);
    this.#finished.add(copy);
    origins.set(copy, origin);
  }
}

/** One after another, or a long list would send a remote check's server all its requests at once. */
function judgeInTurn(copies: readonly ClassCopy[], start: number): unknown {
  for (let index = start; index < copies.length; index += 1) {
    const judged = copies[index]?.judgeNames();
    if (judged instanceof Promise) return judged.then(() => judgeInTurn(copies, index + 1));
  }
  return undefined;
}
