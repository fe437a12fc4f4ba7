// By name, so that these are the built declarations, as an ES module finds them.
import { createEnforcer, defineResource, type ActionOf, type RuleDefault } from '@bylaw/core';
import { loadEnforcer, type LoadOptions } from '@bylaw/core/node';
import {
  BylawModule,
  Change,
  Enforce,
  Resource,
  type Access,
  type BylawCall,
  type BylawRequest,
} from '@bylaw/nestjs';
import { expectTypeOf, test } from 'vitest';

const defaults = [
  { name: 'get', rule: '@' },
  { name: 'put', rule: '!' },
] as const satisfies readonly RuleDefault[];

declare global {
  namespace Bylaw {
    interface Register {
      action: ActionOf<typeof defaults>;
    }
  }
}

test('@Enforce and @Access take the registered names', () => {
  @Enforce(['get', 'put'], { list: { each: 'get' }, hide: 'get' })
  class Routes {
    // @ts-expect-error -- no such action
    @Enforce('gte')
    // @ts-expect-error -- no such action
    @Enforce(['get', 'ptu'])
    // @ts-expect-error -- no such action
    @Enforce('get', { list: { each: 'gte' } })
    // @ts-expect-error -- no such action
    @Enforce('get', { hide: 'gte' })
    show(access: Access) {
      return access.can;
    }
  }
  expectTypeOf<ReturnType<Routes['show']>>().parameter(0).toEqualTypeOf<'get' | 'put'>();
});

test('an enforcer without a list of defaults takes the registered names', async () => {
  const enforcer = await loadEnforcer({ policyFile: 'policy.yaml' });
  expectTypeOf(enforcer.can).parameter(0).toEqualTypeOf<'get' | 'put'>();
});

test('the module takes a narrowed enforcer', () => {
  const enforcer = createEnforcer({ defaults });
  const wider = createEnforcer({ defaults: [...defaults, { name: 'helper', rule: '@' }] });
  const narrower = createEnforcer({ defaults: [defaults[0]] });
  BylawModule.forRoot({ enforcer });
  BylawModule.forRoot({ enforcer: wider });
  BylawModule.forRoot({ enforcer: narrower });
  BylawModule.forRootAsync({
    useFactory: async () => ({ enforcer: await loadEnforcer({ defaults }) }),
  });
  // @ts-expect-error -- the files would have no effect
  BylawModule.forRoot({ enforcer, policyDirs: ['policy.d'] });
});

test('the module takes every option of loadEnforcer', () => {
  BylawModule.forRoot({} as Required<LoadOptions>);
  BylawModule.forRoot({ defaults, configFile: 'api.conf', watch: { settleTime: 50 } });
});

test('`context` gets the request, and `callContext` the call', () => {
  BylawModule.forRoot({
    defaults,
    context(request, credentials) {
      expectTypeOf(request).toEqualTypeOf<BylawRequest>();
      return { id: credentials.id };
    },
    callContext: {
      ws(call) {
        expectTypeOf(call).toEqualTypeOf<BylawCall>();
        return undefined;
      },
    },
  });
  BylawModule.forRoot({ defaults, context: (request: { ip: string }) => ({ ip: request.ip }) });
  // @ts-expect-error -- no such transport
  BylawModule.forRoot({ defaults, callContext: { http: () => ({}) } });
});

interface User {
  id: number;
  email: string | null;
  manager: User | null;
}
const base = { name: 'user', core: ['id', 'email'] } as const;

test("a resource's actions are the registered ones", () => {
  const users = defineResource<User>({
    ...base,
    properties: { id: 'get', email: { read: 'get', create: true, write: 'put' } },
    relations: { manager: { resource: () => users, each: 'get' } },
    triggers: [{ property: 'email', enforce: 'put' }],
  });
  // @ts-expect-error -- no such action
  defineResource<User>({ ...base, properties: { email: 'gte' } });
  // @ts-expect-error -- no such action
  defineResource<User>({ ...base, properties: { email: { write: 'ptu' } } });
  // @ts-expect-error -- no such action
  defineResource<User>({ ...base, relations: { manager: { resource: users, each: 'gte' } } });
  // @ts-expect-error -- no such action
  defineResource<User>({ ...base, triggers: [{ property: 'email', enforce: 'ptu' }] });
  // @ts-expect-error -- no such action
  defineResource({ ...base, properties: { email: { read: 'gte' } } });
});

test('a parameter names the type of its change', () => {
  @Resource(defineResource<User>(base))
  class Routes {
    update(@Change() change: Change<User>, @Change() plain: Change) {
      expectTypeOf(plain.data).toEqualTypeOf<Record<string, unknown>>();
      return change.data;
    }
  }
  expectTypeOf<ReturnType<Routes['update']>>().toEqualTypeOf<{
    id?: number;
    email?: string | null;
  }>();
});
