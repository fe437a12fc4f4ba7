// By name, so that these are the built declarations, as a CommonJS module finds them.
import { createEnforcer, type ActionOf } from '@bylaw/core';
import { BylawModule, Enforce, type Access } from '@bylaw/nestjs';
import { expectTypeOf, test } from 'vitest';

const defaults = [
  { name: 'get', rule: '@' },
  { name: 'put', rule: '!' },
] as const;

declare global {
  namespace Bylaw {
    interface Register {
      action: ActionOf<typeof defaults>;
    }
  }
}

test('@Enforce and @Access take the registered names', () => {
  @Enforce(['get', 'put'], { list: { each: 'get' } })
  class Routes {
    // @ts-expect-error -- no such action
    @Enforce('gte')
    // @ts-expect-error -- no such action
    @Enforce('get', { list: { each: 'gte' } })
    show(access: Access) {
      return access.can;
    }
  }
  expectTypeOf<ReturnType<Routes['show']>>().parameter(0).toEqualTypeOf<'get' | 'put'>();
});

test('the module takes a narrowed enforcer', () => {
  const enforcer = createEnforcer({ defaults });
  expectTypeOf(enforcer.can).parameter(0).toEqualTypeOf<'get' | 'put'>();
  BylawModule.forRoot({ enforcer });
});
