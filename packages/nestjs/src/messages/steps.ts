import type { ExecutionContext } from '@nestjs/common';
import { messageOf } from '../base/nest-private.js';
import { propertyOf } from '../base/objects.js';
import type { HandlerPlan } from '../plan/types.js';
import { takeOutRelations } from '../runtime/call-writes.js';
import type { TransportSteps } from '../runtime/invocation.js';
import { baseCall, type Call } from '../runtime/requests.js';
import { redactAcknowledgement, redactMessageReply } from './reply.js';

type Exception = new (body: object) => Error;

/** The exceptions that the two transports show to a client. They come from optional packages. */
const exceptions: { ws?: Exception; rpc?: Exception } = {};

/** Imports the package of each transport that has a guarded handler, and no other. */
export async function loadExceptions(plans: readonly HandlerPlan[]): Promise<void> {
  const used = new Set(plans.map(({ kind, transport }) => kind === 'guarded' && transport));
  if (used.has('ws')) exceptions.ws ??= (await import('@nestjs/websockets')).WsException;
  if (used.has('rpc')) exceptions.rpc ??= (await import('@nestjs/microservices')).RpcException;
}

/** For a gateway's handler, or a microservice's. */
export function messageSteps(plan: HandlerPlan): TransportSteps {
  const transport = plan.transport as keyof typeof exceptions;
  return {
    read: (context) => readCall(context, plan),
    onAdmitted(invocation) {
      takeOutRelations(invocation);
      if (transport === 'ws') redactAcknowledgement(invocation);
    },
    redact: redactMessageReply,
    sendsWhole: () => true,
    toException: (body) => new (exceptions[transport] as Exception)({ status: 'error', ...body }),
  };
}

function readCall(context: ExecutionContext, plan: HandlerPlan): Call {
  const { payload, sender } = messageOf(context);
  const socket = plan.transport === 'ws' ? sender : undefined;
  const [request, data] = [propertyOf(socket, 'request'), propertyOf(socket, 'data')];
  // `user` is only ever read from an object that the server made.
  const user =
    propertyOf(data, 'user') ?? propertyOf(sender, 'user') ?? propertyOf(request, 'user');
  return { ...baseCall(plan, payload, request), context: sender, user };
}
