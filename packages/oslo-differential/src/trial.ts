import { createEnforcer, PolicyError } from '@bylaw/core';
import type { Enforcer, EnforcerOptions } from '@bylaw/core';

export interface Question {
  readonly action: string;
  readonly credentials: object;
  readonly target: object;
}

/** One policy and what is asked of it, in the form that both sides take. */
export interface Trial {
  readonly options: EnforcerOptions & { readonly rules: string };
  readonly questions: readonly Question[];
}

export const CONTENT_TYPES = ['application/x-www-form-urlencoded', 'application/json'] as const;

/** The driver needs every one of these. */
export const BASE_OPTIONS = {
  defaults: [],
  defaultRule: 'default',
  enforceScope: true,
  enforceNewDefaults: true,
  remote: { contentType: CONTENT_TYPES[0] },
} as const;

/** Bylaw's enforcer for a trial, or `undefined` if it refuses the policy. */
export function enforcerFor({ options }: Trial): Enforcer | undefined {
  const ignore = (): void => undefined;
  try {
    return createEnforcer({ ...options, compat: 'oslo', logger: { warn: ignore, error: ignore } });
  } catch (error) {
    if (error instanceof PolicyError) return undefined;
    throw error;
  }
}
