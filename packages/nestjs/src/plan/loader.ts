import { after, fromApp } from '@bylaw/core/internal/http';
import type { Type } from '@nestjs/common';
import { findProvider, type NestModule } from '../base/nest-private.js';
import type { PlanSubject } from './types.js';

/** A loader of one object or of a collection. Its last argument is the request. */
type Load<Args extends unknown[], Found> = (...args: Args) => Found | PromiseLike<Found>;
type Provider = Type<{ load(...args: never[]): unknown }>;

function isClass(load: Load<never, unknown> | Provider): load is Provider {
  const prototype = load.prototype as object | undefined;
  // An instance can get `load` as a field, which the prototype does not show.
  return prototype !== undefined && ('load' in prototype || /^class\b/.test(String(load)));
}

/** Turns the `load` of a resource into a function. The handler's own module is searched first. */
export function loaderOf<Args extends unknown[], Found>(
  load: Load<Args, Found> | Provider | undefined,
  { module, label }: PlanSubject,
  modules: readonly NestModule[],
): Load<Args, Found> | undefined {
  if (load === undefined || !isClass(load)) return load;
  const instanceFor = findProvider(load, [module, ...modules]);
  if (!instanceFor) {
    throw new TypeError(`${label}: add its loader, ${load.name}, to the providers of a module.`);
  }
  return (...args) =>
    after(instanceFor(args.at(-1) as object), (instance) =>
      fromApp((instance as { load: Load<Args, Found> }).load(...args)),
    );
}
