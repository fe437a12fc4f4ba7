// Nest's first interceptor on a route costs more than all of Bylaw. So where the app has none,
// a wrapper of the method does the work of `handlerInterceptor`.
import { after, attempt, fromApp } from '@bylaw/core/internal/http';
import { catchError, isObservable } from 'rxjs';
import type { Handler, Method } from '../base/handlers.js';
import { isFromBylaw, markFromBylaw, originalOf } from '../base/marks.js';
import { PARAMETER, parametersOf, setParameters } from '../base/nest-private.js';
import { rethrow } from '../runtime/exceptions.js';
import { admissionOf, isGuarded, recordOn } from '../runtime/invocation.js';
import { redactEach } from '../runtime/property-filter.interceptor.js';
import { checkArguments } from './body.js';

const REQUEST_INDEX = Symbol.for('@bylaw/nestjs/request-index');

/** The extra argument in which a wrapper takes the request, if `method` is a wrapper. */
export function requestIndexOf(method: object): number | undefined {
  return Reflect.get(method, REQUEST_INDEX) as number | undefined;
}

/** Wraps a route's method, once, and has Nest hand it the request. `false` if it cannot. */
export function installWrapper(handler: Handler): boolean {
  const { type, name, method } = handler;
  const parameters = parametersOf(handler).filter(([, one]) => !isFromBylaw(one));
  const firstFree = Math.max(0, ...parameters.map(([, { index }]) => index + 1));
  const index = requestIndexOf(method) ?? firstFree;
  if (index < firstFree) return false;

  if (requestIndexOf(method) === undefined) {
    const wrapper = Object.assign(wrapMethod(method, index), { [REQUEST_INDEX]: index });
    copyIdentity(method, wrapper);
    // On the class that declares it: Nest registers a subclass's routes first, and order matters.
    let holder = type.prototype as object;
    while (!Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder) as object;
    if (!Reflect.defineProperty(holder, name, { value: wrapper })) return false;
  }
  // As `@Req()`, which no pipe is shown.
  parameters.push([PARAMETER.request + String(index), markFromBylaw({ index, pipes: [] })]);
  setParameters(handler, parameters);
  return true;
}

/** Gives `substitute` the name, the properties and the metadata of the method that it runs for. */
export function copyIdentity(method: Method, substitute: Method): Method {
  Object.defineProperties(substitute, {
    name: { value: method.name },
    length: { value: method.length },
  });
  // A guard of the app may read what its decorator has put on the function.
  Object.setPrototypeOf(substitute, method);
  for (const key of Reflect.getOwnMetadataKeys(method)) {
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, method), substitute);
  }
  return substitute;
}

/** @param declared The method that the controller declares, where `method` runs in its place. */
export function wrapMethod(method: Method, requestIndex: number, declared = method): Method {
  const original = originalOf(declared);
  return markFromBylaw<Method>(function (...args) {
    const record = args.length === requestIndex + 1 ? recordOn(args[requestIndex]) : undefined;
    const isFromNest = record && originalOf(record.context.getHandler()) === original;
    // The app's own code must get what the method gives.
    if (!isFromNest) return method.apply(this, args);
    args.pop();
    const { context, invocation } = record;
    if (invocation?.isIntercepted) return method.apply(this, args);
    // This throws if nothing has decided.
    if (invocation) admissionOf(invocation);

    const refuse = (error: unknown): never => rethrow(error, context);
    const finish = (value: unknown): unknown => {
      if (!invocation) return isObservable(value) ? value.pipe(catchError(refuse)) : value;
      if (isObservable(value)) return value.pipe(redactEach(invocation), catchError(refuse));
      return invocation.executor.redact(invocation, value);
    };
    const run = (): unknown => after(fromApp(method.apply(this, args)), finish);
    return attempt(
      () => after(isGuarded(invocation) && checkArguments(invocation, args), run),
      refuse,
    );
  });
}
