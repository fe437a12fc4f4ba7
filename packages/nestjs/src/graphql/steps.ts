import type { Enforcer } from '@bylaw/core';
import type { HandlerPlan } from '../plan/types.js';
import type { TransportSteps } from '../runtime/invocation.js';
import type { AccessOfCall } from '../runtime/requests.js';
import { readResolverCall } from './call.js';
import { fieldInterceptor, noteParent } from './field.interceptor.js';
import { redactResolved } from './result.js';
import { redactEvents } from './subscription.js';

export function resolverSteps(
  plan: HandlerPlan,
  enforcer: Enforcer,
  accessOf: AccessOfCall,
): TransportSteps {
  const isField = plan.operation === 'FIELD';
  const parentResource = isField ? plan.declared.servedByClass?.resource : undefined;
  return {
    read(context) {
      const call = readResolverCall(context, plan);
      if (parentResource) noteParent(call, parentResource, accessOf);
      return call;
    },
    interceptor: isField ? fieldInterceptor : undefined,
    redact:
      plan.operation === 'SUBSCRIPTION'
        ? (invocation, events) => redactEvents(invocation, events, enforcer)
        : redactResolved,
  };
}
