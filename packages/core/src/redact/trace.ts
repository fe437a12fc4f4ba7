import { get, put, type Fields } from '../base/fields.js';
import { after, type MaybePromise } from '../base/wait.js';
import type { Resource } from '../resources/types.js';

/** How one redaction treats properties that turn up on an object later, as a getter's value does. */
export interface PropertyRedactor {
  /** Present if the object was taken for a resource. */
  readonly resource?: Resource | undefined;
  /** Set for an object inside a property that rules or protections look into, as an address is. */
  readonly isPart?: boolean;
  /** Those of the names that the caller may see on the object. */
  readable(names: readonly string[]): MaybePromise<readonly string[]>;
  /** What the caller may see of a value, under a name that is readable. It may be a promise. */
  redact(name: string, value: unknown): unknown;
}

/** The app's object behind a copy. It applies every redaction that the object has passed. */
export class Origin implements PropertyRedactor {
  constructor(
    readonly source: object,
    /** What `JSON.stringify` would have gone on with. */
    readonly json: unknown,
    /** By the redaction, so that one which meets an object twice counts once. */
    readonly redactors: ReadonlyMap<object, PropertyRedactor>,
    /** Where `redact` reports its copies. */
    readonly trace: Trace,
  ) {}

  get isPart(): boolean {
    return [...this.redactors.values()].some(({ isPart }) => isPart);
  }

  get resource(): Resource | undefined {
    for (const { resource } of this.redactors.values()) if (resource) return resource;
    return undefined;
  }

  readable(names: readonly string[]): MaybePromise<readonly string[]> {
    let left: MaybePromise<readonly string[]> = names;
    for (const redactor of this.redactors.values())
      left = after(left, (some) => redactor.readable(some));
    return left;
  }

  redact(name: string, value: unknown): unknown {
    let left = value;
    for (const redactor of this.redactors.values())
      left = after(left, (one) => redactor.redact(name, one));
    return left;
  }
}

/** A body once it is redacted, with what the redactions did to it. */
export interface Redaction {
  readonly value: unknown;
  /** The properties that were taken out, by the copy that lacks them. */
  readonly removed: Map<object, Fields>;
  /** By each copy, and by each instance of a class that was looked at and needed none. */
  readonly origins: Map<object, Origin>;
  /** The copies that the app already holds. A getter may return one, which needs no more work. */
  readonly finished: WeakSet<object>;
}

/** Where redactions report. A response that goes straight to JSON needs none, and gets none. */
export type Trace = Omit<Redaction, 'value'>;

export function createTrace(): Trace {
  return { removed: new Map(), origins: new Map(), finished: new WeakSet() };
}

interface CopyReport {
  readonly source: object;
  readonly json: unknown;
  /** Identifies the redaction. */
  readonly by: object;
  readonly redactor: PropertyRedactor;
  readonly removed?: Fields | undefined;
}

/** Reports a copy. A copy of a copy inherits what was reported for the first. */
export function reportCopy(trace: Trace, copy: object, report: CopyReport): void {
  const { source, json, by, redactor, removed } = report;
  const earlier = trace.origins.get(source);
  const redactors = new Map(earlier?.redactors);
  if (!redactors.get(by)?.resource) redactors.set(by, redactor);
  const origin = earlier ?? { source, json };
  trace.origins.set(copy, new Origin(origin.source, origin.json, redactors, trace));
  const before = trace.removed.get(source);
  if (before ?? removed) trace.removed.set(copy, { ...before, ...removed });
}

/** By each copy that the app has been handed. It outlasts the trace, as a copy in a cache does. */
const handedOut = new WeakMap<object, Origin>();

/** Where an object came from that `withClasses`, or a serializer after it, has made. */
export function originOf(copy: unknown): Origin | undefined {
  return handedOut.get(copy as object);
}

/** Reports that the app is handed `copy` in place of `earlier`, and that it shows no more. */
export function reportSuccessor(
  trace: Trace | undefined,
  earlier: object,
  copy: object,
  origin: Origin | undefined,
): void {
  const [traced, taken] = [trace?.origins.get(earlier), trace?.removed.get(earlier)];
  if (origin) handedOut.set(copy, origin);
  if (traced) trace?.origins.set(copy, traced);
  if (taken) trace?.removed.set(copy, taken);
}

/** The properties of `whole` that `part` lacks, or `undefined` if there are none. */
export function difference(whole: Fields, part: Fields): Fields | undefined {
  let lacking: Fields | undefined;
  for (const name of Object.keys(whole)) {
    const value = get(whole, name);
    if (!Object.hasOwn(part, name) && typeof value !== 'function')
      put((lacking ??= {}), name, value);
  }
  return lacking;
}
