// How a request or a call is read, as far as the transports have that in common.
import { Readable } from 'node:stream';
import type { Access, Credentials, Enforcer } from '@bylaw/core';
import type { AdapterOptions, Awaitable, Message, Pipeline } from '@bylaw/core/http';
import { pipelineFor, withFetchBodies } from '@bylaw/core/internal/http';
import { isObject, isObjectLiteral, propertyOf } from '../base/objects.js';
import type { BylawCall, BylawRequest, GuardOptions, Transport } from '../base/options.js';
import type { HandlerPlan } from '../plan/types.js';

export interface Call extends BylawCall {
  /** The request, if the call came as GraphQL over HTTP. */
  readonly http?: BylawRequest | undefined;
}

export type CallCredentials = (call: Call) => Awaitable<Credentials | null | undefined>;

export type CallContext = AdapterOptions<Call>['context'];

export type AccessOfCall = (call: Call) => Promise<Access>;

/** A GraphQL context can be made of what a client sent, but no client can send a stream. */
export function isRequest(value: unknown): value is BylawRequest {
  return value instanceof Readable || propertyOf(value, 'raw') instanceof Readable;
}

/** Fastify wraps Node's request, and Express extends it. */
export function nodeRequestOf(request: Message & { raw?: Message }): Message {
  return 'readableDidRead' in request ? request : (request.raw ?? request);
}

export function defaultCredentials(request: BylawRequest): unknown {
  // On Fastify, Nest's middleware is handed Node's request and leaves the caller there.
  const node = nodeRequestOf(request) as Partial<BylawRequest>;
  return request.user ?? request.auth ?? node.user ?? node.auth;
}

/** What every call has. Its headers are those of `request`, if that is one. */
export function baseCall(
  plan: HandlerPlan,
  body: unknown,
  request?: unknown,
): Omit<Call, 'context'> {
  return {
    transport: plan.transport as Call['transport'],
    method: plan.operation as Call['method'],
    url: plan.names?.[0] ?? '',
    query: {},
    body,
    params: (isObjectLiteral(body) ? body : {}) as Call['params'],
    headers: isRequest(request) ? request.headers : {},
  };
}

export function callCredentialsOf(options: GuardOptions<BylawRequest>): CallCredentials {
  const { credentials, callCredentials = {} } = options;
  checkByTransport('callCredentials', callCredentials);
  return (call) => {
    const ask = callCredentials[call.transport];
    if (ask) return ask(call);
    if (call.http) return (credentials ?? defaultCredentials)(call.http) as Credentials;
    // An app with a `credentials` function has not said that a `user` will do as it is.
    return credentials ? undefined : (call.user as Credentials | undefined);
  };
}

/** Gives nothing if the app has no context for a transport, so that core reports who needs one. */
export function callContextOf(
  options: GuardOptions<BylawRequest>,
  transport: Transport,
): CallContext {
  const { context, callContext = {} } = options;
  checkByTransport('callContext', callContext);
  const ask = callContext[transport];
  if (ask || !context || transport !== 'graphql') return ask;
  return ({ http }, credentials) => http && context(http, credentials);
}

function checkByTransport(option: string, given: unknown): void {
  const isValid = ([name, ask]: [string, unknown]): boolean =>
    ['graphql', 'ws', 'rpc'].includes(name) && (ask === undefined || typeof ask === 'function');
  if (!isObject(given) || !Object.entries(given).every(isValid)) {
    throw new TypeError(`BylawModule: ${option} takes the functions graphql, ws and rpc.`);
  }
}

/** For a field that no guard has decided, but whose name the protections may hide. */
export function accessOfCalls(
  enforcer: Enforcer,
  credentialsOf: CallCredentials,
  contextOf: CallContext,
): AccessOfCall {
  return async (call) => {
    const credentials = ((await credentialsOf(call)) || {}) as Record<string, unknown>;
    return enforcer.for(credentials, {
      context: (await contextOf?.(call, credentials)) ?? undefined,
    });
  };
}

export function createCallPipeline(
  options: AdapterOptions<BylawRequest>,
  transport: Transport,
  credentials: CallCredentials,
  ask: CallContext,
): Pipeline<BylawRequest> {
  const context = ask as AdapterOptions<BylawRequest>['context'];
  return pipelineFor(
    { ...options, context },
    {
      contextOption: `callContext.${transport}`,
      credentials: (call) => credentials(call as Call),
      method: (call) => call.method,
      contentType: () => undefined,
      path: (call) => call.url,
      params: (call) => call.params,
      body: (call) => call.body,
      bodyState: () => 'absent',
      extendRedaction: withFetchBodies,
    },
  );
}
