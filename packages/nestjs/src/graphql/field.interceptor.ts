import type { Resource } from '@bylaw/core';
import { after, fromApp, originOf, type MaybePromise } from '@bylaw/core/internal/http';
import type { NestInterceptor } from '@nestjs/common';
import { concatMap, of } from 'rxjs';
import { markFromBylaw } from '../base/marks.js';
import { resolverArgumentsOf } from '../base/nest-private.js';
import { isObject, type Fields } from '../base/objects.js';
import type { AccessOfCall } from '../runtime/requests.js';
import { toObservable } from '../runtime/streams.js';
import type { Info, ResolverCall } from './call.js';

/** The object that a field belongs to. */
interface Parent {
  readonly resource: Resource;
  /** What the caller could read of `{ [name]: value }`, if the parent had that property. */
  readonly read: (name: string, value: unknown) => MaybePromise<Fields>;
}

const PARENT = Symbol.for('@bylaw/nestjs/parent');

type NotedInfo = Info & { [PARENT]?: Parent };

/** Notes the parent as the resource of the resolver's class, in case nothing has redacted it. */
export function noteParent(call: ResolverCall, resource: Resource, accessOf: AccessOfCall): void {
  const stored = call.parent;
  if (!stored) return;
  let own: ReturnType<AccessOfCall> | undefined;
  const read: Parent['read'] = async (name, value) => {
    const access = call.bylaw?.access ?? (await (own ??= accessOf(call)));
    // The target has what a spread would miss, such as a core property behind a getter.
    const target = resource.target(stored);
    const core = Object.fromEntries(resource.core.map((key) => [key, target[key]]));
    return access.readAsync(resource, { ...stored, ...core, [name]: value });
  };
  (call.info as NotedInfo)[PARENT] = { resource, read };
}

/** A parent that was redacted is read by the same rights, also after a serializer. */
function redactedParent(copy: unknown): Parent | undefined {
  const origin = originOf(copy);
  const resource = origin?.resource;
  if (!origin || !resource) return undefined;
  const read: Parent['read'] = (name, value) =>
    after(origin.readable([name]), (readable) =>
      readable.length === 0
        ? {}
        : after(fromApp(origin.redact(name, value)), (left): Fields => ({ [name]: left })),
    );
  return { resource, read };
}

/** A field is a property of its parent, so its resolver does not run if the name is unreadable. */
export const fieldInterceptor = markFromBylaw<NestInterceptor>({
  intercept(context, next) {
    const { root, info, isReference } = resolverArgumentsOf(context);
    const parent = isReference ? undefined : (redactedParent(root) ?? (info as NotedInfo)[PARENT]);
    if (!parent) return next.handle();
    const name = (info as Info).fieldName;
    // These two hold properties that have protections of their own.
    if (name === parent.resource.meta || name === parent.resource.parent?.at) {
      const redact = (value: unknown): unknown =>
        after(parent.read(name, value), (fields) => fields[name]);
      return next.handle().pipe(concatMap((value) => toObservable(redact(value))));
    }
    return after(isReadable(parent, name), (may) => (may ? next.handle() : of(null)));
  },
});

function isReadable({ resource, read }: Parent, name: string): MaybePromise<boolean> {
  const { core, meta } = resource;
  if (core.includes(name)) return true;
  const hasName = (fields: unknown): boolean => isObject(fields) && Object.hasOwn(fields, name);
  return after(read(name, true), (fields) => {
    if (!hasName(fields) || meta === undefined) return hasName(fields);
    // A resolver can lift a meta property out of the key that holds them.
    return after(read(meta, { [name]: true }), (outer) => hasName(outer[meta]));
  });
}
