import { Readable } from 'node:stream';
import type { Resource } from '@bylaw/core';
import type { ExecutionContext } from '@nestjs/common';
import type { BylawCall, BylawRequest } from '../options.js';
import { isObject, isPlain, type Fields } from '../response/shape.js';
import type { CallKind } from './kind.js';
import { readerOf } from './reader.js';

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

export interface Call extends BylawCall {
  readonly info?: Info;
  /** The request, if the call came as GraphQL over HTTP. */
  readonly http?: BylawRequest | undefined;
}

const at = (holder: unknown, name: string): unknown =>
  isObject(holder) ? holder[name] : undefined;

/** A GraphQL context can be made of what a client sent, but no client can send a stream. */
const isRequest = (value: unknown): value is BylawRequest =>
  value instanceof Readable || at(value, 'raw') instanceof Readable;

/** `user` is only ever read from an object that the server made. */
export function callOf(context: ExecutionContext, { transport, method, names }: CallKind): Call {
  const args = context.getArgs<unknown[]>();
  const base = { transport, method, url: names[0] ?? '', query: {} };
  const sent = (body: unknown, request?: unknown): Pick<Call, 'body' | 'params' | 'headers'> => ({
    body,
    params: (isPlain(body) ? body : {}) as Call['params'],
    headers: isRequest(request) ? request.headers : {},
  });

  switch (transport) {
    case 'rpc':
      return { ...base, ...sent(args[0]), context: args[1], user: at(args[1], 'user') };
    case 'ws': {
      const [socket, payload] = args;
      const request = at(socket, 'request');
      const user = at(at(socket, 'data'), 'user') ?? at(socket, 'user') ?? at(request, 'user');
      return { ...base, ...sent(payload, request), context: socket, user };
    }
    case 'graphql': {
      // A reference resolver has no arguments.
      const [root, body] = args.length === 3 ? [args[0], {}] : args;
      const [shared, info] = args.slice(-2) as [unknown, Info];
      const request = at(shared, 'req');
      const http = isRequest(request) ? request : undefined;
      // Over graphql-ws, Nest puts the connection where the request would be.
      const extra = at(request, 'extra') ?? at(shared, 'extra');
      const upgrade = at(extra, 'request');
      const user = http ? http.user : isRequest(upgrade) ? at(extra, 'user') : undefined;
      const parent = isObject(root) ? (readerOf(root)?.stored ?? root) : undefined;
      return { ...base, ...sent(body, http ?? upgrade), context: shared, user, http, info, parent };
    }
  }
}

/** What a call writes: its payload, a resolver's one input object, or else all its arguments. */
export function writeOf({ body, info, url }: Call, resource: Resource): unknown {
  if (!info) return body;
  // By the schema, so that a client cannot choose what is checked by leaving an argument out.
  const declared = info.parentType.getFields()[info.fieldName]?.args ?? [];
  const [input] = declared.filter(
    ({ name, type }) => isInput(type) && name !== resource.meta && !resource.core.includes(name),
  );
  if (!input) return body;
  if (declared.every(({ name }) => name === input.name || name === 'id')) {
    return (body as Fields)[input.name] ?? undefined;
  }
  throw new Error(`Bylaw cannot tell which arguments of "${url}" are the write. Give it "body".`);
}

function isInput(type: ArgumentType): boolean {
  return type.ofType ? isInput(type.ofType) : type.getFields !== undefined;
}
