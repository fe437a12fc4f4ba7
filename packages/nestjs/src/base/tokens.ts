// Registered symbols, because one app can load both the ESM and the CommonJS copy of this package.

/**
 * Injects the module's enforcer.
 *
 * @example
 * constructor(@Inject(BYLAW_ENFORCER) private readonly enforcer: Enforcer) {}
 */
export const BYLAW_ENFORCER = Symbol.for('@bylaw/nestjs/enforcer');
export const OPTIONS = Symbol.for('@bylaw/nestjs/options');
export const ROUTES = Symbol.for('@bylaw/nestjs/routes');
/** Nest injects its `ApplicationConfig`, but this finds it from outside a provider. */
export const CONFIG = Symbol.for('@bylaw/nestjs/config');
