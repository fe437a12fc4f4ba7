import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { declaredFor } from '../decorators/declarations.js';
import { wasSeen } from './visit.js';

function labelOf(context: ExecutionContext): string {
  return `${context.getClass().name}.${context.getHandler().name}`;
}

export function unsupported(context: ExecutionContext): Error {
  return new Error(
    `${labelOf(context)} is denied: Bylaw guards only HTTP routes, and this is a ` +
      `${context.getType()} handler. Mark it @Public and check it with the enforcer.`,
  );
}

/** Stands on a handler itself, and denies it wherever the global guard did not run. */
export const backstopGuard: CanActivate = {
  canActivate(context) {
    if (wasSeen(context)) return true;
    if (declaredFor(context.getClass(), context.getHandler().name).status === 'public') return true;
    if (context.getType() !== 'http') throw unsupported(context);
    throw new Error(
      `${labelOf(context)} has @Enforce or @Statements, but the app does not import BylawModule.`,
    );
  },
};
