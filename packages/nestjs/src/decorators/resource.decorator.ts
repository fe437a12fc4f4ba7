import type { Resource as ResourceType } from '@bylaw/core';
import type { Type } from '@nestjs/common';
import type { BylawRequest, Loader } from '../options.js';
import { declare, type Served } from './declarations.js';

/**
 * Names the resource that a controller or a handler serves, and how to find the stored object.
 *
 * @example
 * @Controller('subjects')
 * @Resource(subjects, { load: SubjectLoader })
 * export class SubjectsController {}
 */
export function Resource<Request = BylawRequest>(
  resource: ResourceType,
  options: { readonly load?: Loader<Request>['load'] | Type<Loader<never>> } = {},
): ClassDecorator & MethodDecorator {
  // An import cycle leaves these undefined, and the route would then go unfiltered or unloaded.
  if (typeof resource?.target !== 'function') {
    throw new TypeError('@Resource needs what defineResource returns. Is there an import cycle?');
  }
  if ('load' in options && typeof options.load !== 'function') {
    throw new TypeError(
      `The loader of "${resource.name}" must be a function or a class. Is there an import cycle?`,
    );
  }
  return declare({ served: { resource, load: options.load as Served['load'] } });
}
