import { get, put, type Fields } from '../base/fields.js';
import type { Resource } from '../resources/types.js';
import { after } from '../base/wait.js';

/** How one filter treats properties that turn up on an object later, as a getter's value does. */
export interface Judge {
  /** Present if the object was taken for a resource. */
  readonly resource?: Resource | undefined;
  /** Those of the names that the caller may see on the object. */
  readable(names: readonly string[]): readonly string[] | Promise<readonly string[]>;
  /** What the caller may see of a value, under a name that is readable. It may be a promise. */
  redact(name: string, value: unknown): unknown;
}

/** The app's object behind a copy. It judges as every filter that the object has passed. */
export class Origin implements Judge {
  constructor(
    readonly source: object,
    /** What `JSON.stringify` would have gone on with. */
    readonly json: unknown,
    /** By the filter, so that one which meets an object twice counts once. */
    readonly judges: ReadonlyMap<object, Judge>,
  ) {}

  get resource(): Resource | undefined {
    for (const { resource } of this.judges.values()) if (resource) return resource;
    return undefined;
  }

  readable(names: readonly string[]): readonly string[] | Promise<readonly string[]> {
    let left: readonly string[] | Promise<readonly string[]> = names;
    for (const judge of this.judges.values()) left = after(left, (some) => judge.readable(some));
    return left;
  }

  redact(name: string, value: unknown): unknown {
    let left = value;
    for (const judge of this.judges.values()) left = after(left, (one) => judge.redact(name, one));
    return left;
  }
}

/** A body once it is filtered, with what the filters did to it. */
export interface Redaction {
  readonly value: unknown;
  /** The properties that were taken out, by the copy that lacks them. */
  readonly removed: Map<object, Fields>;
  /** By each copy, and by each instance of a class that was looked at and needed none. */
  readonly origins: Map<object, Origin>;
}

/** Where filters report. They do so only if they are given one, which a plain response never needs. */
export type Trace = Omit<Redaction, 'value'>;

export interface Report {
  readonly source: object;
  readonly json: unknown;
  /** Whatever stands for the filter. */
  readonly by: object;
  readonly judge: Judge;
  readonly removed?: Fields | undefined;
}

/** Reports a copy. If its source is the copy of an earlier filter, it inherits what that reported. */
export function reportCopy(trace: Trace, copy: object, report: Report): void {
  const { source, json, by, judge, removed } = report;
  const earlier = trace.origins.get(source);
  const judges = new Map(earlier?.judges);
  if (!judges.get(by)?.resource) judges.set(by, judge);
  const origin = earlier ?? { source, json };
  trace.origins.set(copy, new Origin(origin.source, origin.json, judges));
  const before = trace.removed.get(source);
  if (before ?? removed) trace.removed.set(copy, { ...before, ...removed });
}

/** Reports that `copy` stands where `earlier` stood, and shows no more than that. */
export function reportSuccessor({ origins, removed }: Trace, earlier: object, copy: object): void {
  const [origin, taken] = [origins.get(earlier), removed.get(earlier)];
  if (origin) origins.set(copy, origin);
  if (taken) removed.set(copy, taken);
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
