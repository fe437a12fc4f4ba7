import { applyDecorators, UseGuards } from '@nestjs/common';
import type { BylawRequest, StatementOptions } from '../options.js';
import { backstopGuard } from '../request/backstop.guard.js';
import { declare } from './declarations.js';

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
