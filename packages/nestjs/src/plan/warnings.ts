import type { Logger } from '@bylaw/core';
import type { ApplicationConfig } from '@nestjs/core';
import { currentMethodOf } from '../base/handlers.js';
import * as nest from '../base/nest-private.js';
import { isFieldOfParent } from './handler.js';
import type { AppPlan, HandlerPlan } from './types.js';

function labelsWhere(app: AppPlan, test: (plan: HandlerPlan) => boolean): string {
  const plans = [...app.routes, ...app.calls].filter(test);
  return [...new Set(plans.map(({ label }) => label))].join(', ');
}

export function warnOfDenied(app: AppPlan, logger: Logger): void {
  const labels = labelsWhere(app, ({ kind }) => kind === 'denied');
  if (!labels) return;
  logger.warn(`These handlers are denied to everyone: ${labels}. Give each @Enforce or @Public.`);
}

/** Whoever opens one handler of a resource seldom means to send its protected properties too. */
export function warnOfPublicResources(app: AppPlan, logger: Logger): void {
  const labels = labelsWhere(app, (plan) => {
    const { status, served } = plan.declared;
    // The protections of its parent still apply to a public field.
    return status === 'public' && served !== undefined && !isFieldOfParent(plan);
  });
  if (!labels) return;
  logger.warn(
    'These handlers are @Public under a @Resource, so their bodies are not checked and their ' +
      `responses are not filtered: ${labels}. To let in callers without ` +
      'credentials and keep both, write @Enforce(action, { anonymous: true }). If a handler does ' +
      'not serve the resource, move it to a class without @Resource.',
  );
}

/**
 * Nest's cache has one entry for a URL, whoever asks. Bylaw redacts a hit, but cannot tell that it
 * is another caller's record or page.
 */
export function warnOfSharedCaches(app: AppPlan, config: ApplicationConfig, logger: Logger): void {
  const globals = [...nest.globalInterceptorsOf(config), ...nest.scopedInterceptorsOf(config)];
  const isCached = (plan: HandlerPlan): boolean => {
    const local = nest.enhancersOf('interceptors', plan.type, currentMethodOf(plan));
    // A subclass may set `trackBy` on its instance, and a test may replace a class.
    const instances = local.map((one) => nest.enhancerInstanceOf(plan.module, one));
    return hasSharedKey(plan) && [...globals, ...instances].some(nest.isDefaultCache);
  };
  const labels = labelsWhere(app, (plan) => plan.kind === 'guarded' && isCached(plan));
  if (!labels) return;
  logger.warn(
    'CacheInterceptor gives every caller the result that it stored for the first, on these ' +
      `guarded handlers: ${labels}. Where a result depends on who asks, ` +
      "as GET /me or a filtered list does, that is another caller's data. Extend CacheInterceptor " +
      'with a trackBy that adds request.bylaw.credentials to the key.',
  );
}

/** Whether Nest's cache would store the result under a key that cannot name the caller. */
function hasSharedKey(plan: HandlerPlan): boolean {
  const key = nest.cacheKeyOf(plan);
  if (key) return typeof key !== 'function';
  return plan.transport === 'http' && (nest.verbOf(plan) ?? 'GET') === 'GET';
}
