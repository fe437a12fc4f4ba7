import type { NestInterceptor } from '@nestjs/common';
import { catchError, defer } from 'rxjs';
import { withCheckedBody } from '../request/body.pipe.js';
import { rethrow } from '../request/exceptions.js';
import { admissionOf, visitOf } from '../request/visit.js';
import { own } from '../routes/mark.js';
import { emitting, filterResult } from './result.js';

/**
 * The last interceptor of a guarded route that has any. It filters the handler's result before the
 * app's interceptors can wrap it, rename its properties or drop the ones that rules read.
 */
export const handlerInterceptor = own<NestInterceptor>({
  intercept(context, next) {
    const visit = visitOf(context);
    if (!visit) return next.handle();
    visit.intercepted = true;
    const handled = defer(() => withCheckedBody(visit, () => next.handle())).pipe(
      catchError((error) => rethrow(error, context)),
    );
    // A cache next to the handler stores the whole result, and its checkpoint filters each copy.
    if (visit.innermost === 'cache') return handled;
    // A subscription is watched even so, since it can outlive this policy.
    if (!admissionOf(visit).filter && !visit.route.call) return handled;
    return handled.pipe(emitting(visit, (value) => filterResult(visit, context, value)));
  },
});
