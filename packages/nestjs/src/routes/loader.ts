import type { Type } from '@nestjs/common';
import { ContextIdFactory, ModuleRef, type ModulesContainer } from '@nestjs/core';
import type { Served } from '../decorators/declarations.js';
import type { Loader } from '../options.js';

export type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;

function isClass(load: NonNullable<Served['load']>): load is Type<Loader> {
  const prototype = load.prototype as object | undefined;
  // An instance can get `load` as a field, which the prototype does not show.
  return prototype !== undefined && ('load' in prototype || /^class\b/.test(String(load)));
}

/** Turns the `load` of a `@Resource` into a function. `modules` are searched in order. */
export function loaderOf(
  load: Served['load'],
  modules: readonly NestModule[],
  label: string,
): Loader['load'] | undefined {
  if (load === undefined || !isClass(load)) return load;
  const host = modules.find((module) => module.providers.has(load));
  const provider = host?.providers.get(load);
  if (!host || !provider) {
    throw new TypeError(`${label}: add its loader, ${load.name}, to the providers of a module.`);
  }

  return async (request) => {
    const moduleRef = host.getProviderByKey<ModuleRef>(ModuleRef).instance;
    if (provider.isDependencyTreeStatic() && !provider.isTransient) {
      return moduleRef.get(load).load(request);
    }
    // A request-scoped controller has made the context already, and shares its instances.
    const contextId = ContextIdFactory.getByRequest(request);
    const durable = provider.isDependencyTreeDurable() && contextId.getParent !== undefined;
    moduleRef.registerRequestByContextId(durable ? contextId.payload : request, contextId);
    return (await moduleRef.resolve(load, contextId)).load(request);
  };
}
