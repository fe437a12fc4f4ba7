import type { Enforcer } from '@bylaw/core';
import type { HandlerPlan } from '../plan/types.js';
import type { CallRunner } from '../runtime/guards.js';
import { createExecutor, type Steps } from '../runtime/invocation.js';
import type { CallCredentials } from '../runtime/requests.js';
import { readResolverCall } from './call.js';
import { fieldInterceptor, noteParent } from './field.interceptor.js';
import { redactResolved } from './result.js';
import { redactEvents, type ResolverInvocation } from './subscription.js';

export function resolverRunner(
  plan: HandlerPlan,
  enforcer: Enforcer,
  credentials: CallCredentials,
): CallRunner {
  const redact: Steps['redact'] =
    plan.operation === 'SUBSCRIPTION'
      ? (invocation, events) => redactEvents(invocation, events, enforcer)
      : redactResolved;
  const executor = plan.kind === 'guarded' ? createExecutor(plan, { redact }) : undefined;
  const isField = plan.operation === 'FIELD';
  const parentResource = isField ? plan.declared.servedByClass?.resource : undefined;
  return {
    plan,
    interceptors: isField ? [fieldInterceptor] : [],
    start(context): ResolverInvocation | undefined {
      const request = readResolverCall(context, plan);
      if (parentResource) noteParent(request, parentResource, enforcer, credentials);
      return executor && { executor, context, request, depth: 0, version: enforcer.version };
    },
  };
}
