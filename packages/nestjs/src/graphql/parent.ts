// A field is a property of its parent, whether a resolver gives it or the parent holds it.
import type { Resource } from '@bylaw/core';
import type { Caller } from '@bylaw/core/internal';
import { after, mapInTurn, originOf, originOfStored } from '@bylaw/core/internal/http';
import type { MaybePromise, Origin } from '@bylaw/core/internal/http';
import { isObject } from '../base/objects.js';
import { looksInto } from '../plan/properties.js';
import type { AccessOfCall } from '../runtime/requests.js';
import type { Info, ResolverCall } from './call.js';

/** The object that a field belongs to: one of a resource, or a part of one, such as an address. */
export interface Parent {
  /** What it is taken for. Each has to allow a name, and `undefined` stands for a part. */
  readonly resources: readonly (Resource | undefined)[];
  /** A function, since it may have to ask who is calling. */
  readonly origin: () => MaybePromise<Origin>;
}

const PARENT = Symbol.for('@bylaw/nestjs/parent');

type NotedInfo = Info & { [PARENT]?: Parent | undefined };

/**
 * A parent that was redacted is read by the same rights, also after a serializer. It is held to
 * `served`, the resource of the resolver's class, in any case: a redaction may have guessed wrong.
 */
export function noteParent(
  call: ResolverCall,
  root: unknown,
  served: Resource | undefined,
  accessOf: AccessOfCall,
): void {
  const found = originOf(root);
  const origin = found && (found.resource ?? found.isPart) ? found : undefined;
  const stored = origin?.source ?? call.parent;
  const info = call.info as NotedInfo;
  if (origin && (!served || served === origin.resource)) {
    info[PARENT] = { resources: [origin.resource], origin: () => origin };
  } else if (served && stored) {
    let made: MaybePromise<Origin> | undefined;
    const make = (): MaybePromise<Origin> =>
      after(call.bylaw?.access ?? accessOf(call), (access) =>
        originOfStored(served, stored, access as Caller, origin),
      );
    const resources = origin ? [served, origin.resource] : [served];
    info[PARENT] = { resources, origin: () => (made ??= make()) };
  }
}

export function parentOf(info: unknown): Parent | undefined {
  return (info as NotedInfo)[PARENT];
}

/** Whether the parent's redaction has something to say about the value of the field. */
export function givesProperty({ info }: ResolverCall): boolean {
  const { resources = [] } = parentOf(info) ?? {};
  return resources.some((resource) => !resource || looksInto(resource, info.fieldName));
}

export function isReadable({ resources, origin }: Parent, name: string): MaybePromise<boolean> {
  const answers = mapInTurn(resources, (resource) => isReadableAs(resource, origin, name));
  return after(answers, (all) => all.every(Boolean));
}

function isReadableAs(
  resource: Resource | undefined,
  origin: Parent['origin'],
  name: string,
): MaybePromise<boolean> {
  const { core = [], properties = {}, meta } = resource ?? {};
  const isCore = core.includes(name);
  if (name === meta || (isCore && !Object.hasOwn(properties, name))) return true;
  return after(origin(), (found) =>
    after(found.readable([name]), (readable) => {
      const isDeclared = isCore || (resource && looksInto(resource, name));
      if (readable.length === 0 || meta === undefined || isDeclared) return readable.length > 0;
      // A resolver can lift a meta property out of the key that holds them.
      const left = found.redact(meta, { [name]: true });
      return after(left, (fields) => isObject(fields) && Object.hasOwn(fields, name));
    }),
  );
}
