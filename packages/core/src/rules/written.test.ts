import { expect, it } from 'vitest';
import { createEnforcer } from '../index.js';
import { policyOf, writtenRules } from '../internal.js';

const read = (options) => writtenRules(policyOf(createEnforcer(options)));

it('gives a default with all that is said of it', () => {
  const defaults = `
- name: a
  check_str: role:new
  description: Does a.
  operations: [{ method: [HEAD, GET], path: /a }, { method: PUT, path: /b }]
  scope_types: [project]
  deprecated_rule: { name: former, check_str: role:old, deprecated_since: W }
- { name: b, check_str: '', deprecated_for_removal: true, deprecated_reason: Unused. }`;
  expect([...read({ defaults }).defaults.values()]).toMatchObject([
    {
      ...{ name: 'a', rule: 'role:new', layer: 0, line: 2, column: 9, description: 'Does a.' },
      operations: [
        { methods: ['HEAD', 'GET'], path: '/a' },
        { methods: ['PUT'], path: '/b' },
      ],
      scopeTypes: ['project'],
      deprecated: { name: 'former', rule: 'role:old', since: 'W' },
      removal: undefined,
    },
    { name: 'b', rule: '', deprecated: undefined, removal: { reason: 'Unused.' } },
  ]);
});

it.each([
  [true, {}],
  [
    { reason: 'Unused.', since: '2.0' },
    { reason: 'Unused.', since: '2.0' },
  ],
  [false, undefined],
])('reads deprecatedForRemoval: %j', (deprecatedForRemoval, removal) => {
  const defaults = [{ name: 'a', rule: '@', deprecatedForRemoval }];
  expect(read({ defaults }).defaults.get('a').removal).toEqual(removal);
});

it('gives each override with its place', () => {
  expect(
    read({ rules: '{ "a": "@",\n  "b": [["role:x", "role:y"], "role:z"] }' }).layers,
  ).toMatchObject([
    { name: 'a', rule: '@', layer: 1, file: '<rules>', line: 1, column: 3 },
    { name: 'b', rule: [['role:x', 'role:y'], 'role:z'], line: 2, column: 3 },
  ]);
});

it.each(['null', 'false', '{}', '[null]', '{ "role:x": 1 }', '[{ "role:x": 1 }]'])(
  'writes the value %s, which only compat loads, as a rule of the same meaning',
  (value) => {
    const options = { rules: `a: ${value}`, compat: 'oslo' };
    const again = createEnforcer({ rules: { a: read(options).overrides.get('a').rule } });
    for (const roles of [[], ['x']]) {
      expect(again.can('a', { roles })).toBe(createEnforcer(options).can('a', { roles }));
    }
  },
);
