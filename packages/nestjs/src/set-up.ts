import type { Enforcer } from '@bylaw/core';
import type { Pipeline } from '@bylaw/core/http';
import { logger as nestLogger } from './base/logger.js';
import { markOriginal } from './base/marks.js';
import type { NestModule } from './base/nest-private.js';
import type { BylawRequest, GuardOptions, Transport } from './base/options.js';
import { resolverWrite } from './graphql/call.js';
import { resolverSteps } from './graphql/steps.js';
import { createRoutePipeline } from './http/pipeline.js';
import type { RouteTable } from './http/routes.js';
import { annotateRoutes } from './http/swagger.js';
import { loadExceptions, messageSteps } from './messages/steps.js';
import { planApp } from './plan/app.js';
import { warnOfDenied } from './plan/warnings.js';
import { installCall, installGuards } from './runtime/install.js';
import { createExecutor, type Executors } from './runtime/invocation.js';
import {
  accessOfCalls,
  callContextOf,
  callCredentialsOf,
  createCallPipeline,
} from './runtime/requests.js';

/** Plans the app, and hands each plan to its transport. HTTP's part ends in `installRoutes`. */
export async function setUp(
  options: GuardOptions<BylawRequest>,
  enforcer: Enforcer,
  modules: readonly NestModule[],
): Promise<RouteTable> {
  const { credentials, context, anonymous, challenge, strict, logger = nestLogger } = options;
  const shared = { enforcer, anonymous, strict, logger };
  const routePipeline = createRoutePipeline({ ...shared, credentials, context, challenge });
  const callCredentials = callCredentialsOf(options);
  const pipelineOf = (transport: Transport): Pipeline<BylawRequest> =>
    createCallPipeline(shared, transport, callCredentials, callContextOf(options, transport));
  const callPipelines = {
    graphql: pipelineOf('graphql'),
    ws: pipelineOf('ws'),
    rpc: pipelineOf('rpc'),
  };
  const accessOf = accessOfCalls(enforcer, callCredentials, callContextOf(options, 'graphql'));
  const app = planApp({ options, modules, routePipeline, callPipelines, resolverWrite });

  for (const { method } of [...app.routes, ...app.calls]) markOriginal(method);
  for (const { kind, method } of app.routes) if (kind === 'guarded') installGuards(method);
  annotateRoutes(app.routes);
  const executors: Executors = new Map();
  for (const plan of app.calls) {
    const isResolver = plan.transport === 'graphql';
    const steps = isResolver ? resolverSteps(plan, enforcer, accessOf) : messageSteps(plan);
    installCall(createExecutor(plan, steps), executors);
  }
  await loadExceptions(app.calls);
  warnOfDenied(app, logger);
  return { ...app, executors };
}
