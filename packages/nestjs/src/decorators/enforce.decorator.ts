import type { RegisteredAction } from '@bylaw/core';
import type { RouteOptions } from '@bylaw/core/http';
import { applyDecorators, UseGuards } from '@nestjs/common';
import type { BylawRequest } from '../options.js';
import { backstopGuard } from '../request/backstop.guard.js';
import { declare } from './declarations.js';

/**
 * Lets a request in only if the policy allows the action. Several actions must all pass, whether
 * they are listed, stacked, or split between a controller and its method.
 *
 * @example
 * @Delete(':id')
 * @Enforce('delete_subject')
 * remove(@Target() subject: Subject) {}
 */
export function Enforce<Request = BylawRequest>(
  actions: RegisteredAction | readonly RegisteredAction[],
  options: RouteOptions<Request> = {},
): ClassDecorator & MethodDecorator {
  const list = [actions].flat();
  if (list.length === 0) throw new TypeError('@Enforce needs at least one action.');
  const enforcement = { actions: list, options: options as RouteOptions<BylawRequest> };
  return applyDecorators(declare({ enforcement }), UseGuards(backstopGuard));
}
