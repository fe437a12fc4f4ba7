import type { Credentials, Enforcer } from '@bylaw/core';
import { createPipeline, type Awaitable, type Binding } from '@bylaw/core/http';
import type { Type } from '@nestjs/common';
import { declaredFor, type Declared } from '../decorators/declarations.js';
import type { BylawRequest, GuardOptions, Transport } from '../options.js';
import { arrangeCall, denyCall } from '../routes/arrange.js';
import { loaderOf, type NestModule } from '../routes/loader.js';
import { markMethod } from '../routes/mark.js';
import { bodyParametersOf, type Handler } from '../routes/nest-metadata.js';
import { joinStack } from '../routes/stack.js';
import type { Entry, GuardedRoute } from '../routes/table.js';
import { CallGuard, type CallEntry } from './call.guard.js';
import { writeOf, type Call } from './call.js';
import { parentReader } from './field.js';
import type { CallKind } from './kind.js';

type Refusal = new (body: object) => Error;

export interface CallRoute extends CallKind {
  readonly enforcer: Enforcer;
  /** The exception that the transport shows to a client. GraphQL shows those of HTTP. */
  Refusal?: Refusal | undefined;
}

interface Calls {
  add(handler: Handler, kind: CallKind, module: NestModule): Entry;
  /** Imports the package of each transport that has a guarded handler, and no other. */
  loadRefusals(): Promise<void>;
}

const REFUSALS: Record<Transport, () => Awaitable<Refusal | undefined>> = {
  graphql: () => undefined,
  ws: async () => (await import('@nestjs/websockets')).WsException,
  rpc: async () => (await import('@nestjs/microservices')).RpcException,
};

/** Binds resolvers and message handlers to the pipeline that routes use. */
export function buildCalls(
  options: GuardOptions<BylawRequest>,
  enforcer: Enforcer,
  http: Binding<BylawRequest>,
  modules: readonly NestModule[],
): Calls {
  const { anonymous, strict, logger } = options;
  const credentials = credentialsOf(options, http);
  const pipeline = createPipeline<BylawRequest>(
    { enforcer, anonymous, strict, logger },
    {
      credentials: (call) => credentials(call as Call),
      message: () => ({ headers: {} }),
      path: (call) => call.url,
      params: (call) => call.params,
      body: (call) => call.body,
    },
  );
  const known = new Map<Type, CallEntry[]>();
  const guard = new CallGuard(known);
  const guarded: CallRoute[] = [];

  function build(
    declared: Declared,
    handler: Handler,
    kind: CallKind,
    module: NestModule,
  ): GuardedRoute {
    const { served } = declared;
    const { label } = handler;
    const resource = served?.resource;
    const { actions, options: given } = joinStack(declared, label, anonymous);
    const mayWrite = ['MUTATION', 'MESSAGE', 'EVENT'].includes(kind.method);
    if (resource && mayWrite && !given.list && given.mode === undefined) {
      throw new TypeError(
        `${label}: nothing tells whether this writes a ${resource.name}. Give its @Enforce a ` +
          `"mode": 'create', 'merge', 'replace', 'patch', or false if it takes no write.`,
      );
    }
    const isAboutParent = kind.method === 'FIELD' && served === declared.servedByClass;
    const write =
      resource && given.mode && ((call: BylawRequest) => writeOf(call as Call, resource));
    const route = {
      actions,
      resource,
      label,
      options: {
        ...given,
        mode: given.mode ?? false,
        body: given.body ?? (write || undefined),
        target:
          given.target ??
          (isAboutParent ? (call: BylawRequest) => (call as Call).parent : undefined),
      },
    };
    const load = loaderOf(served?.load, [module, ...modules], label);
    const call = { ...kind, enforcer };
    guarded.push(call);
    // GraphQL's schema says which argument is the write.
    const parameters = given.body || kind.transport === 'graphql' ? [] : bodyParametersOf(handler);
    const bodyKeys = parameters.map(({ data }) => data || undefined);
    const gate = pipeline.route({ ...route, load, bodyKeys });
    return {
      ...route,
      call,
      pipeline: gate,
      descriptions: [gate.describe()],
      result: 'body',
      takesBody: false,
      bodyParameters: [],
      reshapedAt: 0,
    };
  }

  function routeOf(
    declared: Declared,
    handler: Handler,
    kind: CallKind,
    module: NestModule,
  ): Entry['route'] {
    if (declared.status === 'public') return 'open';
    if (declared.status === 'unguarded') return options.unguarded === 'allow' ? 'open' : 'denied';
    // Statements are about paths, which a call does not have.
    return declared.statements ? 'denied' : build(declared, handler, kind, module);
  }

  return {
    add(handler, kind, module) {
      const { type, name } = handler;
      const declared = declaredFor(type, name);
      const route = routeOf(declared, handler, kind, module);
      const isField = kind.method === 'FIELD';
      if (route === 'denied') denyCall(handler);
      else if (route !== 'open' || isField) arrangeCall(handler, isField);

      // Nest looks for a guard's instance in the module of the handler, which is this app's alone.
      // It replaces the empty one that Nest makes if an earlier app has put the class on a method.
      module.addInjectable({ provide: CallGuard, useValue: guard }, 'guard');
      const owner = isField ? declared.servedByClass?.resource : undefined;
      const reader = owner && parentReader(owner, enforcer, credentials);
      const entry = { method: markMethod(handler.method), kind, route, reader };
      known.set(type, [...(known.get(type) ?? []), entry]);
      return { handler, module, route, call: kind };
    },
    async loadRefusals() {
      for (const call of guarded) call.Refusal = await REFUSALS[call.transport]();
    },
  };
}

export type CallCredentials = (call: Call) => Awaitable<Credentials | null | undefined>;

function credentialsOf(
  options: GuardOptions<BylawRequest>,
  http: Binding<BylawRequest>,
): CallCredentials {
  const { credentials, callCredentials = {} } = options;
  const isValid = ([name, ask]: [string, unknown]): boolean =>
    Object.hasOwn(REFUSALS, name) && (ask === undefined || typeof ask === 'function');
  if (typeof callCredentials !== 'object' || !Object.entries(callCredentials).every(isValid)) {
    throw new TypeError('BylawModule: callCredentials takes the functions graphql, ws and rpc.');
  }
  return (call) => {
    const ask = callCredentials[call.transport];
    if (ask) return ask(call);
    if (call.http)
      return credentials ? credentials(call.http) : (http.credentials(call.http) as Credentials);
    // An app that works out its credentials has not said that a `user` will do as it is.
    return credentials ? undefined : (call.user as Credentials | undefined);
  };
}
