// Nest runs global enhancers, then a controller's, then a method's, and has no way to ask for a
// place. So the lists are rewritten before Nest reads them. They belong to classes, which several
// apps in one process can share: whatever goes in holds no state, and a rewrite can be repeated.
import type { ApplicationConfig } from '@nestjs/core';
import { isFromBylaw, originalOf } from '../base/marks.js';
import * as nest from '../base/nest-private.js';
import { backstopGuard, CallGuard, decisionGuard } from './guards.js';
import type { Executor, Executors } from './invocation.js';
import { checkpointBefore, handlerInterceptor } from './property-filter.interceptor.js';
import { PropertyFilterInterceptor } from './property-filter.interceptor.js';

export function withoutBylaw(enhancers: readonly object[]): object[] {
  return enhancers.filter((enhancer) => enhancer && !isFromBylaw(enhancer));
}

/** Makes the decision the last guard. */
export function installGuards(method: object, ...before: object[]): void {
  const guards = withoutBylaw(nest.enhancersOf('guards', method));
  nest.setEnhancers('guards', method, [...guards, ...before, decisionGuard]);
}

/** Global guards do not reach every gateway and microservice, so all of this goes on the method. */
export function installCall(executor: Executor, executors: Executors): void {
  const { type, method, module, kind } = executor.plan;
  executors.set(originalOf(method), [...(executors.get(originalOf(method)) ?? []), executor]);
  // Apps can share the method, so it names only the class. The module is this app's alone.
  nest.provideGuard(module, new CallGuard(executors));
  if (kind === 'denied') {
    const guards = new Set([...nest.enhancersOf('guards', method), backstopGuard]);
    nest.setEnhancers('guards', method, [...guards]);
  } else if (kind === 'guarded' || executor.interceptor) {
    installGuards(method, CallGuard);
    installInterceptors(type, method, executor.interceptor);
  }
}

function withCheckpoints(interceptors: readonly object[]): object[] {
  return withoutBylaw(interceptors).flatMap((one) => [checkpointBefore(one), one]);
}

/** Makes redaction the last interceptor, and puts a checkpoint before each of the app's. */
export function installInterceptors(type: object, method: object, first?: object): void {
  nest.setEnhancers('interceptors', type, withCheckpoints(nest.enhancersOf('interceptors', type)));
  const all = [...withCheckpoints(nest.enhancersOf('interceptors', method)), handlerInterceptor];
  nest.setEnhancers('interceptors', method, first ? [first, ...all] : all);
}

/** Puts a checkpoint before each global interceptor, and tells whether the app has any. */
export function installGlobalCheckpoints(config: ApplicationConfig): boolean {
  const live = nest.globalInterceptorsOf(config);
  const all = withCheckpoints(live);
  // Nothing can be put between the request-scoped ones, so they share one checkpoint.
  if (nest.scopedInterceptorsOf(config).length > 0) all.push(new PropertyFilterInterceptor());
  live.splice(0, live.length, ...all);
  return all.length > 0;
}
