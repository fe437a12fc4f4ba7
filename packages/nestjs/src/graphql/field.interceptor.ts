import { after } from '@bylaw/core/internal/http';
import type { NestInterceptor } from '@nestjs/common';
import { of } from 'rxjs';
import { markFromBylaw } from '../base/marks.js';
import { resolverArgumentsOf } from '../base/nest-private.js';
import type { Info } from './call.js';
import { isReadable, parentOf } from './parent.js';

/** A field is a property of its parent, so its resolver does not run if the name is unreadable. */
export const fieldInterceptor = markFromBylaw<NestInterceptor>({
  intercept(context, next) {
    const { info } = resolverArgumentsOf(context);
    const parent = parentOf(info);
    if (!parent) return next.handle();
    const name = (info as Info).fieldName;
    return after(isReadable(parent, name), (may) => (may ? next.handle() : of(null)));
  },
});
