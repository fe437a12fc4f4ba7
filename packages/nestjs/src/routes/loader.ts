import type { Type } from '@nestjs/common';
import { ContextIdFactory, ModuleRef, type ModulesContainer } from '@nestjs/core';

export type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;

/** A loader of either kind, whose last argument is the request. */
type Load<Args extends unknown[], Found> = (...args: Args) => Found | PromiseLike<Found>;
type Provider = Type<{ load(...args: never[]): unknown }>;

function isClass(load: Load<never, unknown> | Provider): load is Provider {
  const prototype = load.prototype as object | undefined;
  // An instance can get `load` as a field, which the prototype does not show.
  return prototype !== undefined && ('load' in prototype || /^class\b/.test(String(load)));
}

/** Turns the `load` of a resource into a function. `modules` are searched in order. */
export function loaderOf<Args extends unknown[], Found>(
  load: Load<Args, Found> | Provider | undefined,
  modules: readonly NestModule[],
  label: string,
): Load<Args, Found> | undefined {
  if (load === undefined || !isClass(load)) return load;
  const host = modules.find((module) => module.providers.has(load));
  const provider = host?.providers.get(load);
  if (!host || !provider) {
    throw new TypeError(`${label}: add its loader, ${load.name}, to the providers of a module.`);
  }

  const instanceFor = async (request: object): Promise<unknown> => {
    const moduleRef = host.getProviderByKey<ModuleRef>(ModuleRef).instance;
    if (provider.isDependencyTreeStatic() && !provider.isTransient) {
      return moduleRef.get(load);
    }
    // A request-scoped controller has made the context already, and shares its instances.
    const contextId = ContextIdFactory.getByRequest(request);
    const durable = provider.isDependencyTreeDurable() && contextId.getParent !== undefined;
    moduleRef.registerRequestByContextId(durable ? contextId.payload : request, contextId);
    return moduleRef.resolve(load, contextId);
  };
  return async (...args) => {
    const instance = (await instanceFor(args.at(-1) as object)) as { load: Load<Args, Found> };
    return instance.load(...args);
  };
}
