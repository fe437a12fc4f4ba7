import type { RegisteredAction, Resource as ResourceType } from '@bylaw/core';
import type { RouteOptions } from '@bylaw/core/http';
import { applyDecorators, UseGuards, type Type } from '@nestjs/common';
import type { BylawRequest, Loader, StatementOptions } from '../base/options.js';
import { DECLARATIONS, declarationsOn, hasGuard, hasPublic } from '../plan/declarations.js';
import type { Declaration, Served } from '../plan/declarations.js';
import { backstopGuard } from '../runtime/guards.js';

function declare(declaration: Declaration): ClassDecorator & MethodDecorator {
  return (holder: object, name?: string | symbol, descriptor?: PropertyDescriptor): void => {
    // Decorators are applied from the bottom up.
    const all = [declaration, ...(declarationsOn(holder, name) ?? [])];
    if (hasPublic(all) && hasGuard(all)) {
      const place = name ? `${holder.constructor.name}.${String(name)}` : (holder as Type).name;
      const guard = all.some((one) => one.enforcement) ? '@Enforce' : '@Statements';
      throw new TypeError(`${place} has both @Public and ${guard}. Remove one.`);
    }
    // Stored under the name, in case another decorator wraps the method.
    Reflect.defineMetadata(DECLARATIONS, all, holder, name as string);
    // And on the function, in case a mixin copies it to another class.
    if (descriptor) Reflect.defineMetadata(DECLARATIONS, all, descriptor.value as object);
  };
}

/**
 * Lets a request in only if the policy allows the action. Several actions must all pass, whether
 * they are listed, stacked, or split between a controller and its method.
 *
 * @example
 * @Delete(':id')
 * @Enforce('delete_subject')
 * remove(@Target() subject: Subject) {}
 */
export function Enforce<Request = BylawRequest>(
  actions: RegisteredAction | readonly RegisteredAction[],
  options: RouteOptions<Request> = {},
): ClassDecorator & MethodDecorator {
  const list = [actions].flat();
  if (list.length === 0) throw new TypeError('@Enforce needs at least one action.');
  const enforcement = { actions: list, options: options as RouteOptions<BylawRequest> };
  return applyDecorators(declare({ enforcement }), UseGuards(backstopGuard));
}

/**
 * Lets a request in only if the policy's statements allow its method and path. `resources` are
 * added to the module's. An `@Enforce` on the same route must pass as well.
 *
 * @example
 * @Controller('v2.0/networks')
 * @Statements({ resources: { networks: { resource, path: '/v2.0/networks', load: NetworkLoader } } })
 * export class NetworksController {}
 */
export function Statements<Request = BylawRequest>(
  options: StatementOptions<Request> = {},
): ClassDecorator & MethodDecorator {
  const statements = options as StatementOptions;
  return applyDecorators(declare({ statements }), UseGuards(backstopGuard));
}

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
  // An import cycle leaves these undefined, and the route would then load or redact nothing.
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

/**
 * Opens a handler to everyone: no credentials, no rule and no redaction. On a controller it opens
 * the handlers that have no `@Enforce` of their own. An authentication guard can ask `isPublic`.
 */
export function Public(): ClassDecorator & MethodDecorator {
  return declare({ public: true });
}
