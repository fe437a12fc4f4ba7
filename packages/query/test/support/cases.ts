import { createEnforcer, defineResource } from '@bylaw/core';
import fc from 'fast-check';

const seed = Number(process.env.SEED ?? 20_260_101);
const pick = fc.constantFrom;

export const UUID = '0b9c3f0e-5a1d-4c6e-8f27-9d4e1a7b6c35';
export const LABELS = ['a', 'public', '7', 'None'];
const OTHER_UUID = UUID.replace('0b', '1b');

// Few enough that rules often hit rows, and alike enough that a loose comparison is caught.
const LATIN = ['a', 'A', 'a ', 'á', 'Á', '', '7', '07', '7.0', '1', 'None', 'True', 'ss', 'ß'];
const TEXTS = [
  ...LATIN,
  ...['true', 'null', 'a-7', 'a\n', 'k', '\u212a', 'σας', 'ΣΑΣ', 'σασ', 'İ', 'i', '😀', '😁'],
  ...['\ufffd', '?', '*', '[a]', '%', '\'"\\', '$owner', 'a\0b'],
];
const PRINTABLE = TEXTS.filter((text) => !text.includes('\0') && text !== '\ufffd');
const SMALL = [0, 1, 7, -7, 7.5, -7.5, 0.1, -0.5];
const NUMBERS = [...SMALL, 1e20, 1e21];
const BIG = [7, 2 ** 31, 2n ** 53n + 1n, 2n ** 53n + 2n, 2n ** 63n - 1n];
/** A double, the integer that it is, and the integer that it prints as. */
const NEAR = [2 ** 60, 2n ** 60n, 1152921504606847000n];
/** Keys of the JSON column. */
export const KEYS = ['os', 'value', '0', 'q"\\\'', '$[*]', '*', 'é😀'];

const CORE = ['owner', 'name', 'state', 'ref', 'size', 'big', 'score', 'flag'];
export const things = defineResource({
  name: 'thing',
  core: ['id', ...CORE, 'tenant_id', 'domain_id', 'ratio'],
  meta: 'meta',
  aliases: { project_id: 'owner' },
});

export const columns = {
  owner: 'text',
  name: 'text',
  state: { type: 'enum', labels: LABELS },
  ref: 'uuid',
  size: 'integer',
  big: 'bigint',
  score: 'number',
  flag: 'boolean',
  ratio: 'number',
  tenant_id: { type: 'text', column: 'owner' },
  domain_id: { type: 'text', column: 'name' },
  '*': { type: 'json', column: 'meta' },
};

/** Rows of the texts that an engine can store, and of the `odd` doubles that it can. */
export function rowsOf(canStore = (_text: string) => true, odd: number[] = []) {
  const texts = TEXTS.filter(canStore);
  const orNull = (values) => fc.option(pick(...values), { freq: 6 });
  const json = fc.oneof(
    pick(...texts),
    pick(...NUMBERS, 2 ** 60),
    pick(true, false, null, ['a'], [], {}),
  );
  const keys = [...KEYS, 'OS', 'os\0x'].filter(canStore);
  const row = fc.record({
    owner: orNull(texts),
    name: orNull(LATIN),
    state: orNull(LABELS),
    ref: orNull([UUID, OTHER_UUID]),
    size: orNull([0, 1, 7, -7]),
    big: orNull([...BIG, ...NEAR.slice(1)]),
    // Prisma cannot ask for NaN in an older check, and only expressions read `ratio`.
    score: orNull([...NUMBERS, 2 ** 60, ...odd.filter((one) => !Number.isNaN(one))]),
    ratio: orNull([0, 1, 7, 7.5, 2 ** 60, ...odd]),
    flag: orNull([true, false]),
    meta: fc.option(
      fc.record(Object.fromEntries(keys.map((key) => [key, json])), { requiredKeys: [] }),
      { freq: 12 },
    ),
  });
  return fc
    .sample(row, { seed, numRuns: 120, unbiased: true })
    .map((one, id) => ({ ...one, id, meta: one.meta && { ...one.meta } }));
}

const value = fc.oneof(
  { weight: 3, arbitrary: pick(...TEXTS) },
  pick(...NUMBERS, ...BIG, 10n ** 21n),
  pick(true, false, null, UUID, UUID.toUpperCase(), 'public', '\ud800', 'inf', '9'.repeat(30)),
);
const property = fc.oneof(pick(...CORE, 'project_id'), pick(...CORE), pick(...KEYS));

const check = fc
  .tuple(
    pick(
      ...['groups:%(P)s', 'groups:%(P)s', 'groups:%(P)d', 'role:%(P)s', 'role:%(P)s'],
      ...['tenant:%(P)s', 'None:%(P)s', 'True:%(P)s', 'False:%(P)s', '7:%(P)s', "'a':%(P)s"],
      ...['groups:a-%(P)s', 'groups:%(P)s%(size)s', 'role:%(name)s%(P)s', 'empty:%(P)s', 'role:a'],
    ),
    property,
  )
  .map(([text, name]) => text.replace('(P)', () => `(${name})`));

const { rule, condition } = fc.letrec((tie) => ({
  rule: fc.oneof(
    { maxDepth: 3 },
    { weight: 2, arbitrary: check },
    tie('rule').map((inner) => `not ${inner}`),
    fc.tuple(tie('rule'), pick('and', 'or'), tie('rule')).map((parts) => `(${parts.join(' ')})`),
  ),
  condition: fc.oneof(
    { maxDepth: 2 },
    pick('is_owner', 'is_domain_owner'),
    fc.record({
      match: fc.record({
        property,
        type: pick('eq', 'neq'),
        value: fc.array(pick(...PRINTABLE, ...SMALL, true, false, UUID), { minLength: 1 }),
      }),
    }),
    fc
      .tuple(pick('and', 'or'), tie('condition'), tie('condition'))
      .map(([kind, ...parts]) => ({ [kind]: parts })),
  ),
}));

const quoted = (text) => `'${text.replace(/['\\]/g, '\\$&')}'`;
const anyProperty = fc.oneof({ weight: 6, arbitrary: property }, pick('ratio'));
const pathOf = (names) =>
  fc.tuple(names, pick('', '?')).map(([name, mark]) => `target[${quoted(name)}]${mark}`);
const literal = fc.oneof(pick(...PRINTABLE, UUID).map(quoted), pick('true', 'false', 'null'));
const numeral = pick(...NUMBERS, ...BIG, ...NEAR).map(String);
const fill = (forms, paths, constant) =>
  fc
    .tuple(pick(...forms), paths, constant, constant)
    .map(([form, P, A, B]) => form.replace(/[PAB]/g, (name) => ({ P, A, B })[name]));
const WITH_CONSTANTS = ['P == A', 'P != A', 'A == P', 'P in [A, B]', 'P not in [A, B]'];

/** Tests that every back end must say without a check of each row. */
const exactTest = fc.oneof(
  fill(WITH_CONSTANTS, pathOf(anyProperty), literal),
  fill(WITH_CONSTANTS, pathOf(pick('size', 'big', 'flag', 'ratio')), fc.oneof(numeral, literal)),
  fill(['P', 'P == null', 'P != null', 'P != caller.nothing'], pathOf(anyProperty), literal),
  fill(
    [
      ...['P == caller.project_id', 'P != caller.project_id', 'P in caller.groups'],
      ...['P not in caller.groups', 'P in caller.empty', 'some g in caller.groups (P == g)'],
      'every g in caller.groups (g != P)',
    ],
    pathOf(anyProperty),
    literal,
  ),
);
/** Tests that a back end may refuse. */
const otherTest = fill(
  [
    ...WITH_CONSTANTS,
    'P < A',
    'every g in caller.groups (g? != P)',
    "P like 'a*'",
    'P == target.name',
    "'a' in P",
    'some x in P (x == A)',
  ],
  pathOf(anyProperty),
  numeral,
);
const expressionOf = (test) =>
  fc.letrec((tie) => ({
    rule: fc.oneof(
      { maxDepth: 2 },
      { weight: 3, arbitrary: test },
      tie('rule').map((inner) => `not ${inner}`),
      fc.tuple(tie('rule'), pick('and', 'or'), tie('rule')).map((parts) => `(${parts.join(' ')})`),
    ),
  })).rule;
const expression = fc.oneof(
  { weight: 5, arbitrary: fc.record({ rule: expressionOf(exactTest), isExact: pick(true) }) },
  fc.record({ rule: expressionOf(fc.oneof(exactTest, otherTest, check)) }),
);

const caller = fc.record({
  roles: fc.array(pick(...PRINTABLE, 'PUBLIC', UUID)),
  groups: fc.array(value, { maxLength: 12, size: 'max' }),
  project_id: value,
  domain_id: pick(...LATIN.filter(Boolean)),
  empty: fc.constant([]),
});

const policy = fc.oneof(
  { weight: 3, arbitrary: fc.record({ rule, compat: pick(undefined, 'oslo') }) },
  fc.record({ condition, tenant: pick(...TEXTS.filter(Boolean), 7, undefined) }),
);
const logger = { warn() {}, error() {} };

const targets = new WeakMap();

/** To make a target takes longer than to decide, and each case asks about the same rows. */
export function targetOf(row) {
  if (!targets.has(row))
    targets.set(row, things.target({ ...row, tenant_id: row.owner, domain_id: row.name }));
  return targets.get(row);
}

/** A filter, and the decision that it must agree with. */
function caseOf([{ rule, compat, condition, tenant, isExact }, credentials]) {
  const source = { rule, compat, condition, tenant, credentials };
  if (rule) {
    const access = createEnforcer({ rules: { a: rule }, compat, logger }).for(credentials);
    const allows = (row) => access.can('a', targetOf(row));
    return { source, filter: access.filter('a', things), allows, isExact };
  }
  const statements = [{ principal: 'r', action: 'read', condition: [condition] }];
  const grant = createEnforcer({ statements, logger })
    .for({ ...credentials, roles: ['r'], project_id: tenant })
    .grant('read', '/');
  const allows = (row) => grant.allows(targetOf(row));
  return { source, filter: grant.filter(things), allows };
}

const draw = (policies, callers, numRuns) =>
  fc.sample(fc.tuple(policies, callers), { seed, numRuns, unbiased: true }).map(caseOf);
const runs = Number(process.env.RUNS ?? 400);
const numberCaller = fc
  .tuple(caller, pick(...NEAR, ...NEAR.map(String), 0, 1, 7, '7', true))
  .map(([one, id]) => ({ ...one, project_id: id, groups: [id, ...one.groups] }));

export const cases = draw(policy, caller, runs);
export const expressionCases = draw(
  expression,
  fc.oneof(caller, numberCaller),
  Math.ceil(runs / 2),
);
