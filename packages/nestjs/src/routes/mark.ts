/** Marks the guards, interceptors and pipes that this package places, in either of its copies. */
export const OWN = Symbol.for('@bylaw/nestjs/own');

const METHOD = 'bylaw:method';

/** Tracing libraries wrap a handler and copy its metadata, which then leads back to the method. */
export function markMethod(method: object): object {
  // An app that started earlier knows a wrapped method by what it was.
  if (isOwn(method)) return methodBehind(method);
  Reflect.defineMetadata(METHOD, method, method);
  return method;
}

export function methodBehind(handler: object): object {
  return (Reflect.getMetadata(METHOD, handler) ?? handler) as object;
}

/** Whether a function is a route's method, or has been given the metadata of one. */
export function hasIdentity(handler: object): boolean {
  return Reflect.hasOwnMetadata(METHOD, handler);
}

export function own<T extends object>(enhancer: T): T {
  return Object.defineProperty(enhancer, OWN, { value: true });
}

/** Takes a class or an instance, as Nest does. An app's subclass is the app's own. */
export function isOwn(enhancer: object): boolean {
  return Object.hasOwn(enhancer, OWN) || Object.hasOwn(enhancer.constructor ?? Object, OWN);
}
