// Nest finds a handler on the prototype, but runs what the instance has under its name, and reads
// the guards and interceptors from that. `this.show = this.show.bind(this)` has none of them.
import { currentMethodOf, type Method } from './base/handlers.js';
import { hasOriginal } from './base/marks.js';
import { instancesOf, singletonOf } from './base/nest-private.js';
import { isObject, propertyOf } from './base/objects.js';
import { copyIdentity, requestIndexOf, wrapMethod } from './http/method-wrapper.js';
import type { AppPlan } from './plan/types.js';

/** Copies each route's metadata to the bound function that replaces it on the instance. */
export function adoptBoundRoutes({ routes }: AppPlan): void {
  for (const plan of routes) {
    const instance = singletonOf(plan.module, plan.type);
    if (instance) adopt(instance, plan.name, currentMethodOf(plan));
    else adoptWhenBound(currentMethodOf(plan));
  }
}

/**
 * The same for resolvers and message handlers, which Nest can read before any hook has run. So this
 * runs while instances are still being made, and only a handler that is bound can be told for sure.
 */
export function adoptBoundCalls({ calls }: AppPlan): void {
  for (const { module, type, name, method } of calls) {
    adoptWhenBound(method);
    for (const instance of instancesOf(module, type)) {
      const given = propertyOf(instance, name);
      if (typeof given === 'function' && given.name === `bound ${method.name}`) {
        adopt(instance, name, method);
      }
    }
  }
}

/** If the function cannot be replaced, `BylawGuard` does not know it, and refuses its requests. */
function adopt(instance: unknown, name: string, method: Method): void {
  const given = isObject(instance) && Object.hasOwn(instance, name) && instance[name];
  // A tracing library has copied the metadata already, and may have added to it.
  if (typeof given !== 'function' || hasOriginal(given)) return;
  const forward: Method = function (...args) {
    return (given as Method).apply(this, args);
  };
  // The constructor bound the method before Bylaw wrapped it, so this needs a wrapper of its own.
  const index = requestIndexOf(method);
  const substitute = index === undefined ? forward : wrapMethod(forward, index, method);
  Reflect.defineProperty(instance as object, name, { value: copyIdentity(method, substitute) });
}

/** For an instance that is yet to be made, as a request-scoped one is for each request. */
function adoptWhenBound(method: Method): void {
  Reflect.defineProperty(method, 'bind', {
    configurable: true,
    value(this: Method, ...args: [unknown]): Method {
      return copyIdentity(this, Function.prototype.bind.apply(this, args) as Method);
    },
  });
}
