import type { CanActivate, ExecutionContext, Type } from '@nestjs/common';
import { undecided } from '../request/backstop.guard.js';
import { decide } from '../request/decision.guard.js';
import { openCall } from '../request/visit.js';
import { methodBehind, OWN } from '../routes/mark.js';
import type { Entry } from '../routes/table.js';
import { callOf, type Call } from './call.js';
import { noteReader } from './field.js';
import type { CallKind } from './kind.js';
import type { Reader } from './reader.js';
import { filterAcknowledgement } from './reply.js';

export interface CallEntry {
  readonly method: object;
  readonly kind: CallKind;
  readonly route: Entry['route'];
  /** For a field of a resource, in case its parent came through no filter. */
  readonly reader: ((call: Call) => Reader) | undefined;
}

/** Decides a resolver or a message handler, after every guard of the app. */
export class CallGuard implements CanActivate {
  static readonly [OWN] = true;

  constructor(private readonly known: ReadonlyMap<Type, readonly CallEntry[]> = new Map()) {}

  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const transport = context.getType<string>();
    // The method is a route too, and has other guards for that.
    if (transport === 'http') return true;
    const method = methodBehind(context.getHandler());
    const entry = this.known
      .get(context.getClass())
      ?.find((one) => one.method === method && one.kind.transport === transport);
    if (!entry || entry.route === 'denied') throw undecided(context);

    const { route, reader } = entry;
    const request = callOf(context, entry.kind);
    if (reader && request.info && request.parent) noteReader(request.info, reader(request));
    const visit =
      route === 'open'
        ? undefined
        : { route, request, depth: 0, version: route.call?.enforcer.version };
    openCall(context, visit);
    return !visit || decide(visit, context, () => filterAcknowledgement(visit, context));
  }
}
