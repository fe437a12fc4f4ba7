import type { Type } from '@nestjs/common';
import { handlersOf } from '../base/handlers.js';
import * as nest from '../base/nest-private.js';
import { checkUnreachable } from './checks.js';
import { readDeclared, type Declared } from './declarations.js';
import { isOpen, planHandler } from './handler.js';
import type { AppPlan, HandlerPlan, PlanSettings, PlanSubject } from './types.js';

/** Plans every handler of the app, so that mistakes show at start-up. */
export function planApp(settings: PlanSettings): AppPlan {
  const { modules, options } = settings;
  const plan = (subject: Omit<PlanSubject, 'declared'>): HandlerPlan =>
    planHandler({ ...subject, declared: readDeclared(subject.type, subject.name) }, settings);

  const controllers = new Set(modules.flatMap((module) => nest.classesOf(module, 'controllers')));
  const routes = modules.flatMap((module) => {
    const handlers = nest.classesOf(module, 'controllers').flatMap(handlersOf).filter(nest.isRoute);
    return handlers.map((one) =>
      plan({ ...one, module, transport: 'http', resultUse: nest.resultUseOf(one) }),
    );
  });
  const calls = modules.flatMap((module) => {
    const types = new Set(nest.classesOf(module, 'controllers', 'providers'));
    return [...types].flatMap(handlersOf).flatMap((handler) => {
      const endpoints = nest.callEndpointsOf(handler);
      if (endpoints.length === 0) checkUnreachable(handler, controllers.has(handler.type));
      return endpoints.map((endpoint) => plan({ ...handler, ...endpoint, module }));
    });
  });

  const known = new WeakMap<Type, Map<string, Declared>>();
  const statusOf: AppPlan['statusOf'] = (type, name) => {
    const byName = known.get(type) ?? new Map<string, Declared>();
    if (!byName.has(name)) known.set(type, byName.set(name, readDeclared(type, name)));
    const declared = byName.get(name) as Declared;
    return isOpen(declared, options) ? 'open' : declared.status;
  };
  return { routes, calls, controllers, statusOf };
}
