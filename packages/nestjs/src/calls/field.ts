import type { Enforcer, Resource } from '@bylaw/core';
import type { NestInterceptor } from '@nestjs/common';
import { concatMap, of } from 'rxjs';
import { isObject, type Fields } from '../response/shape.js';
import { own } from '../routes/mark.js';
import type { CallCredentials } from './build.js';
import type { Call, Info } from './call.js';
import { readerOf, type Reader } from './reader.js';

const READER = Symbol.for('@bylaw/nestjs/reader');

type Noted = Info & { [READER]?: Reader };

export function noteReader(info: Noted, reader: Reader): void {
  info[READER] = reader;
}

/** Reads a field's parent as the resource that the resolver's class serves. */
export function parentReader(
  resource: Resource,
  enforcer: Enforcer,
  credentials: CallCredentials,
): (call: Call) => Reader {
  return (call) => {
    const stored = call.parent as Fields;
    const read = async (fields: Fields): Promise<Fields> => {
      const access = call.bylaw?.access ?? enforcer.for((await credentials(call)) || {});
      // The target has what a spread would miss, such as a core property behind a getter.
      const target = resource.target(stored);
      const facts = Object.fromEntries(resource.core.map((name) => [name, target[name]]));
      return access.readAsync(resource, { ...stored, ...facts, ...fields });
    };
    return { read, stored, core: resource.core, nested: [resource.meta, resource.parent?.at] };
  };
}

/** A field is a property of its parent, so its resolver does not run if the name is unreadable. */
export const fieldInterceptor = own<NestInterceptor>({
  async intercept(context, next) {
    const args = context.getArgs<unknown[]>();
    const info = args.at(-1) as Noted;
    // With three arguments it resolves a reference, and no field.
    const reader = args.length > 3 ? (readerOf(args[0]) ?? info[READER]) : undefined;
    if (!reader) return next.handle();
    const name = info.fieldName;
    if (reader.nested.includes(name)) {
      const strip = async (value: unknown): Promise<unknown> =>
        (await reader.read({ [name]: value }))[name];
      return next.handle().pipe(concatMap(strip));
    }
    return (await isReadable(reader, name)) ? next.handle() : of(null);
  },
});

async function isReadable({ read, core, nested: [meta] }: Reader, name: string): Promise<boolean> {
  if (core.includes(name)) return true;
  if (!Object.hasOwn(await read({ [name]: true }), name)) return false;
  if (meta === undefined) return true;
  // A resolver can lift a meta property out of the key that holds them.
  const inner = (await read({ [meta]: { [name]: true } }))[meta];
  return isObject(inner) && Object.hasOwn(inner, name);
}
