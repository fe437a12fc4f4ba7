import type { Logger } from '@bylaw/core';
import type { ApplicationConfig } from '@nestjs/core';
import { currentMethodOf, type Handler } from '../base/handlers.js';
import { isFromBylaw, originalOf } from '../base/marks.js';
import * as nest from '../base/nest-private.js';
import type { AppPlan, HandlerPlan } from '../plan/types.js';
import { installGlobalCheckpoints, installInterceptors, withoutBylaw } from '../runtime/install.js';
import { createExecutor, type Executors, type TransportSteps } from '../runtime/invocation.js';
import { bodyPipe, noteCheckedBody, withCheckedBody } from './body.js';
import { installWrapper, requestIndexOf } from './method-wrapper.js';
import { hasSchema, interceptWrites, resultRedactor } from './response.js';

export interface RouteTable extends AppPlan {
  readonly executors: Executors;
}

/** Comes once the global interceptors are known. Bylaw adds none to a route that has none. */
export function installRoutes(table: RouteTable, config: ApplicationConfig, logger: Logger): void {
  const hasGlobal = installGlobalCheckpoints(config);
  for (const plan of table.routes) {
    const hasInterceptors = plan.kind !== 'denied' && installRedaction(plan, hasGlobal);
    const executor = createExecutor(plan, routeSteps(plan, hasInterceptors, logger));
    const original = originalOf(plan.method);
    // In front, so that a controller in two modules has the plan from the later one.
    table.executors.set(original, [executor, ...(table.executors.get(original) ?? [])]);
  }
}

/** Wraps the method if it can, and otherwise installs interceptors. Tells whether it took those. */
function installRedaction(plan: HandlerPlan, hasGlobal: boolean): boolean {
  const handler = { ...plan, method: currentMethodOf(plan) };
  const local = nest.enhancersOf('interceptors', plan.type, handler.method);
  if (!hasGlobal && local.length === 0 && installWrapper(handler)) return false;
  installInterceptors(plan.type, handler.method);
  installBodyPipe(handler);
  return true;
}

function installBodyPipe(handler: Handler): void {
  // An override that is not wrapped must not inherit the parameter of its base method's wrapper.
  const isWrapped = requestIndexOf(handler.method) !== undefined;
  const parameters = nest.parametersOf(handler).filter(([, one]) => isWrapped || !isFromBylaw(one));
  const piped = parameters.map(([key, one]): [string, nest.Parameter] => {
    if (!key.startsWith(nest.PARAMETER.body)) return [key, one];
    return [key, { ...one, pipes: [...withoutBylaw(one.pipes ?? []), bodyPipe] }];
  });
  nest.setParameters(handler, piped);
}

function routeSteps(plan: HandlerPlan, hasInterceptors: boolean, logger: Logger): TransportSteps {
  return {
    read: nest.requestOf,
    onAdmitted(invocation) {
      noteCheckedBody(invocation, hasInterceptors);
      interceptWrites(invocation);
    },
    around: withCheckedBody,
    redact: resultRedactor(plan, hasInterceptors),
    sendsWhole: (invocation) => plan.resultUse !== 'view' && !hasSchema(invocation),
    // After an error the response is whatever an exception filter sends, and not the result.
    onError: (invocation) => invocation.stopIntercepting && interceptWrites(invocation),
    logger,
  };
}
