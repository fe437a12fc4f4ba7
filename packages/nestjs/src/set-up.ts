import type { Enforcer } from '@bylaw/core';
import { logger as nestLogger } from './base/logger.js';
import { markOriginal } from './base/marks.js';
import type { NestModule } from './base/nest-private.js';
import type { BylawRequest, GuardOptions } from './base/options.js';
import { resolverWrite } from './graphql/call.js';
import { resolverRunner } from './graphql/resolvers.js';
import { createRoutePipeline } from './http/pipeline.js';
import type { RouteTable } from './http/routes.js';
import { annotateRoutes } from './http/swagger.js';
import { loadExceptions, messageRunner } from './messages/handlers.js';
import { planApp } from './plan/app.js';
import { warnOfDenied } from './plan/warnings.js';
import { installCalls, installGuards } from './runtime/install.js';
import { callCredentialsOf, createCallPipeline } from './runtime/requests.js';

/** Plans the app, and hands each plan to its transport. HTTP's part ends in `installRoutes`. */
export async function setUp(
  options: GuardOptions<BylawRequest>,
  enforcer: Enforcer,
  modules: readonly NestModule[],
): Promise<RouteTable> {
  const { credentials, anonymous, challenge, strict, logger = nestLogger } = options;
  const shared = { enforcer, anonymous, strict, logger };
  const routePipeline = createRoutePipeline({ ...shared, credentials, challenge });
  const callCredentials = callCredentialsOf(options);
  const callPipeline = createCallPipeline(shared, callCredentials);
  const app = planApp({ options, modules, routePipeline, callPipeline, resolverWrite });

  for (const { method } of [...app.routes, ...app.calls]) markOriginal(method);
  for (const { kind, method } of app.routes) if (kind === 'guarded') installGuards(method);
  annotateRoutes(app.routes);
  installCalls(
    app.calls.map((plan) =>
      plan.transport === 'graphql'
        ? resolverRunner(plan, enforcer, callCredentials)
        : messageRunner(plan),
    ),
  );
  await loadExceptions(app.calls);
  warnOfDenied(app, logger);
  return { ...app, executors: new Map([...app.controllers].map((type) => [type, new Map()])) };
}
