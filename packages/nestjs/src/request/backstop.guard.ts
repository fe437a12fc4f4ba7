import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { isPublic } from '../decorators/is-public.js';
import { own } from '../routes/mark.js';
import { GUARDS, listAt } from '../routes/nest-metadata.js';
import { wasSeen } from './visit.js';

const LAST = Symbol.for('@bylaw/nestjs/last');

function labelOf(context: ExecutionContext): string {
  return `${context.getClass().name}.${context.getHandler().name}`;
}

export function undecided(context: ExecutionContext): Error {
  return new Error(
    `${labelOf(context)} is denied: this is a ${context.getType()} handler that BylawModule has ` +
      'no decision for. A resolver or a message handler needs @Enforce or @Public. ' +
      'Mark any other kind @Public, and check it with the enforcer.',
  );
}

/** Whether this is a call whose method has the guards that will decide it. */
export function isDecidedLater(context: ExecutionContext): boolean {
  return (
    context.getType() !== 'http' &&
    listAt(GUARDS, context.getHandler()).some((guard) => LAST in guard)
  );
}

/** Stands on a handler itself, and denies it wherever no decision will be made. */
export const backstopGuard: CanActivate = {
  canActivate(context) {
    const isHttp = context.getType() === 'http';
    if ((isHttp && wasSeen(context)) || isDecidedLater(context) || isPublic(context)) return true;
    if (!isHttp) throw undecided(context);
    throw new Error(
      `${labelOf(context)} has @Enforce or @Statements, but the app does not import BylawModule.`,
    );
  },
};

/** Follows `CallGuard`, which Nest leaves out without a word if it finds no instance of it. */
export const lastCallGuard = own({
  [LAST]: true,
  canActivate(context: ExecutionContext): boolean {
    if (context.getType() === 'http' || wasSeen(context) || isPublic(context)) return true;
    throw undecided(context);
  },
});
