import { ForbiddenException, Inject, Injectable } from '@nestjs/common';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { declaredFor } from './decorators/declarations.js';
import { isDecidedLater, undecided } from './request/backstop.guard.js';
import { openVisit } from './request/visit.js';
import { adoptBoundCalls } from './routes/bound.js';
import { methodBehind } from './routes/mark.js';
import type { RouteTable } from './routes/table.js';
import { ROUTES } from './tokens.js';

/**
 * Denies handlers that are not guarded, and books the decision for those that are. The decision
 * itself comes after every other guard, so the place of this one does not matter. `BylawModule`
 * installs it for the whole app.
 */
@Injectable()
export class BylawGuard implements CanActivate {
  /** @internal */
  constructor(@Inject(ROUTES) private readonly routes: RouteTable) {
    // Nest makes a global guard before it reads any handler, be the app a microservice or hybrid.
    adoptBoundCalls(routes.entries);
  }

  canActivate(context: ExecutionContext): boolean {
    const handlers = this.routes.controllers.get(context.getClass());
    if (context.getType() !== 'http' || !handlers) {
      const { status } = declaredFor(context.getClass(), context.getHandler().name);
      if (status === 'public' || (status === 'unguarded' && this.routes.allowUnguarded))
        return true;
      if (status === 'enforced' && isDecidedLater(context)) return true;
      throw undecided(context);
    }

    const route = handlers.get(methodBehind(context.getHandler()));
    if (route === undefined) {
      throw new Error(
        `${context.getClass().name}.${context.getHandler().name} is not the method that the ` +
          'controller declares, so its decorators are lost. Do not replace a handler.',
      );
    }
    if (route === 'denied') throw new ForbiddenException('No policy covers this route.');
    openVisit(context, route === 'open' ? undefined : route);
    return true;
  }
}
