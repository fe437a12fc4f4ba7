import type { Enforcer } from '@bylaw/core';
import { resolverArgumentsOf } from '../base/nest-private.js';
import type { HandlerPlan } from '../plan/types.js';
import { takeOutRelations } from '../runtime/call-writes.js';
import { isGuarded, type TransportSteps } from '../runtime/invocation.js';
import type { AccessOfCall } from '../runtime/requests.js';
import { readResolverCall, type ResolverCall } from './call.js';
import { fieldInterceptor } from './field.interceptor.js';
import { givesProperty, noteParent } from './parent.js';
import { redactProperty } from './property.js';
import { redactResolved } from './result.js';
import { redactEvents } from './subscription.js';

export function resolverSteps(
  plan: HandlerPlan,
  enforcer: Enforcer,
  accessOf: AccessOfCall,
): TransportSteps {
  const steps: TransportSteps = {
    read: (context) => readResolverCall(context, plan),
    onAdmitted: takeOutRelations,
    redact: redactResolved,
  };
  if (plan.operation === 'FIELD') return { ...steps, ...fieldSteps(plan, accessOf) };
  if (plan.operation !== 'SUBSCRIPTION') return steps;
  return {
    ...steps,
    redact: (invocation, events) =>
      isGuarded(invocation) ? redactEvents(invocation, events, enforcer) : events,
  };
}

function fieldSteps(plan: HandlerPlan, accessOf: AccessOfCall): TransportSteps {
  const served = plan.declared.servedByClass?.resource;
  return {
    read(context) {
      const call = readResolverCall(context, plan);
      const { root, isReference } = resolverArgumentsOf(context);
      if (!isReference) noteParent(call, root, served, accessOf);
      return call;
    },
    interceptor: fieldInterceptor,
    givesProperty: (call) => givesProperty(call as ResolverCall),
    redact: (invocation, value) =>
      (invocation.givesProperty ? redactProperty : redactResolved)(invocation, value),
  };
}
