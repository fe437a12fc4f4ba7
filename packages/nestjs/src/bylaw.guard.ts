import { useDictionaryMode } from '@bylaw/core/internal/http';
import { ForbiddenException, Inject, Injectable } from '@nestjs/common';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { requestOf } from './base/nest-private.js';
import { ROUTES } from './base/tokens.js';
import { adoptBoundCalls } from './bound-handlers.js';
import type { RouteTable } from './http/routes.js';
import { isDecidedLater, noDecisionError } from './runtime/guards.js';
import { findExecutor, handlerName, startInvocation } from './runtime/invocation.js';

/**
 * Denies handlers that are not guarded, and finds the plan of those that are. The decision itself
 * comes after every other guard, so the place of this one does not matter. `BylawModule` installs
 * it for the whole app.
 */
@Injectable()
export class BylawGuard implements CanActivate {
  /** @internal */
  constructor(@Inject(ROUTES) private readonly routes: RouteTable) {
    // Nest makes a global guard before it reads any handler, also in a microservice or hybrid app.
    adoptBoundCalls(routes);
  }

  canActivate(context: ExecutionContext): boolean {
    if (context.getType() !== 'http' || !this.routes.controllers.has(context.getClass())) {
      const status = this.routes.statusOf(context.getClass(), context.getHandler().name);
      if (status === 'open' || (status === 'enforced' && isDecidedLater(context))) return true;
      throw noDecisionError(context);
    }

    const executor = findExecutor(this.routes.executors, context);
    if (!executor) {
      throw new Error(
        `${handlerName(context)} is not the method that the controller declares, so its decorators ` +
          'are lost. Do not replace a handler.',
      );
    }
    if (executor.plan.kind === 'denied') {
      throw new ForbiddenException('No policy covers this route.');
    }
    useDictionaryMode(requestOf(context));
    startInvocation(executor, context);
    return true;
  }
}
