import type { ApplicationConfig } from '@nestjs/core';
import { PropertyFilterInterceptor } from '../property-filter.interceptor.js';
import { backstopGuard } from '../request/backstop.guard.js';
import { bodyPipe } from '../request/body.pipe.js';
import { decisionGuard } from '../request/decision.guard.js';
import { checkpoint, type Neighbour } from '../response/checkpoint.interceptor.js';
import { handlerInterceptor } from '../response/handler.interceptor.js';
import { isOwn } from './mark.js';
import { GUARDS, INTERCEPTORS, PARAMETER, ROUTE_ARGUMENTS } from './nest-metadata.js';
import { listAt, parametersOf, type Handler } from './nest-metadata.js';

// Nest runs global enhancers, then a controller's, then a method's, and has no way to ask for a
// place. So the lists are rewritten before Nest reads them. They belong to classes, which several
// apps in one process can share: whatever goes in holds no state, and a rewrite can be repeated.

/** Makes the decision the last guard, the filter the last interceptor and the check the last pipe. */
export function arrangeRoute(handler: Handler): void {
  const { type, name, method } = handler;
  Reflect.defineMetadata(GUARDS, [...foreign(listAt(GUARDS, method)), decisionGuard], method);
  Reflect.defineMetadata(INTERCEPTORS, withCheckpoints(listAt(INTERCEPTORS, type)), type);
  const interceptors = [...withCheckpoints(listAt(INTERCEPTORS, method)), handlerInterceptor];
  Reflect.defineMetadata(INTERCEPTORS, interceptors, method);

  const parameters = Object.entries(parametersOf(handler)).map(([key, parameter]) => {
    if (!key.startsWith(PARAMETER.body)) return [key, parameter];
    return [key, { ...parameter, pipes: [...foreign(parameter.pipes ?? []), bodyPipe] }];
  });
  Reflect.defineMetadata(ROUTE_ARGUMENTS, Object.fromEntries(parameters), type, name);
}

/** Global guards do not reach every gateway and microservice, so this one goes on the method. */
export function denyMessageHandler({ method }: Handler): void {
  const guards = new Set([...listAt(GUARDS, method), backstopGuard]);
  Reflect.defineMetadata(GUARDS, [...guards], method);
}

export function arrangeGlobalInterceptors(config: ApplicationConfig): void {
  const live: object[] = config.getGlobalInterceptors();
  const arranged = [new PropertyFilterInterceptor(), ...withCheckpoints(live)];
  // Request-scoped ones run after these, from a list that takes no instances.
  if (config.getGlobalRequestInterceptors().length > 0) arranged.push(checkpoint('other'));
  live.splice(0, live.length, ...arranged);
}

function foreign(enhancers: readonly object[]): object[] {
  return enhancers.filter((enhancer) => enhancer && !isOwn(enhancer));
}

function withCheckpoints(interceptors: readonly object[]): object[] {
  return foreign(interceptors).flatMap((one) => [checkpoint(neighbourOf(one)), one]);
}

/** By their methods, so that subclasses count and neither package has to be installed. */
function neighbourOf(interceptor: object): Neighbour {
  const shape = (typeof interceptor === 'function' ? interceptor.prototype : interceptor) as object;
  if ('transformToPlain' in shape) return 'serializer';
  return 'trackBy' in shape && 'isRequestCacheable' in shape ? 'cache' : 'other';
}
