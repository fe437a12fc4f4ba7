import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { credentials, rule, target } from '../../test/arbitraries.js';
import { recordingLogger, SEED } from '../../test/support.js';
import { createEnforcer } from '../index.js';
import { Caller, conditionFor, evaluate, Evaluation, policyOf, TRUE } from '../internal.js';
import { generate } from './generate.js';

class Entity {
  kind = 'entity';
  constructor(fields) {
    for (const [name, value] of Object.entries(fields))
      Object.defineProperty(this, name, { get: () => value });
  }
}
const SHAPES = [
  (fields) => ({ ...fields }),
  (fields) => ({ ...fields }),
  (fields) => new Entity(fields),
  (fields) => new Map(Object.entries(fields)),
  (fields) => Object.assign(Object.create(null), fields),
  (fields) => Object.create({ ...fields }),
  (fields) => Object.assign(runInNewContext('Object.prototype.flag = true; ({})'), fields),
];

/** Asks often enough for the rule to be compiled, and gives the distinct answers. */
const answers = (ask) => [...new Set(Array.from({ length: 300 }, ask))];

describe('generated code', () => {
  it('answers as the evaluator does, or leaves the decision to it', () => {
    const shared = fc.constantFrom(
      '@',
      'system:all',
      'user.id.deep:p',
      'level:1',
      'domain_id:None',
      'tenant:%(user.id)s',
      "'a':%(constructor)s",
      'role:İ',
      'role:k',
      'level:%(x)s',
    );
    const more = fc.record(
      {
        roles: fc.subarray(['A', 'b', 'İ', 'i̇', '\u212a', 'ab', '\x01', 7]),
        system_scope: fc.constantFrom('all', '', null, {}),
        system: fc.constantFrom('all', { all: true }),
        domain_id: fc.constantFrom('d', '', null, 0),
        tenant: fc.constantFrom('p', null),
        level: fc.constantFrom(-0, 1.5, NaN, 1n),
      },
      { requiredKeys: [] },
    );
    const policy = fc.record({
      rules: fc.record({ a: rule, shared }),
      compat: fc.constantFrom(undefined, 'oslo'),
      scopeTypes: fc.subarray(['system', 'domain', 'project']),
    });
    const request = fc.tuple(credentials, more, target, fc.nat(5), fc.nat(5));
    let decided = 0;
    const early = { true: 0, false: 0 };
    const property = fc.property(
      policy,
      fc.array(request, { minLength: 10 }),
      ({ scopeTypes, ...options }, requests) => {
        const enforcer = createEnforcer({
          ...options,
          defaults: [{ name: 'a', rule: '', scopeTypes }],
          checks: { odd: () => true },
        });
        const condition = conditionFor(policyOf(enforcer), 'a');
        const compiled = generate(condition);
        const couldAllow = generate(condition, 'couldAllow');
        for (const [some, others, fields, one, two] of requests) {
          const [caller, object] = [
            SHAPES[one]({ ...some, ...others }),
            fields && SHAPES[two]({ ...fields, user: some.user }),
          ];
          const isOpen = couldAllow(caller, undefined);
          if (isOpen !== undefined) {
            early[isOpen] += 1;
            const evaluation = Object.assign(new Evaluation('a', caller, undefined), {
              mayAsk: false,
            });
            expect((evaluate(condition, evaluation) & TRUE) !== 0).toBe(isOpen);
            // A value that cannot be read is for the evaluator, which logs it.
            expect(evaluation.unreadable).toBeUndefined();
          }
          const answer = compiled(caller, object);
          if (answer === undefined) continue;
          decided += 1;
          expect(evaluate(condition, new Evaluation('a', caller, object))).toBe(answer ? 1 : 2);
        }
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 1500 });
    expect(decided).toBeGreaterThan(8000);
    expect(Math.min(early.true, early.false)).toBeGreaterThan(2000);
  });

  it('needs no evaluator for the usual rules before a target is loaded', () => {
    const rules = { a: 'role:admin or project_id:%(owner)s', b: 'role:admin and id:%(owner)s' };
    const policy = policyOf(createEnforcer({ rules }));
    const member = { roles: ['member'], project_id: 'p' };
    const access = new Caller(policy, member);
    expect(answers(() => access.isDeniedForEveryTarget('a'))).toEqual([false]);
    expect(answers(() => access.isDeniedForEveryTarget('b'))).toEqual([true]);
    // Only the evaluator reads a node, so it would fail on these.
    for (const rule of policy.rules.values())
      for (const check of rule.condition.conditions) Object.assign(check, { kind: 'gone' });
    expect(['a', 'b'].map((one) => access.isDeniedForEveryTarget(one))).toEqual([false, true]);
  });

  it('logs and raises events before a target is loaded as the evaluator does', () => {
    const logger = { warn: vi.fn(), error: vi.fn() };
    const enforcer = createEnforcer({ rules: { a: 'id:%(x)s and role:admin' }, logger });
    const listener = vi.fn();
    enforcer.on('decision', listener);
    const isDenied = (caller) => enforcer.for(caller).isDeniedForEveryTarget('a');
    expect(answers(() => isDenied({ id: 'u', roles: ['admin'] }))).toEqual([false]);
    expect(listener).not.toHaveBeenCalled();
    expect(answers(() => isDenied({ id: 'u', roles: ['member'] }))).toEqual([true]);
    expect(listener).toHaveBeenCalledTimes(300);
    expect(listener.mock.lastCall).toEqual(listener.mock.calls[0]);
    expect(logger.warn).not.toHaveBeenCalled();
    expect(isDenied({ id: 'u', role: 'admin' })).toBe(true);
    expect(logger.warn).toHaveBeenCalledOnce();
  });

  it('holds no text of the policy', () => {
    const made = vi.spyOn(globalThis, 'Function');
    const enforcer = createEnforcer({
      rules: { 'secret`': 'role:secret";throw// or secret.secret:%(secret.`)s' },
    });
    expect(answers(() => enforcer.can('secret`', { roles: ['secret";throw//'] }, {}))).toEqual([
      true,
    ]);
    expect(made.mock.calls.map((call) => call.join().includes('secret'))).toEqual([false]);
    made.mockRestore();
  });

  it('sees a target and credentials that change', () => {
    const [caller, object] = [{ roles: ['member'], project_id: 'p' }, { owner: 'p' }];
    const access = createEnforcer({ rules: { a: 'role:member and tenant:%(owner)s' } }).for(caller);
    expect(answers(() => access.can('a', object))).toEqual([true]);
    object.owner = 'q';
    expect(access.can('a', object)).toBe(false);
    caller.project_id = 'q';
    expect(access.can('a', object)).toBe(true);
  });

  it('reads a Proxy that owns no names as the first decisions do', () => {
    const enforcer = createEnforcer({ rules: { a: 'not True:%(protected)s' } });
    const lazy = new Proxy({}, { get: (own, name) => name === 'protected' || own[name] });
    expect(answers(() => enforcer.can('a', {}, lazy))).toEqual([false]);
  });

  it('reads nothing from a prototype that is polluted later, in any realm', () => {
    const enforcer = createEnforcer({
      rules: { a: 'role:admin or True:%(flag)s or user.flag:True' },
    });
    expect(answers(() => enforcer.can('a', { user: SHAPES[6]({}) }, SHAPES[6]({})))).toEqual([
      false,
    ]);
    Object.assign(Object.prototype, { roles: ['admin'], flag: true });
    const allowed = enforcer.can('a', { user: {} }, {});
    for (const name of ['roles', 'flag']) Reflect.deleteProperty(Object.prototype, name);
    expect(allowed).toBe(false);
  });

  it('still refuses bad arguments, and calls a custom check once', () => {
    const odd = vi.fn(() => true);
    const enforcer = createEnforcer({
      rules: { default: 'not role:banned', b: 'odd:x' },
      checks: { odd },
      logger: recordingLogger(),
    });
    expect(answers(() => enforcer.can('a', {}, {}) && enforcer.can('b', {}))).toEqual([true]);
    expect(odd).toHaveBeenCalledTimes(300);
    for (const wrong of [
      [undefined, {}],
      ['a', null],
      ['a', 'u'],
      ['a', []],
      ['a', { then() {} }],
      ['a', {}, 'id'],
      ['a', {}, Promise.resolve()],
    ]) {
      expect(() => enforcer.can(...wrong)).toThrow(TypeError);
    }
  });
});
