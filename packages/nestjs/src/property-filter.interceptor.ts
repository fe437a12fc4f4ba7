import { Injectable } from '@nestjs/common';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import type { Observable } from 'rxjs';
import { checkpoint } from './response/checkpoint.interceptor.js';
import { OWN } from './routes/mark.js';

/**
 * Sees to it that nothing leaves a guarded route undecided or unfiltered. `BylawModule` installs it
 * wherever the app has interceptors; naming it again changes nothing.
 */
@Injectable()
export class PropertyFilterInterceptor implements NestInterceptor {
  /** @internal */
  static readonly [OWN] = true;

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    return checkpoint('other').intercept(context, next);
  }
}
