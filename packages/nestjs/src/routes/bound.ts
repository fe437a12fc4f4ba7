import { wrapHandler, type Method } from '../response/handler.wrapper.js';
import { isObject } from '../response/shape.js';
import { hasIdentity, own } from './mark.js';
import type { Entry } from './table.js';
import { slotOf, standIn } from './wrap.js';

// Nest finds a route on the prototype, but runs what the instance has under its name, and reads the
// guards and interceptors from that. `this.show = this.show.bind(this)` has none of them.

/** Gives whatever a controller has in place of a route's method all that the method has. */
export function adoptBoundHandlers(entries: readonly Entry[]): void {
  for (const { handler, module, call } of entries) {
    if (call) continue;
    const { type, name } = handler;
    const method = (type.prototype as Record<string, Method>)[name] as Method;
    for (const wrapper of module.controllers.values()) {
      if (wrapper.metatype !== type) continue;
      if (wrapper.isDependencyTreeStatic()) adopt(wrapper.instance, name, method);
      else adoptWhenBound(method);
    }
  }
}

/**
 * The same for resolvers and message handlers, which Nest can read before any hook has run. So this
 * runs while instances are still being made, and only a handler that is bound can be told for sure.
 */
export function adoptBoundCalls(entries: readonly Entry[]): void {
  for (const { handler, module, call } of entries) {
    if (!call) continue;
    const { type, name } = handler;
    const method = handler.method as Method;
    adoptWhenBound(method);
    for (const { metatype, instance } of [
      ...module.controllers.values(),
      ...module.providers.values(),
    ]) {
      const given: unknown = metatype === type && isObject(instance) && instance[name];
      if (typeof given === 'function' && given.name === `bound ${method.name}`) {
        adopt(instance, name, method);
      }
    }
  }
}

/** If it cannot be replaced, `BylawGuard` does not know it, and refuses its requests. */
function adopt(instance: unknown, name: string, method: Method): void {
  const given: unknown = isObject(instance) && Object.hasOwn(instance, name) && instance[name];
  // A tracing library has copied the metadata already, and may have added to it.
  if (typeof given !== 'function' || hasIdentity(given)) return;
  Reflect.defineProperty(instance as object, name, { value: inPlaceOf(method, given as Method) });
}

/** For an instance that is yet to be made, as a request-scoped one is for each request. */
function adoptWhenBound(method: Method): void {
  Reflect.defineProperty(method, 'bind', {
    configurable: true,
    value(this: Method, ...args: [unknown]): Method {
      return standIn(Function.prototype.bind.apply(this, args) as Method, this);
    },
  });
}

function inPlaceOf(method: Method, given: Method): Method {
  const slot = slotOf(method);
  const forward: Method = function (...args) {
    return given.apply(this, args);
  };
  // The wrapper of the method is passed by, since the constructor ran before there was one.
  return standIn(slot === undefined ? forward : own(wrapHandler(forward, slot, method)), method);
}
