import { wrapHandler, type Method } from '../response/handler.wrapper.js';
import { isOwn, own } from './mark.js';
import { PARAMETER, parametersOf, ROUTE_ARGUMENTS, type Handler } from './nest-metadata.js';

const SLOT = Symbol.for('@bylaw/nestjs/slot');

/** The argument in which a wrapper takes the request, if `method` is one. */
export function slotOf(method: object): number | undefined {
  return Reflect.get(method, SLOT) as number | undefined;
}

/** Gives a function the name, the properties and the metadata of the method that it runs for. */
export function standIn(substitute: Method, method: Method): Method {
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

/** Wraps a route's method, once, and has Nest hand it the request. `false` if it cannot. */
export function installWrapper(handler: Handler): boolean {
  const { type, name } = handler;
  const method = handler.method as Method;
  const parameters = Object.entries(parametersOf(handler)).filter(([, one]) => !isOwn(one));
  const free = Math.max(0, ...parameters.map(([, { index }]) => index + 1));
  const taken = slotOf(method);
  const slot = taken ?? free;
  if (slot < free) return false;

  if (taken === undefined) {
    const wrapper = own(Object.assign(wrapHandler(method, slot), { [SLOT]: slot }));
    standIn(wrapper, method);
    // In its own place: Nest registers a subclass's methods first, and order decides a match.
    let holder = type.prototype as object;
    while (!Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder) as object;
    if (!Reflect.defineProperty(holder, name, { value: wrapper })) return false;
  }
  // As `@Req()`, which no pipe is shown.
  parameters.push([PARAMETER.request + String(slot), own({ index: slot, pipes: [] })]);
  Reflect.defineMetadata(ROUTE_ARGUMENTS, Object.fromEntries(parameters), type, name);
  return true;
}
