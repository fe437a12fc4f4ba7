import type { CallHandler, ExecutionContext } from '@nestjs/common';
import { catchError, tap, type Observable } from 'rxjs';
import { rethrow } from '../request/exceptions.js';
import { admissionOf, visitOf, type Visit } from '../request/visit.js';
import { own } from '../routes/mark.js';
import { emitting, filterResult } from './result.js';
import { originBehind, refilter } from './serializer.js';
import { isObject, isReshaped } from './shape.js';

/** The kind of interceptor that a checkpoint stands before. */
export type Neighbour = 'serializer' | 'cache' | 'other';

interface Checkpoint {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown>;
}

/** Stands before one of the app's interceptors, and looks at what comes back from it. */
export function checkpoint(neighbour: Neighbour): Checkpoint {
  return own<Checkpoint>({
    intercept(context, next) {
      const visit = visitOf(context);
      if (!visit && context.getType() !== 'http') return next.handle();
      const refusals = catchError((error) => rethrow(error, context));
      if (!visit || !admissionOf(visit).filter) return next.handle().pipe(refusals);
      const depth = ++visit.depth;
      visit.innermost = neighbour;

      const leave = (value: unknown): unknown => {
        if (neighbour === 'cache' && visit.depth === depth) visit.result = undefined;
        if (!visit.result || isSubstitute(visit, value)) {
          refuseReshaped(visit, depth);
          return filterResult(visit, context, value);
        }
        const before = visit.result.value;
        if (depth > visit.route.reshapedAt && isReshaped(before, value)) {
          visit.route.reshapedAt = depth;
        }
        return neighbour === 'serializer' ? refilter(before, value, visit) : value;
      };
      // What an interceptor further out answers to an error is not the result that was filtered.
      const forget = tap({ error: () => (visit.result = undefined) });
      return next.handle().pipe(emitting(visit, leave), forget, refusals);
    },
  });
}

/**
 * Whether an interceptor has let the handler run, and then put something else in place of its
 * result: the loaded object, or what was filtered for an earlier request.
 */
function isSubstitute(visit: Visit, value: unknown): boolean {
  if (value === visit.result?.value || !isObject(value)) return false;
  if (value === admissionOf(visit).state.target) return true;
  return originBehind(value) !== undefined && !visit.trace?.origins.has(value);
}

/** What an interceptor answers by itself may be another caller's response, in a form unknown here. */
function refuseReshaped({ route }: Visit, depth: number): void {
  if (route.reshapedAt < depth) return;
  throw new Error(
    `${route.label}: an interceptor answered in place of the handler, with a response that was ` +
      'wrapped or renamed and cannot be filtered. Make a cache the last interceptor of its route.',
  );
}
