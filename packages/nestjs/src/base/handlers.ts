import type { Type } from '@nestjs/common';
import { MetadataScanner } from '@nestjs/core';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** One method of one class. Subclasses can share the function. */
export interface Handler {
  readonly type: Type;
  readonly name: string;
  readonly method: Method;
  /** Such as `SubjectsController.remove`. */
  readonly label: string;
}

export function handlersOf(type: Type): Handler[] {
  return new MetadataScanner().getAllMethodNames(type.prototype as object).map((name) => {
    return { type, name, method: currentMethodOf({ type, name }), label: `${type.name}.${name}` };
  });
}

/** Differs from a handler's `method` once Bylaw or a tracing library has wrapped that. */
export function currentMethodOf({ type, name }: Pick<Handler, 'type' | 'name'>): Method {
  return Reflect.get(type.prototype as object, name) as Method;
}
