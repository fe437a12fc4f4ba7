import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { Id, NOON, resultOf } from './support.js';

const U = 'unknown';
const WRONG_SHAPES = [
  Promise.resolve(1),
  () => 1,
  NaN,
  Infinity,
  Buffer.from('a'),
  new Date(NaN),
  Symbol(),
];
/** Both sides come from the target, so that neither is a literal. */
const between = (a, operator, b) => resultOf(`target.a ${operator} target.b`, { target: { a, b } });
const on = (rule, a) => resultOf(rule, { target: { a }, context: { now: NOON } });

describe('==', () => {
  it.each([
    ['a', 'a', true],
    ['a', 'A', false],
    [7, '7', true],
    [7, '07', false],
    [50, '50.00', false],
    [7n, 7, true],
    [9007199254740993n, '9007199254740993', true],
    [9007199254740993n, 9007199254740992, false],
    [-0, '0', true],
    [new Id('a'), new Id('a'), true],
    [new Id('7'), 7, true],
    [true, 1, true],
    [false, 0n, true],
    [true, 0, false],
    [true, 2, U],
    [true, 'true', U],
    [true, '1', U],
    [NOON, new Date(NOON), true],
    [NOON, runInNewContext(`new Date(${+NOON})`), true],
    [NOON, '2030-06-01T14:00+02:00', true],
    [NOON, '2030-06-01T12:00:00.000001Z', false],
    [NOON, '2030-06-01 12:00:00', U],
    [NOON, +NOON, U],
    ['2030-06-01', '2030-06-01T00:00:00Z', false],
    [null, null, false],
    [null, 'a', false],
    [null, [], U],
    [['a'], 'a', U],
    [{}, {}, U],
    [undefined, undefined, U],
  ])('of %o and %o is %s', (a, b, result) => {
    expect([between(a, '==', b), between(b, '==', a)]).toEqual([result, result]);
    expect(between(a, '!=', b)).toBe(result === U ? U : !result);
  });

  it.each([
    ['target.a == 50', '50.00', true],
    ['target.a == 50', new Id('5e+1'), true],
    ['target.a == 1000', '1e3', false],
    ["target.a == '50'", '50.00', false],
    ['target.a == 9007199254740993', '9007199254740993', true],
    ['target.a == 9007199254740993', 9007199254740992n, false],
    ['target.a in [1, 50]', '50.0', true],
    ['target.a', 1, true],
    ['target.a', null, false],
    ['target.a', 'yes', U],
    ['target.a == null', [], false],
    ['target.a == null', {}, false],
    ['null == target.a', null, true],
    ['target.a == null', undefined, U],
    ['target.a == now', '2030-06-01T12:00:00Z', true],
    [String.raw`target.a == 'it\'s \\ "x"'`, String.raw`it's \ "x"`, true],
    ["target.a == 'a: b or role:c)'", 'a: b or role:c)', true],
  ])('%s for %o is %s', (rule, a, result) => expect(on(rule, a)).toBe(result));

  it.each(WRONG_SHAPES.map((one) => [one]))('knows nothing of %o', (a) => {
    for (const rule of [
      'target.a == 1',
      'target.a == null',
      'target.a? == null',
      'target.a.b?',
      'target.a < 1',
      "target.a like '*'",
      '1 in target.a',
      'every x in target.a? (@)',
    ])
      expect(on(rule, a), rule).toBe(U);
  });
});

describe('order', () => {
  it.each([
    [1, 2, true],
    ['9', '10', true],
    ['-10', '-9.5', true],
    ['0.1', 0.1, false],
    ['0.09999999999999999999', 0.1, true],
    [9007199254740992n, '9007199254740993', true],
    [new Id('1e-8'), '0.0000001', true],
    ['-0', 0, false],
    ['2030-06-01', NOON, true],
    ['2030-06-01T13:00:00+02:00', '2030-06-01T12:00Z', true],
    [NOON, '2030-06-01T12:00:00.0000001Z', true],
    ['2030-02-30', NOON, U],
    ['2030-06-01T11:00:00', NOON, U],
    ['2030-06-01T11:00:00+99:00', NOON, U],
    ['a', 'b', U],
    ['', 1, U],
    [' 1', 2, U],
    [1, NOON, U],
    [false, true, U],
    [null, 1, U],
  ])('%o < %o is %s', (a, b, result) => {
    expect([between(a, '<', b), between(b, '>', a)]).toEqual([result, result]);
    const opposite = result === U ? U : !result;
    expect([between(a, '>=', b), between(b, '<=', a)]).toEqual([opposite, opposite]);
  });

  it.each([
    ['30s', 30e3],
    ['15m', 900e3],
    ['24h', 864e5],
    ['7d', 6048e5],
  ])('%s is %d milliseconds', (duration, length) => {
    expect(on(`target.a == now - ${duration}`, new Date(NOON - length))).toBe(true);
    expect(on(`target.a==now+${duration}`, new Date(+NOON + length))).toBe(true);
  });

  it('takes the real clock unless the context has a Date', () => {
    const rule = "now > '2020-01-01' and now < '2999-01-01'";
    expect(resultOf(rule)).toBe(true);
    expect(resultOf(rule, { context: { now: '1999-01-01' } })).toBe(true);
    expect(resultOf(rule, { context: { now: new Date(0) } })).toBe(false);
    expect(resultOf(rule, { context: { now: new Date(NaN) } })).toBe(U);
  });
});

describe('like', () => {
  it.each([
    ["'/app/*'", '/app/a/b', true],
    ["'/app/*'", '/App/a', false],
    ["'/app/*'", 'x/app/a', false],
    ["'*'", '', true],
    ["'a*'", 'a\nb', true],
    ["'ab*ba'", 'aba', false],
    ["'*a*a*'", 'a', false],
    ["'a_%.'", 'abcd', false],
    [String.raw`'a\*'`, 'a*', true],
    [String.raw`'a\*'`, 'ab', false],
    [String.raw`'a\\*'`, String.raw`a\b`, true],
    [String.raw`'\'*'`, "'a", true],
    [`'*${'ab'.repeat(40)}c*'`, `${'ab'.repeat(99)}cd`, true],
    [`'*${'ab'.repeat(40)}c*'`, `${'ab'.repeat(39)}c${'ab'.repeat(99)}`, false],
    ["'7*'", new Id('77'), true],
    ["'7*'", 77, U],
    ["'*'", null, false],
  ])('%s of %o is %s', (pattern, a, result) =>
    expect(on(`target.a like ${pattern}`, a)).toBe(result),
  );

  it('takes a pattern from the caller', () => {
    const fits = (folder, path) =>
      resultOf('target.path like caller.folder', { caller: { folder }, target: { path } });
    expect([
      fits('/a/*', '/a/b'),
      fits('/a/\\*', '/a/b'),
      fits('\\a*', '\\ab'),
      fits(null, 'a'),
    ]).toEqual([true, false, true, U]);
  });
});

describe('paths', () => {
  class Doc {
    get isOpen() {
      return true;
    }

    isLocked() {
      return true;
    }
  }

  it.each([
    ['target.a.b == null', null, true],
    ['target.a.b == 1', null, false],
    ['target.a.b == 1', new Map([['b', 1]]), true],
    ['target.a.isOpen', new Doc(), true],
    ['target.a.isLocked?', new Doc(), U],
    ['target.a.constructor == null', {}, U],
    ['target.a.length == 1', 'a', U],
    ['target.a.length? == 1', ['a'], U],
    ['target.a.size? == 1', new Set('a'), U],
    ['target.a.b? == null', new Id('a'), U],
    ["target.a.text == 'a'", new Id('a'), U],
    ['target.a.b == 1', { b: 1, toString: () => 'a' }, U],
    ['target.a.b == 1', { id: 7, b: 1, toString: () => 'Doc 7' }, true],
    ['target.a.b? == null', {}, true],
    ['target.a.b? == null', undefined, true],
    ['target.a?', undefined, false],
    [`target['a']["x.y"] == 1`, { 'x.y': 1 }, true],
    ['target.a.x.y == 1', { 'x.y': 1 }, U],
    ['target.a.größe == 1', { größe: 1 }, true],
  ])('%s for %o is %s', (rule, a, result) => expect(on(rule, a)).toBe(result));

  it('read a root that prints itself', () => {
    expect(resultOf('caller.a', { caller: { a: true, toString: () => 'Ann' } })).toBe(true);
  });

  it('are unknown without a target or a `next`, even with a "?"', () => {
    expect([
      resultOf('target.a?'),
      resultOf('next.a?', { target: {} }),
      resultOf('context.a?'),
    ]).toEqual([U, U, false]);
  });

  it('take null for missing in the caller and the context', () => {
    const ask = (rule) =>
      resultOf(rule, {
        caller: { id: null, ids: [null] },
        context: { a: null },
        target: { id: 'u' },
      });
    expect(
      [
        'target.id != caller.id',
        'context.a',
        'target.id in caller.ids',
        'some x in caller.id (@)',
        'some x in caller.ids (x == 1)',
      ].map(ask),
    ).toEqual(Array(5).fill(U));
    expect(
      [
        'caller.id == null',
        "caller.id in ['a', null]",
        'target.id != caller.id?',
        'null in caller.ids',
      ].map(ask),
    ).toEqual(Array(4).fill(true));
  });

  it('have no aliases in the caller, and do not take a whole token for a caller without a claim', () => {
    expect(resultOf("caller.tenant == 'p'", { caller: { project_id: 'p' } })).toBe(U);
    expect(resultOf('caller.banned?', { caller: { header: {}, payload: { banned: true } } })).toBe(
      U,
    );
  });
});

describe('lists', () => {
  const loaded = (items) => ({ isInitialized: () => true, getItems: () => items });

  it.each([
    ["'u' in target.a", ['v', 'u'], true],
    ["'u' in target.a", new Set('u'), true],
    ["'u' in target.a", loaded(['u']), true],
    ["'u' in target.a", { ...loaded(['u']), isInitialized: () => false }, U],
    ["'u' in target.a", [{}, 'u'], true],
    ["'u' in target.a", [{}, 'v'], U],
    ["'u' in target.a", Array(1), U],
    ["'u' in target.a", [null], false],
    ["'u' in target.a", null, false],
    ["'u' in target.a", 'u', U],
    ["'u' in target.a", [['u']], U],
    ["'u' in target.a.b.c", [{ b: [{ c: 'v' }, { c: ['u'] }] }], true],
    ["'u' in target.a.b", [{ b: 'v' }, null, { b: null }], false],
    ["'u' in target.a.b", [{ b: 'v' }, {}], U],
    ["'u' in target.a.b?", [{ b: 'v' }, {}], false],
    ["'u' in target.a.b?", ['id'], U],
    ['caller.id in target.a', [], false],
    ['target.a in []', undefined, false],
    ['some x in target.a (x > 1)', [null, 2], true],
    ['some x in target.a (x > 1)', [null, 1], U],
    ['every x in target.a (x > 1)', [null, 1], false],
    ['every x in target.a (x > 1)', null, true],
    ['every x in target.a (x > 1)', undefined, U],
    ['every x in target.a (x > 1)', 2, U],
    ['some x in target.a.b (@)', [{ b: [1] }], U],
    ['SOME x IN target.a (some y in x (y in [1]) and x != null)', [[2], [1]], true],
  ])('%s for %o is %s', (rule, a, result) => expect(on(rule, a)).toBe(result));

  it('keep an item from a rule that binds the same name', () => {
    const rules = { inner: 'some x in target.b (x == 2)' };
    expect(
      resultOf(
        'some x in target.a (rule:inner and x == 1)',
        { target: { a: [1], b: [2] } },
        { rules },
      ),
    ).toBe(true);
  });
});

describe('on', () => {
  const rules = {
    mine: 'target.owner == caller.id',
    older: 'id:%(owner)s',
    moved: 'next.owner == 1',
  };
  const ask = (rule, doc) =>
    resultOf(
      rule,
      { caller: { id: 'u' }, target: { doc, owner: 'v' }, next: { owner: 1 } },
      { rules },
    );

  it.each([
    [{ owner: 'u' }, true],
    [{ owner: 'v' }, false],
    [null, false],
    [undefined, U],
    ['id', U],
    [new Id('id'), U],
    [[{ owner: 'u' }], U],
  ])('for %o is %s', (doc, result) => {
    expect([ask('rule:mine on target.doc', doc), ask('rule:older on target.doc', doc)]).toEqual([
      result,
      result,
    ]);
  });

  it('has no `next`, and leaves the target as it was', () => {
    expect(ask('rule:moved on target.doc', {})).toBe(U);
    expect(ask('rule:mine on target.doc and not rule:mine and rule:moved', { owner: 'u' })).toBe(
      true,
    );
  });

  it('does not take the answer of a large rule for one object as that for another', () => {
    const large = { mine: `${'role:x or '.repeat(70)}target.owner == caller.id` };
    const target = { owner: 'v', docs: [{ owner: 'v' }, { owner: 'u' }] };
    const rule = 'not rule:mine and some d in target.docs (rule:mine on d) and not rule:mine';
    expect(resultOf(rule, { caller: { id: 'u' }, target }, { rules: large })).toBe(true);
  });
});

describe('next', () => {
  const uuid = 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11';

  it.each([
    ['admin', 'ADMIN'],
    ['admin', ' admin\t'],
    ['admin', 'ádmin'],
    ['admin', 'ad\u200bmin'],
    ['strasse', 'Straße'],
    ['owner', 'Øwner'],
    ['billing', 'biłling'],
    ['7', '07'],
    [7, '7.0'],
    [7, '+7e0'],
    [16, '0x10'],
    [uuid, `{${uuid.replaceAll('-', '')}}`],
  ])('does not know whether %j will be stored as %j', (value, sent) => {
    const request = {
      caller: { a: value, list: [value] },
      target: { a: value },
      next: { a: sent, list: [sent] },
    };
    const rules = { same: 'target.a == caller.a' };
    for (const rule of [
      'next.a == caller.a',
      'next.a == target.a',
      'next.a in caller.list',
      'caller.a in next.list',
      'some x in next.list (x == caller.a)',
      'rule:same on next',
    ])
      expect(resultOf(rule, request, { rules }), rule).toBe(U);
  });

  it('tells other values apart', () => {
    const differs = (a, b) =>
      resultOf('next.a != caller.a', { caller: { a }, target: {}, next: { a: b } });
    expect([
      differs('a b', 'ab'),
      differs('9007199254740993', '9007199254740992'),
      differs(0, ''),
    ]).toEqual([true, true, true]);
  });

  it.each([
    [null, null, true],
    [null, 'a', false],
    [[], null, false],
    [7, '7', true],
    [NOON, NOON.toJSON(), true],
    [['a', { b: [1, null] }], ['a', { b: [1, null] }], true],
    [new Set('a'), ['a'], true],
    [{ a: 1, b: 2 }, { b: 2, a: 1 }, true],
    [['a', 'b'], ['b', 'a'], false],
    [['a'], ['a', 'a'], false],
    [{ a: 1 }, { a: 1, b: 2 }, false],
    [['a'], ['A'], U],
    [1, { increment: 1 }, U],
    [new WeakSet(), new WeakSet(), U],
    [undefined, undefined, U],
  ])('%o to %o being unchanged is %s', (before, after, result) => {
    const request = { target: { a: before }, next: { a: after } };
    expect([
      resultOf('next.a == target.a', request),
      resultOf('target.a == next.a', request),
    ]).toEqual([result, result]);
  });

  it('ends the comparison of two cycles', () => {
    const [a, b] = [{}, {}];
    [a.self, b.self] = [a, b];
    expect(resultOf('next.a == target.a', { target: { a }, next: { a: b } })).toBe(U);
  });
});
