import type { Resource } from '@bylaw/core';
import { originOf } from '@bylaw/core/internal/http';
import type { ExecutionContext } from '@nestjs/common';
import { resolverArgumentsOf } from '../base/nest-private.js';
import { isObject, propertyOf, type Fields } from '../base/objects.js';
import type { BylawRequest } from '../base/options.js';
import { declares } from '../plan/properties.js';
import type { HandlerPlan } from '../plan/types.js';
import { baseCall, isRequest, type Call } from '../runtime/requests.js';

interface ArgumentType {
  readonly ofType?: ArgumentType;
  readonly getFields?: unknown;
}

/** The parts of GraphQL's `info` that are read here. */
export interface Info {
  readonly fieldName: string;
  readonly parentType: {
    getFields(): Record<string, { args: readonly { name: string; type: ArgumentType }[] }>;
  };
}

export interface ResolverCall extends Call {
  readonly info: Info;
}

/** `user` is only ever read from an object that the server made. */
export function readResolverCall(context: ExecutionContext, plan: HandlerPlan): ResolverCall {
  const { root, args, shared, info } = resolverArgumentsOf(context);
  const request = propertyOf(shared, 'req');
  const http = isRequest(request) ? request : undefined;
  // Over graphql-ws, Nest puts the connection where the request would be.
  const extra = propertyOf(request, 'extra') ?? propertyOf(shared, 'extra');
  const upgrade = propertyOf(extra, 'request');
  const user = http ? http.user : isRequest(upgrade) ? propertyOf(extra, 'user') : undefined;
  const origin = originOf(root);
  const parent = origin?.resource ? origin.source : isObject(root) ? root : undefined;
  const call = baseCall(plan, args, http ?? upgrade);
  return { ...call, context: shared, user, http, info: info as Info, parent };
}

/** What a resolver writes: its one input object, or else all its arguments. */
export function resolverWrite(call: BylawRequest, resource: Resource): unknown {
  const { body, info, url } = call as ResolverCall;
  // By the schema, so that a client cannot choose what is checked by leaving an argument out.
  const declared = info.parentType.getFields()[info.fieldName]?.args ?? [];
  const input = declared.find(({ name, type }) => isInput(type) && !declares(resource, name));
  if (!input) return body;
  if (declared.every(({ name }) => name === input.name || name === 'id')) {
    return (body as Fields)[input.name] ?? undefined;
  }
  throw new Error(`Bylaw cannot tell which arguments of "${url}" are the write. Give it "body".`);
}

function isInput(type: ArgumentType): boolean {
  return type.ofType ? isInput(type.ofType) : type.getFields !== undefined;
}
