import { RequestMethod, type Type } from '@nestjs/common';
import { MetadataScanner } from '@nestjs/core';

// Nest's metadata keys, the same in 10, 11 and 12. No import path gives them in all three.
export const GUARDS = '__guards__';
export const INTERCEPTORS = '__interceptors__';
export const ROUTE_ARGUMENTS = '__routeArguments__';

/** How the key of a parameter starts, for each of Nest's own decorators. */
export const PARAMETER = { request: '0:', response: '1:', next: '2:', body: '3:' };

export interface Parameter {
  readonly index: number;
  /** The key that the decorator picks, if any. */
  readonly data?: string;
  readonly pipes?: readonly object[];
}

/** One method of one class. Subclasses can share the function. */
export interface Handler {
  readonly type: Type;
  readonly name: string;
  readonly method: object;
  readonly label: string;
}

export function listAt(key: string, holder: object): object[] {
  return ((Reflect.getMetadata(key, holder) ?? []) as object[]).filter(Boolean);
}

export function parametersOf({ type, name }: Handler): Record<string, Parameter> {
  return (Reflect.getMetadata(ROUTE_ARGUMENTS, type, name) ?? {}) as Record<string, Parameter>;
}

export function bodyParametersOf(handler: Handler): Parameter[] {
  return Object.entries(parametersOf(handler)).flatMap(([key, parameter]) =>
    key.startsWith(PARAMETER.body) ? [parameter] : [],
  );
}

export function takes(handler: Handler, kind: keyof typeof PARAMETER): boolean {
  return Object.keys(parametersOf(handler)).some((key) => key.startsWith(PARAMETER[kind]));
}

export function isRoute({ method }: Handler): boolean {
  return Reflect.hasMetadata('path', method);
}

export function verbOf({ method }: Handler): string | undefined {
  const verb = Reflect.getMetadata('method', method) as RequestMethod;
  return verb === RequestMethod.ALL ? undefined : RequestMethod[verb];
}

/** The path below any prefix, unless there are several. */
export function pathOf({ type, method }: Handler): string | undefined {
  const parts = [type, method].flatMap((holder): unknown => Reflect.getMetadata('path', holder));
  return parts.length === 2 ? `/${parts.join('/')}`.replace(/\/+/g, '/') : undefined;
}

/** What Nest does with the value that a handler returns. */
export function resultOf(handler: Handler): 'body' | 'view' | 'events' | 'unsent' {
  const { type, name, method } = handler;
  if (Reflect.hasMetadata('__renderTemplate__', method)) return 'view';
  if (Reflect.hasMetadata('__redirect__', method)) return 'unsent';
  if (Reflect.hasMetadata('__sse__', method)) return 'events';
  const answersItself = takes(handler, 'response') || takes(handler, 'next');
  const passthrough = Reflect.getMetadata('__responsePassthrough__', type, name) === true;
  return answersItself && !passthrough ? 'unsent' : 'body';
}

export function handlersOf(type: Type): Handler[] {
  const prototype = type.prototype as Record<string, object>;
  return new MetadataScanner().getAllMethodNames(prototype).map((name) => {
    return { type, name, method: prototype[name] as object, label: `${type.name}.${name}` };
  });
}
