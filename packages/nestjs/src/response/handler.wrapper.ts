import { isThenable } from '@bylaw/core/internal/http';
import type { ExecutionContext } from '@nestjs/common';
import { catchError, isObservable } from 'rxjs';
import { checkArguments } from '../request/body.pipe.js';
import { rethrow } from '../request/exceptions.js';
import { admissionOf, contextOf, visitOf } from '../request/visit.js';
import { methodBehind } from '../routes/mark.js';
import { emitting, filterResult } from './result.js';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Does the work of `handlerInterceptor` where a route has no other, since Nest's first interceptor
 * costs more than all of Bylaw. Nest is told to pass the request as the argument at `slot`.
 *
 * @param declared The method that the controller declares, where `method` runs in its place.
 */
export function wrapHandler(method: Method, slot: number, declared: Method = method): Method {
  const identity = methodBehind(declared);
  return function (...args) {
    const context = args.length === slot + 1 ? contextOf(args[slot]) : undefined;
    // The app's own code is calling, and must get what the method gives.
    if (!context || methodBehind(context.getHandler()) !== identity)
      return method.apply(this, args);
    args.pop();
    const visit = visitOf(context);
    if (visit?.intercepted) return method.apply(this, args);
    if (visit) admissionOf(visit);
    if (!visit?.checked || !visit.route.takesBody)
      return run(context, () => method.apply(this, args));
    return run(context, () => checkArguments(visit, args).then(() => method.apply(this, args)));
  };
}

function run(context: ExecutionContext, handle: () => unknown): unknown {
  const visit = visitOf(context);
  const refuse = (error: unknown): never => rethrow(error, context);
  const finish = (result: unknown): unknown => {
    if (!isObservable(result)) return visit ? filterResult(visit, context, result) : result;
    const filtered = visit
      ? result.pipe(emitting(visit, (value) => filterResult(visit, context, value)))
      : result;
    return filtered.pipe(catchError(refuse));
  };
  try {
    const result = handle();
    const finished = isThenable(result) ? Promise.resolve(result).then(finish) : finish(result);
    return finished instanceof Promise ? finished.catch(refuse) : finished;
  } catch (error) {
    return refuse(error);
  }
}
