import type { ApplicationConfig } from '@nestjs/core';
import { CallGuard } from '../calls/call.guard.js';
import { fieldInterceptor } from '../calls/field.js';
import { PropertyFilterInterceptor } from '../property-filter.interceptor.js';
import { backstopGuard, lastCallGuard } from '../request/backstop.guard.js';
import { bodyPipe } from '../request/body.pipe.js';
import { decisionGuard } from '../request/decision.guard.js';
import { checkpoint, type Neighbour } from '../response/checkpoint.interceptor.js';
import { handlerInterceptor } from '../response/handler.interceptor.js';
import { adoptBoundHandlers } from './bound.js';
import { isOwn } from './mark.js';
import { GUARDS, INTERCEPTORS, PARAMETER, ROUTE_ARGUMENTS } from './nest-metadata.js';
import { listAt, parametersOf, type Handler } from './nest-metadata.js';
import type { Entry } from './table.js';
import { installWrapper, slotOf } from './wrap.js';

// Nest runs global enhancers, then a controller's, then a method's, and has no way to ask for a
// place. So the lists are rewritten before Nest reads them. They belong to classes, which several
// apps in one process can share: whatever goes in holds no state, and a rewrite can be repeated.

/** Makes the decision the last guard. */
export function arrangeGuards({ method }: Handler): void {
  Reflect.defineMetadata(GUARDS, [...foreign(listAt(GUARDS, method)), decisionGuard], method);
}

/** Global guards do not reach every gateway and microservice, so all of this goes on the method. */
export function arrangeCall(handler: Handler, isField: boolean): void {
  const { method } = handler;
  const guards = listAt(GUARDS, method).filter((one) => one !== CallGuard && one !== lastCallGuard);
  Reflect.defineMetadata(GUARDS, [...guards, CallGuard, lastCallGuard], method);
  arrangeInterceptors(handler, isField ? [fieldInterceptor] : []);
}

export function denyCall({ method }: Handler): void {
  const guards = new Set([...listAt(GUARDS, method), backstopGuard]);
  Reflect.defineMetadata(GUARDS, [...guards], method);
}

/** Comes once the global interceptors are known. Bylaw adds none to a route that has none. */
export function arrangeResponses(entries: readonly Entry[], config: ApplicationConfig): void {
  const hasGlobal = arrangeGlobalInterceptors(config);
  for (const { handler: declared, route, call } of entries) {
    if (call || route === 'denied') continue;
    // It may have been wrapped since the table was built.
    const method = (declared.type.prototype as Record<string, object>)[declared.name] as object;
    const handler = { ...declared, method };
    const local = [handler.type, method].flatMap((holder) => listAt(INTERCEPTORS, holder));
    const isBare = !hasGlobal && local.length === 0 && installWrapper(handler);
    if (route !== 'open') route.bare = isBare;
    if (isBare) continue;
    arrangeInterceptors(handler, []);
    arrangePipes(handler);
  }
  adoptBoundHandlers(entries);
}

/** Makes the filter the last interceptor, and puts a checkpoint before each of the app's. */
function arrangeInterceptors({ type, method }: Handler, first: readonly object[]): void {
  Reflect.defineMetadata(INTERCEPTORS, withCheckpoints(listAt(INTERCEPTORS, type)), type);
  const interceptors = [...first, ...withCheckpoints(listAt(INTERCEPTORS, method))];
  Reflect.defineMetadata(INTERCEPTORS, [...interceptors, handlerInterceptor], method);
}

/** Makes the check the last pipe. */
function arrangePipes(handler: Handler): void {
  // An override inherits the parameter that the wrapper of the method beneath it takes.
  const isWrapped = slotOf(handler.method) !== undefined;
  const taken = Object.entries(parametersOf(handler)).filter(([, one]) => isWrapped || !isOwn(one));
  const parameters = taken.map(([key, parameter]) => {
    if (!key.startsWith(PARAMETER.body)) return [key, parameter];
    return [key, { ...parameter, pipes: [...foreign(parameter.pipes ?? []), bodyPipe] }];
  });
  const { type, name } = handler;
  Reflect.defineMetadata(ROUTE_ARGUMENTS, Object.fromEntries(parameters), type, name);
}

/** Tells whether the app has any. */
function arrangeGlobalInterceptors(config: ApplicationConfig): boolean {
  const live: object[] = config.getGlobalInterceptors();
  const arranged = withCheckpoints(live);
  // Request-scoped ones run after these, from a list that takes no instances.
  if (config.getGlobalRequestInterceptors().length > 0) {
    arranged.push(new PropertyFilterInterceptor());
  }
  live.splice(0, live.length, ...arranged);
  return arranged.length > 0;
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
