import { createEnforcer } from '@bylaw/core';
import { expect, it } from 'vitest';
import { lint } from './lint.js';

const codes = (options, lintOptions?) =>
  lint(createEnforcer(options), lintOptions).map(({ code }) => code);

it.each([
  'target.n < 5 and target.n > 9',
  'target.x in []',
  'target.n < target.n',
  "target.p like '/a/*' and target.p like '/b/*'",
  'target.t < now - 1h and target.t > now',
  "now < '2020-01-01' and now > '2021-01-01'",
  'target.a == null and target.a.b == 1',
  'next.n == target.n and next.n < 1 and target.n > 2',
  'not (target.a == 1 or target.a != 1)',
  'some x in target.xs (x.n < 5 and x.n > 9)',
  'some x in target.xs (x > 9) and every x in target.xs (x < 5)',
  'rule:small on target.doc and target.doc.n > 9',
])('finds that %s never passes', (act) => {
  expect(codes({ rules: { act, small: 'target.n < 5' } })).toEqual(['never-passes']);
});

it.each(['target.x not in []', 'target.open or @', 'role:a or target.open or not role:a'])(
  'finds that %s always passes',
  (act) => expect(codes({ rules: { act } })).toEqual(['always-passes']),
);

it.each([
  'target.a == 1 or target.a != 1',
  'target.a? == 1 or target.a? != 1',
  'target.n < 5 or target.n >= 5',
  'not (target.n < 5 and target.n > 9)',
  'target.n > 5 and target.n < 6',
  'every x in target.xs (@)',
  'every x in target.xs (x < 5 and x > 9)',
  'not some x in target.xs (!)',
  'some x in target.xs (x < 5) and some x in target.xs (x > 9)',
  'rule:open on target.doc',
  'rule:small on target.doc and target.n > 9',
  "target.p like '/a/*' and target.p like '*.md'",
])('finds nothing in %s', (act) => {
  expect(codes({ rules: { act, open: '@', small: 'target.n < 5' } })).toEqual([]);
});

it('reports a rule that never passes, and not its uses on other objects', () => {
  const rules = { broken: 'target.n < 5 and target.n > 9', act: 'rule:broken on target.doc' };
  expect(lint(createEnforcer({ rules }))).toMatchObject([{ code: 'never-passes', line: 1 }]);
});

it.each([
  ['not target.locked', true],
  ['role:admin or (target.public and not caller.banned?)', true],
  ['every m in target.members (m.id == caller.id)', true],
  ['rule:public on target.doc', true],
  ['target.owner != caller.id', false],
  ['some m in target.members (m.id == caller.id or role:admin)', false],
  ['context.mfa and target.public', false],
  ['target.public and https://example.com/x', false],
])('knows whether the default rule %s is open', (rule, isOpen) => {
  expect(codes({ rules: { default: rule, public: 'target.public' } })).toEqual(
    isOpen ? ['permissive-default'] : [],
  );
});

it('sees the aliases and the roles inside expressions', () => {
  const rules = { is_a: 'role:admin', is_b: 'role:admin', is_c: 'role:admin' };
  const act = 'rule:is_a on target.doc or some x in target.xs (rule:is_b and role:admni)';
  expect(lint(createEnforcer({ rules: { ...rules, act } }))).toMatchObject([
    { code: 'unused-alias', message: expect.stringContaining('is_c') },
    { code: 'similar-roles' },
  ]);
  expect(codes({ rules: { a: 'role:admin', b: "'admni' in caller.roles" } })).toEqual([
    'similar-roles',
  ]);
});

const RULE = "some m in caller.ms (m.org == target.org and m.role == 'a')";

it.each([
  [`some m  in caller['ms'] (m.role=="a" and m.org == target.org)`, undefined, true],
  [RULE.replace("'a'", "'b'"), undefined, false],
  [RULE.replace('some', 'every'), undefined, false],
  [RULE.replace('caller.ms', 'caller.ms?'), undefined, false],
  [{ rule: RULE, message: 'No.' }, undefined, false],
  [{ rule: RULE, message: 'No.' }, 'No.', true],
  [RULE, 'No.', false],
])('compares the override %j with a default whose message is %s', (act, message, isRedundant) => {
  const defaults = [{ name: 'act', rule: RULE, ...(message && { message }) }];
  expect(codes({ defaults, rules: { act } })).toEqual(isRedundant ? ['redundant-override'] : []);
});

it('reports a rule that reads next where there is none', () => {
  const rules = `kept: role:admin or next.org == target.org
edit: rule:kept
comment: role:a or rule:edit on target.doc
reply: rule:comment on target.comment
move: rule:comment on next.parent`;
  const protections = '[^x_]\ncreate=@\nread=reply\nupdate=edit\ndelete=!';
  expect(lint(createEnforcer({ rules, protections, protectionFormat: 'policies' }))).toMatchObject([
    { code: 'unavailable-next', severity: 'warning', line: 3, column: 20 },
    { code: 'unavailable-next', line: 4, message: expect.stringContaining('update in [^x_]') },
  ]);
});
