import { expect, it } from 'vitest';
import { tokensInQuotes, tokensOf } from './rule-tokens.js';

const shown = (text, tokens) =>
  tokens.map(({ type, from, to }) => `${type}(${text.slice(from, to)})`).join(' ');

it.each([
  ['target.at>=now-15m', 'root(target) step(.at) operator(>=) root(now) operator(-) duration(15m)'],
  [
    "some m in caller.in (m.n? != -1.5 or x like 'a: \\' or')",
    "keyword(some) root(m) keyword(in) root(caller) step(.in) root(m) step(.n) operator(?) operator(!=) number(-1.5) keyword(or) keyword(like) string('a: \\' or')",
  ],
  ["not(next['a:b']==null)", "keyword(not) root(next) string('a:b') operator(==) constant(null)"],
  ['rule:next on target.doc', 'kind(rule:) keyword(on) root(target) step(.doc)'],
  [
    "(target.user.id:%(target.id)s) or 'a':15m or @",
    "kind(target.user.id:) slot(%(target.id)s) keyword(or) constant('a') keyword(or) keyword(@)",
  ],
])('colours %s', (rule, expected) => {
  expect(shown(rule, tokensOf(rule))).toBe(expected);
});

it.each([
  [String.raw`"\"a\\\" b\" or\n!"`, String.raw`string(\"a\\\" b\") keyword(or) keyword(!)`],
  [`'''a or'' == 1'`, `string(''a or'') operator(==) number(1)`],
  [`"'unfinished`, `string('unfinished)`],
])("sees through YAML's escapes in %s", (scalar, expected) => {
  expect(shown(scalar, tokensInQuotes(scalar))).toBe(expected);
});
