import { after, attempt } from '@bylaw/core/internal/http';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { FROM_BYLAW, markFromBylaw } from '../base/marks.js';
import * as nest from '../base/nest-private.js';
import { isPublic } from '../plan/declarations.js';
import { rethrow } from './exceptions.js';
import {
  findExecutor,
  handlerName,
  isGuarded,
  recordOf,
  startInvocation,
  type Executors,
} from './invocation.js';

const CALL_GUARD = Symbol.for('@bylaw/nestjs/call-guard');

/** Finds the plan of a call, as `BylawGuard` finds that of a route. */
export class CallGuard implements CanActivate {
  static readonly [FROM_BYLAW] = true;
  static readonly [CALL_GUARD] = true;

  constructor(private readonly executors: Executors = new Map()) {}

  canActivate(context: ExecutionContext): boolean {
    // The method is a route too.
    if (context.getType() === 'http') return true;
    const executor = findExecutor(this.executors, context);
    if (!executor || executor.plan.kind === 'denied') throw noDecisionError(context);
    startInvocation(executor, context);
    return true;
  }
}

/** The last guard of a guarded handler: authentication is over, and no interceptor has run. */
export const decisionGuard = markFromBylaw<CanActivate>({
  canActivate(context) {
    const record = recordOf(context);
    // Nest silently skips `CallGuard` if it finds no instance of it.
    if (!record && context.getType() !== 'http' && !isPublic(context))
      throw noDecisionError(context);
    const invocation = record?.invocation;
    // The handler is open, though it may share its method with one that is not.
    if (!isGuarded(invocation)) return true;
    const { plan, executor, request } = invocation;
    const decide = (): boolean | Promise<boolean> =>
      after(plan.admit(request), (admission) => {
        invocation.admission = admission;
        request.bylaw = admission.state;
        executor.onAdmitted?.(invocation);
        return true;
      });
    return attempt(decide, (error) => rethrow(error, context));
  },
});

/** `@Enforce` and `@Statements` put this on a handler, to deny it wherever nothing will decide. */
export const backstopGuard: CanActivate = {
  canActivate(context) {
    const isHttp = context.getType() === 'http';
    if ((isHttp && recordOf(context)) || isDecidedLater(context) || isPublic(context)) return true;
    if (!isHttp) throw noDecisionError(context);
    throw new Error(
      `${handlerName(context)} has @Enforce or @Statements, but the app does not import BylawModule.`,
    );
  },
};

/** Whether this is a call whose method has the guards that will decide it. */
export function isDecidedLater(context: ExecutionContext): boolean {
  if (context.getType() === 'http') return false;
  return nest.enhancersOf('guards', context.getHandler()).some((guard) => CALL_GUARD in guard);
}

export function noDecisionError(context: ExecutionContext): Error {
  return new Error(
    `${handlerName(context)} is denied: this is a ${context.getType()} handler that BylawModule has ` +
      'no decision for. A resolver or a message handler needs @Enforce or @Public. ' +
      'Mark any other kind @Public, and check it with the enforcer.',
  );
}
