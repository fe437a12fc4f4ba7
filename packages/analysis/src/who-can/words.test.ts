import { createEnforcer } from '@bylaw/core';
import { policyOf } from '@bylaw/core/internal';
import { expect, it } from 'vitest';
import { wordsFor } from './words.js';

const rules = {
  own: 'id:%(owner)s or next.open',
  staffed: 'some m in target.staff (m.team == target.id)',
  paid: 'https://user:secret@example.com/x',
  large: Array.from({ length: 50 }, (_, n) => `role:r${n}`).join(' or '),
};
const checkOf = (act) =>
  policyOf(createEnforcer({ rules: { ...rules, act } })).rules.get('act').condition;

// prettier-ignore
it.each([
  ['target.n < 5', "the target's n is less than 5", "the target's n is at least 5"],
  ['5 >= caller.n', "the caller's n is at most 5", "the caller's n is greater than 5"],
  ['target.t > now - 15m', "the target's t is later than 15 minutes ago", "the target's t is no later than 15 minutes ago"],
  ['now + 24h <= target.t', "the target's t is no earlier than 1 day from now", "the target's t is earlier than 1 day from now"],
  ["'2030-01-01' > now", 'now is earlier than "2030-01-01"', 'now is no earlier than "2030-01-01"'],
  ['target.a != caller.id', "the target's a is known not to be the caller's id", "the target's a is the caller's id"],
  ['target.a? == target.b?', "the target's a is the target's b and is not null", "the target's a is missing or known not to be the target's b, if there is one"],
  ['context.mfa', "the context's mfa is true", "the context's mfa is false"],
  ['target.locked', "the target's locked is true", "the target's locked is false or null"],
  ['caller.banned?', "the caller's banned is true", "the caller's banned is false, null or missing"],
  ["target['a.b'].c == null", `the target's "a.b".c is null`, `the target's "a.b".c has a value`],
  ['target.a? != null', "the target's a has a value", "the target's a is null or missing"],
  ['next.p == target.p', "the write keeps the target's p", "the write changes the target's p"],
  ["next.s in ['a', 'b', 3]", `the target's s after the write is "a", "b" or 3`, `the target's s after the write is known not to be "a", "b" or 3`],
  ['target.s? in [1, null]', "the target's s is 1, null or missing", "the target's s is known not to be 1 or null"],
  ['caller.id in target.teams.ids?', "the caller's id is among the target's teams.ids", "the caller's id is known not to be among the target's teams.ids, if there are any"],
  ["target.p like '/a\\**'", `the target's p starts with "/a*"`, `the target's p is known not to start with "/a*"`],
  ["target.p like '*.md'", `the target's p ends with ".md"`, `the target's p is known not to end with ".md"`],
  ["target.p like '*x*'", `the target's p contains "x"`, `the target's p is known not to contain "x"`],
  ["target.p like 'a*b'", `the target's p fits the pattern "a*b"`, `the target's p is known not to fit the pattern "a*b"`],
  ['target.p like caller.glob', "the target's p fits the pattern in the caller's glob", "the target's p is known not to fit the pattern in the caller's glob"],
  ['some m in caller.ms (m.n < 1 and (role:a or not role:b))',
    "the caller's ms has an item m where (m's n is less than 1, and (the caller has the role a, or the caller lacks the role b))",
    "the caller's ms is a list where for every item m (m's n is at least 1, or (the caller lacks the role a, and the caller has the role b))"],
  ['every n in target.ns? (n > 0)',
    "the target's ns is missing, null or a list where for every item n (n is greater than 0)",
    "the target's ns has an item n where (n is at most 0)"],
  ['some x in target.xs (@)', "the target's xs has an item", "the target's xs is null or an empty list"],
  ['rule:own on target.doc',
    "the target's doc is an object where (the caller's id is the target's doc's owner)",
    "the target's doc is null"],
  ['rule:paid on context.org',
    "the context's org is an object where (https://example.com/x says yes for the context's org)",
    "the context's org is an object where (https://example.com/x says no for the context's org)"],
  ['rule:large on target.doc?',
    "the target's doc is an object where (the rule large passes for the target's doc)",
    "(the target's doc is null or missing, or the target's doc is an object where (the rule large fails for the target's doc))"],
])('says when %s passes, and when it fails', (rule, passing, failing) => {
  expect([true, false].map((passes) => wordsFor(checkOf(rule), passes))).toEqual([passing, failing]);
});

it('tells apart two items of one name', () => {
  expect(wordsFor(checkOf('some m in target.teams (rule:staffed on m)'), true)).toContain(
    "m's staff has an item m2 where (m2's team is m's id",
  );
});
