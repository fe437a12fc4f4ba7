// Nest runs global enhancers, then a controller's, then a method's, and has no way to ask for a
// place. So the lists are rewritten before Nest reads them. They belong to classes, which several
// apps in one process can share: whatever goes in holds no state, and a rewrite can be repeated.
import type { ApplicationConfig } from '@nestjs/core';
import { isFromBylaw, originalOf } from '../base/marks.js';
import * as nest from '../base/nest-private.js';
import { backstopGuard, CallGuard, decisionGuard, type CallRunner } from './guards.js';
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
export function installCalls(runners: readonly CallRunner[]): void {
  const byMethod = new Map<object, CallRunner[]>();
  const guard = new CallGuard(byMethod);
  for (const runner of runners) {
    const { type, method, module, kind } = runner.plan;
    const original = originalOf(method);
    byMethod.set(original, [...(byMethod.get(original) ?? []), runner]);
    // Apps can share the method, so it names only the class. The module is this app's alone.
    nest.provideGuard(module, guard);
    if (kind === 'denied') {
      const guards = new Set([...nest.enhancersOf('guards', method), backstopGuard]);
      nest.setEnhancers('guards', method, [...guards]);
    } else if (kind === 'guarded' || runner.interceptors.length > 0) {
      installGuards(method, CallGuard);
      installInterceptors(type, method, runner.interceptors);
    }
  }
}

function withCheckpoints(interceptors: readonly object[]): object[] {
  return withoutBylaw(interceptors).flatMap((one) => [checkpointBefore(one), one]);
}

/** Makes redaction the last interceptor, and puts a checkpoint before each of the app's. */
export function installInterceptors(type: object, method: object, first: object[] = []): void {
  const on = (holder: object): object[] =>
    withCheckpoints(nest.enhancersOf('interceptors', holder));
  nest.setEnhancers('interceptors', type, on(type));
  nest.setEnhancers('interceptors', method, [...first, ...on(method), handlerInterceptor]);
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
