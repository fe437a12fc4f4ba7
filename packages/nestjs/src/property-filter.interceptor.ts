import { Injectable } from '@nestjs/common';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { catchError, type Observable } from 'rxjs';
import { rethrow } from './request/exceptions.js';
import { checkpoint } from './response/checkpoint.interceptor.js';
import { OWN } from './routes/mark.js';

/**
 * Sees to it that nothing leaves a guarded route undecided or unfiltered. `BylawModule` installs it
 * for the whole app; naming it again changes nothing.
 */
@Injectable()
export class PropertyFilterInterceptor implements NestInterceptor {
  static readonly [OWN] = true;

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle();
    return checkpoint('other')
      .intercept(context, next)
      .pipe(catchError((error) => rethrow(error, context)));
  }
}
