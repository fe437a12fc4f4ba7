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
  ...['user.id:p', 'user:None', 'level:%(doc.id)s', 'None:%(doc.id)s', 'tenant:%(x)s%(owner)s'],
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

export const READABLE = ['p', 'q', 'a', '', 1, 0, true, false, null];
/** What no check of the target can compare. In the credentials, a list of texts can be searched. */
export const UNREADABLE = [
  ...[['p'], [{ id: 'p' }], [{}, 'a'], new Set(['a']), {}, Buffer.from('p')],
  ...[NaN, () => 'p', Promise.resolve('p'), { then() {} }],
];

const value = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...READABLE) },
  fc.constantFrom(...UNREADABLE),
);
const holder = fc.oneof(value, fc.record({ id: value }));

const caller = fc.record(
  {
    roles: fc.oneof(fc.subarray(['a', 'b', 'c']), value),
    role: fc.oneof(fc.constantFrom('a', 'B', 'p,a', ['a', 'b']), value),
    project_id: value,
    is_admin: value,
    level: value,
    user: holder,
  },
  { requiredKeys: [] },
);

export const credentials = fc.oneof(
  { weight: 15, arbitrary: caller },
  caller.map((payload) => ({ header: {}, payload, token: 't' })),
);

export const target = fc.option(
  fc.record({ x: value, owner: value, flag: value, doc: holder }, { requiredKeys: [] }),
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
