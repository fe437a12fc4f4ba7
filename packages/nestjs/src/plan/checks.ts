// Each of these stops the start where a handler would run without its guards, or could never answer.
import type { RouteOptions } from '@bylaw/core/http';
import type { Type } from '@nestjs/common';
import { handlersOf, type Handler } from '../base/handlers.js';
import { originalOf } from '../base/marks.js';
import * as nest from '../base/nest-private.js';
import { isObject, propertyOf } from '../base/objects.js';
import { hasGuard, methodLevels, readDeclared } from './declarations.js';
import { fieldNameOf } from './properties.js';
import type { AppPlan, PlanSubject } from './types.js';

/** Nest runs no guard on a service's method, a gateway's hook or a controller's helper. */
export function checkUnreachable(handler: Handler, isController: boolean): void {
  const { type, name, label } = handler;
  // An override that is no route removes the route, so the guard that it inherits does no harm.
  if (isController && (nest.isRoute(handler) || !hasGuard(methodLevels(type, name)[0]))) return;
  const { onMethod, statements } = readDeclared(type, name);
  if (onMethod.length > 0) {
    throw new TypeError(
      `${label}: @Enforce works only on a route, a resolver or a message handler.`,
    );
  }
  if (statements) {
    throw new TypeError(`${label}: @Statements works only on a controller's HTTP routes.`);
  }
}

/** Finds the calls that a factory or a value provides, and those that an instance has replaced. */
export function checkInstances(app: AppPlan, modules: readonly nest.NestModule[]): void {
  const planned = new Set([...app.routes, ...app.calls].map(({ type }) => type));
  for (const instance of modules.flatMap((module) => nest.instancesOf(module)).filter(isObject)) {
    const type = (Object.getPrototypeOf(instance) as object | null)?.constructor as Type;
    if (typeof type !== 'function' || !type.prototype) continue;
    const calls = handlersOf(type).filter((one) => nest.callEndpointsOf(one).length > 0);
    for (const { name, label, method } of calls) {
      if (app.statusOf(type, name) === 'open') continue;
      if (!planned.has(type)) {
        throw new TypeError(
          `${label} cannot be guarded, since a factory or a value provides it. Provide its class.`,
        );
      }
      if (originalOf(propertyOf(instance, name) as object) !== originalOf(method)) {
        throw new TypeError(`${label} has lost its decorators. Do not replace a handler.`);
      }
    }
  }
}

export function checkFieldEnhancers(app: AppPlan, modules: readonly nest.NestModule[]): void {
  const resolvers = app.calls.filter(({ transport }) => transport === 'graphql');
  // Even an open field could give back a property that was redacted from its parent.
  const hasResource = resolvers.some(({ declared }) => declared.served);
  const field = resolvers.find(
    ({ operation, kind }) => operation === 'FIELD' && (hasResource || kind !== 'open'),
  );
  if (!field) return;
  for (const enhancers of modules.map(nest.fieldEnhancersOf)) {
    if (!enhancers || ['guards', 'interceptors'].every((one) => enhancers.includes(one))) continue;
    throw new TypeError(
      `${field.label}: Nest would run this field resolver unchecked. Give GraphQLModule ` +
        `"fieldResolverEnhancers: ['guards', 'interceptors']".`,
    );
  }
}

/** A relation is an object or a list, so a connection under its name would be taken for an item. */
export function checkFieldEnvelope(
  subject: PlanSubject,
  { at, list }: Pick<RouteOptions<unknown>, 'at' | 'list'>,
): void {
  const [name, owner] = [fieldNameOf(subject), subject.declared.servedByClass?.resource];
  const envelope = at ?? (list === true ? undefined : list?.at);
  if (!envelope || !name || !owner || !Object.hasOwn(owner.relations, name)) return;
  throw new TypeError(
    `${subject.label}: "${name}" is a relation of the ${owner.name}, so it has no envelope. Give ` +
      'the field another name, and list that in "core".',
  );
}
