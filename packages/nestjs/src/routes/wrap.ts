import { wrapHandler, type Method } from '../response/handler.wrapper.js';
import { isOwn, own } from './mark.js';
import { PARAMETER, parametersOf, ROUTE_ARGUMENTS, type Handler } from './nest-metadata.js';

const SLOT = Symbol.for('@bylaw/nestjs/slot');

/** Wraps a route's method, once, and has Nest hand it the request. `false` if it cannot. */
export function installWrapper(handler: Handler): boolean {
  const { type, name } = handler;
  const method = handler.method as Method & { [SLOT]?: number };
  const parameters = Object.entries(parametersOf(handler)).filter(([, one]) => !isOwn(one));
  const free = Math.max(0, ...parameters.map(([, { index }]) => index + 1));
  const slot = method[SLOT] ?? free;
  if (slot < free) return false;

  if (method[SLOT] === undefined) {
    const wrapper = own(Object.assign(wrapHandler(method, slot), { [SLOT]: slot }));
    Object.defineProperties(wrapper, {
      name: { value: method.name },
      length: { value: method.length },
    });
    for (const key of Reflect.getOwnMetadataKeys(method)) {
      Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, method), wrapper);
    }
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
