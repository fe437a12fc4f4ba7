import type { Logger } from '@bylaw/core';
import type { ApplicationConfig } from '@nestjs/core';
import { currentMethodOf } from '../base/handlers.js';
import * as nest from '../base/nest-private.js';
import { isFieldOfParent } from './handler.js';
import { declares, fieldNameOf } from './properties.js';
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

/** A closed resource neither sends nor takes a name that it does not list. */
export function warnOfUnlistedNames(app: AppPlan, logger: Logger): void {
  const fields = labelsWhere(app, (plan) => {
    const [name, owner] = [fieldNameOf(plan), plan.declared.servedByClass?.resource];
    return name !== undefined && owner?.closed === true && !declares(owner, name);
  });
  if (fields) {
    logger.warn(
      `These field resolvers always give null, since their resource is closed and does not list them: ${fields}. ` +
        'Add each name to "core", or to "relations" if it gives objects of a resource.',
    );
  }
  const writers = labelsWhere(app, takesUnlistedKey);
  if (!writers) return;
  logger.warn(
    `These handlers take a key of the body that their closed resource does not list, so a write that has it gets 400: ${writers}. ` +
      'Say where the resource is with "bodyAt", or give a handler that takes no write "mode: false".',
  );
}

function takesUnlistedKey(plan: HandlerPlan): boolean {
  const resource = plan.declared.served?.resource;
  if (plan.kind !== 'guarded' || !resource?.closed || plan.actions.length === 0) return false;
  const { mode, list, bodyAt } = plan.options;
  const { onClass, onMethod } = plan.declared;
  const hasOwnBody = [...onClass, ...onMethod].some(({ options }) => options.body);
  const writes = mode ?? ['POST', 'PUT', 'PATCH'].includes(nest.verbOf(plan) ?? 'POST');
  if (!writes || list || bodyAt || hasOwnBody) return false;
  const keys = new Set(plan.bodyParameters.map(({ data }) => data || undefined));
  // A handler's only key is taken for a wrapper.
  return keys.size > 1 && [...keys].some((key) => key !== undefined && !declares(resource, key));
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
