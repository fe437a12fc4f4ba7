import type { RouteEntry } from '@bylaw/core/http';
import { routeEntry } from '@bylaw/core/internal/http';
import type { INestApplicationContext } from '@nestjs/common';
import { ModulesContainer, type ApplicationConfig } from '@nestjs/core';
import { fullPathsOf, verbOf } from '../base/nest-private.js';
import type { Transport } from '../base/options.js';
import { CONFIG, ROUTES } from '../base/tokens.js';
import type { AppPlan } from './types.js';

/** Outside HTTP, `method` is the kind of handler and `path` its field or pattern. */
export interface HandlerEntry extends RouteEntry {
  readonly transport: 'http' | Transport;
  /** Such as `SubjectsController.remove`. */
  readonly handler: string;
  /** The versions that the route serves, where the path does not show them. */
  readonly versions?: readonly string[];
  /** Set if it is denied to everyone, for want of a guard. */
  readonly denied?: true;
}

/**
 * Lists the app's routes, resolvers and message handlers, and what guards each. Call it once the
 * global prefix and the versioning are set.
 *
 * @example
 * console.table(inventory(app));
 */
export function inventory(app: INestApplicationContext): HandlerEntry[] {
  const config = app.get<ApplicationConfig>(CONFIG);
  const container = app.get(ModulesContainer);
  const { routes, calls } = app.get<AppPlan>(ROUTES);
  return [...routes, ...calls].flatMap((plan) => {
    const method = plan.operation ?? verbOf(plan) ?? 'ALL';
    const route = plan.names ? undefined : fullPathsOf(plan, config, container);
    return (route?.paths ?? plan.names ?? []).map((path) => ({
      ...routeEntry(method, path, plan.kind === 'guarded' ? plan.descriptions : []),
      ...(plan.declared.status === 'public' && { guard: 'public' as const }),
      ...(plan.kind === 'denied' && { denied: true as const }),
      ...(route?.versions && { versions: route.versions }),
      transport: plan.transport,
      handler: plan.label,
    }));
  });
}
