import { expectTypeOf, test } from 'vitest';
import { createEnforcer, type ActionOf, type Enforcer, type RuleDefault } from '../../src/index.js';
import { loadEnforcer } from '../../src/node/index.js';

type Names = 'get' | 'put';
declare function actionOf<Action extends string>(enforcer: Enforcer<Action>): Action;

const constant = [
  { name: 'get', rule: '@' },
  { name: 'put', rule: [['role:a', 'role:b']] },
] as const;
const checked = [
  { name: 'get', rule: '@', scopeTypes: ['project'], operations: [{ method: ['GET'], path: '/' }] },
  { name: 'put', rule: '!', deprecated: { name: 'set' } },
] as const satisfies readonly RuleDefault[];

test('createEnforcer infers the names of its defaults', () => {
  const inline = createEnforcer({
    defaults: [
      { name: 'get', rule: '@', scopeTypes: ['project'] },
      { name: 'put', rule: '!' },
    ],
    rules: { helper: '@' },
  });
  expectTypeOf(actionOf(inline)).toEqualTypeOf<Names>();
  expectTypeOf(actionOf(createEnforcer({ defaults: constant }))).toEqualTypeOf<Names>();
  expectTypeOf(actionOf(createEnforcer({ defaults: checked }))).toEqualTypeOf<Names>();
  expectTypeOf<ActionOf<typeof checked>>().toEqualTypeOf<Names>();
});

test('loadEnforcer infers the names of its defaults', async () => {
  const inline = await loadEnforcer({
    defaults: [
      { name: 'get', rule: '@' },
      { name: 'put', rule: '!' },
    ],
    policyFile: 'policy.yaml',
  });
  expectTypeOf(actionOf(inline)).toEqualTypeOf<Names>();
  expectTypeOf(actionOf(await loadEnforcer({ defaults: constant }))).toEqualTypeOf<Names>();
  expectTypeOf(actionOf(await loadEnforcer({ defaults: checked }))).toEqualTypeOf<Names>();
});

test('any string is an action if the defaults are absent, text, or not known by name', async () => {
  const unnamed: RuleDefault[] = [];
  const created = [
    createEnforcer(),
    createEnforcer({ rules: { get: '@' } }),
    createEnforcer({ defaults: 'text' }),
    createEnforcer({ defaults: unnamed }),
  ] as const;
  const loaded = [
    await loadEnforcer({ policyFile: 'policy.yaml' }),
    await loadEnforcer({ defaults: 'text' }),
  ] as const;
  for (const enforcer of [...created, ...loaded]) {
    expectTypeOf(enforcer.can).parameter(0).toEqualTypeOf<string>();
    enforcer.can('anything', {});
  }
});

test('a misspelled action does not compile', () => {
  const enforcer = createEnforcer({ defaults: checked }).on('reload', () => {});
  enforcer.enforce('get', {});
  // @ts-expect-error -- no such action
  enforcer.can('gte', {});
  // @ts-expect-error -- no such action
  enforcer.enforce('gte', {});
  // @ts-expect-error -- no such action
  enforcer.canAsync('gte', {});
  // @ts-expect-error -- a deprecated name is not an action
  enforcer.enforceAsync('set', {});

  const access = enforcer.for({});
  access.can('put');
  // @ts-expect-error -- no such action
  access.can('gte');
  // @ts-expect-error -- no such action
  access.enforce('gte');
  // @ts-expect-error -- no such action
  access.canAsync('gte');
  // @ts-expect-error -- no such action
  access.enforceAsync('gte');
  // @ts-expect-error -- no such action
  access.explain('gte');
});

test('a narrowed enforcer fits where any enforcer does', () => {
  expectTypeOf(createEnforcer({ defaults: checked })).toExtend<Enforcer>();
});
