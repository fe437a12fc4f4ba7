import type { Logger } from '@bylaw/core';
import type { Type } from '@nestjs/common';
import type { ApplicationConfig } from '@nestjs/core';
import { INTERCEPTORS, listAt, verbOf } from '../routes/nest-metadata.js';
import type { Entry } from '../routes/table.js';

/** Where `@CacheKey` leaves its text or its function. */
const CACHE_KEY = 'cache_module:cache_key';

/**
 * Nest's cache has one entry for a URL, whoever asks. The filter hides properties of a hit, but
 * cannot tell that it is another caller's record or page.
 */
export function warnOfSharedCaches(
  entries: readonly Entry[],
  config: ApplicationConfig,
  logger: Logger,
): void {
  const scoped = config.getGlobalRequestInterceptors().map((one): unknown => one.instance);
  const hasGlobal = [...config.getGlobalInterceptors(), ...scoped].some(isPlainCache);
  const labels = entries
    .filter(({ route }) => route !== 'open' && route !== 'denied')
    .filter(
      (entry) => hasSharedKey(entry) && (hasGlobal || interceptorsOf(entry).some(isPlainCache)),
    )
    .map(({ handler }) => handler.label);
  if (labels.length === 0) return;
  logger.warn(
    'CacheInterceptor gives every caller the result that it stored for the first, on these ' +
      `guarded handlers: ${[...new Set(labels)].join(', ')}. Where a result depends on who asks, ` +
      "as GET /me or a filtered list does, that is another caller's data. Extend CacheInterceptor " +
      'with a trackBy that adds request.bylaw.credentials to the key.',
  );
}

/** Whether the plain cache stores the handler's result under a key that cannot name the caller. */
function hasSharedKey({ handler, call }: Entry): boolean {
  const key: unknown = Reflect.getMetadata(CACHE_KEY, handler.method);
  if (key) return typeof key !== 'function';
  return !call && (verbOf(handler) ?? 'GET') === 'GET';
}

/** As instances, since a subclass may set `trackBy` as a property, and a test may replace a class. */
function interceptorsOf({ handler: { type, name }, module }: Entry): unknown[] {
  // The method may have been wrapped since the table was built.
  const method = (type.prototype as Record<string, object>)[name] as object;
  return [...listAt(INTERCEPTORS, type), ...listAt(INTERCEPTORS, method)].map((one): unknown =>
    typeof one === 'function' ? module.injectables.get(one as Type)?.instance : one,
  );
}

/** By its name and methods, so that `@nestjs/cache-manager` does not have to be installed. */
function isPlainCache(interceptor: unknown): boolean {
  let holder = interceptor as object | null | undefined;
  while (holder && !Object.hasOwn(holder, 'trackBy')) {
    holder = Object.getPrototypeOf(holder) as object | null;
  }
  return (
    holder?.constructor.name === 'CacheInterceptor' &&
    Object.hasOwn(holder, 'isRequestCacheable') &&
    Object.getPrototypeOf(holder) === Object.prototype
  );
}
