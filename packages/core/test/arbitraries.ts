import fc from 'fast-check';

const check = fc.constantFrom(
  ...[
    '@',
    '!',
    'role:a',
    'role:B',
    'role:%(x)s',
    'tenant:%(owner)s',
    'user.id:%(x)s',
    'is_admin:1',
  ],
  ...[
    'True:%(flag)s',
    'None:%(owner)s',
    "'p':%(owner)s",
    'level:%(x)d',
    'rule:shared',
    'odd:%(x)s',
  ],
);

/** Well-formed rules, which may refer to the rule `shared` and use the check `odd`. */
export const rule = fc.letrec((tie) => ({
  rule: fc.oneof(
    { maxDepth: 4 },
    check,
    tie('rule').map((inner) => `not ${inner}`),
    fc
      .tuple(tie('rule'), fc.constantFrom('and', 'or'), tie('rule'))
      .map((parts) => `(${parts.join(' ')})`),
  ),
})).rule;

const value = fc.constantFrom('p', 'q', 'a', 1, 0, true, false, null, ['p'], {});

export const credentials = fc.record(
  {
    roles: fc.oneof(fc.subarray(['a', 'b', 'c']), value),
    project_id: value,
    is_admin: value,
    level: value,
    user: fc.oneof(value, fc.record({ id: value })),
  },
  { requiredKeys: [] },
);

export const target = fc.option(
  fc.record({ x: value, owner: value, flag: value }, { requiredKeys: [] }),
  { nil: undefined },
);

/** Text made of the pieces that matter to the parsers. */
export const soup = (pieces: string[]) =>
  fc
    .array(
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(...pieces) },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength: 24, size: 'max' },
    )
    .map((parts) => parts.join(''));
