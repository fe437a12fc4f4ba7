import type { Type } from '@nestjs/common';
import { declaredFor } from '../decorators/declarations.js';
import { isObject } from '../response/shape.js';
import type { NestModule } from '../routes/loader.js';
import { methodBehind } from '../routes/mark.js';
import { handlersOf } from '../routes/nest-metadata.js';
import type { RouteTable } from '../routes/table.js';
import { callsOf } from './kind.js';

/** Stops the start if Nest would run a call without its guards. Only instances can show that. */
export function checkCalls(table: RouteTable, modules: readonly NestModule[]): void {
  checkFieldEnhancers(table, modules);
  const known = new Set(table.entries.map(({ handler }) => handler.type));
  for (const module of modules) {
    for (const { instance } of [...module.controllers.values(), ...module.providers.values()]) {
      const type =
        isObject(instance) && (Object.getPrototypeOf(instance) as object | null)?.constructor;
      if (typeof type === 'function' && type.prototype) {
        checkInstance(instance as object, type as Type, known.has(type as Type), table);
      }
    }
  }
}

function checkInstance(instance: object, type: Type, isKnown: boolean, table: RouteTable): void {
  for (const handler of handlersOf(type).filter((one) => callsOf(one).length > 0)) {
    const { name, label, method } = handler;
    const { status } = declaredFor(type, name);
    if (status === 'public' || (status === 'unguarded' && table.allowUnguarded)) continue;
    if (!isKnown) {
      throw new TypeError(
        `${label} cannot be guarded, since a factory or a value provides it. Provide its class.`,
      );
    }
    if (methodBehind(Reflect.get(instance, name) as object) !== methodBehind(method)) {
      throw new TypeError(`${label} has lost its decorators. Do not replace a handler.`);
    }
  }
}

function checkFieldEnhancers({ entries }: RouteTable, modules: readonly NestModule[]): void {
  const resolvers = entries.filter(({ call }) => call?.transport === 'graphql');
  // Even an open field could give back a property that was filtered out of its parent.
  const hasResource = resolvers.some(
    ({ handler }) => declaredFor(handler.type, handler.name).served,
  );
  const field = resolvers.find(
    ({ call, route }) => call?.method === 'FIELD' && (hasResource || route !== 'open'),
  );
  if (!field) return;
  for (const module of modules) {
    const options = module.providers.get('GqlModuleOptions')?.instance as
      { fieldResolverEnhancers?: readonly string[] } | undefined;
    const enhancers = options?.fieldResolverEnhancers ?? [];
    if (!options || (enhancers.includes('guards') && enhancers.includes('interceptors'))) continue;
    throw new TypeError(
      `${field.handler.label}: Nest would run this field resolver unchecked. Give GraphQLModule ` +
        `"fieldResolverEnhancers: ['guards', 'interceptors']".`,
    );
  }
}
