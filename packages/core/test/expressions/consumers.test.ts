import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { matches } from '../../src/client.js';
import { generate } from '../../src/compile/generate.js';
import { beforeWrite } from '../../src/condition/expression/before-write.js';
import { createEnforcer } from '../../src/index.js';
import { conditionFor, evaluate, Evaluation, FALSE, policyOf, TRUE } from '../../src/internal.js';
import { recordingLogger, SEED } from '../support.js';
import { caller, context, object, policy } from './arbitraries.js';

const RUNS = Number(process.env.RUNS ?? 700);
const checks = { odd: (match) => match === 'p' };
const enforcerFor = (rules) => createEnforcer({ rules, checks, logger: recordingLogger() });
// Drawing objects costs more than deciding on them, so each policy picks from the same ones.
const [callers, contexts, objects] = [caller, context, object].map((one, index) =>
  fc.constantFrom(...fc.sample(one, { seed: SEED + index, numRuns: 400 })),
);
const requests = fc.array(
  fc.tuple(callers, contexts, objects, fc.option(objects, { nil: undefined })),
  {
    minLength: 10,
  },
);
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: SEED, numRuns: RUNS });

describe('with expressions', () => {
  it('generated code answers as the evaluator does, or leaves the decision to it', () => {
    const answers = { true: 0, false: 0, early: 0 };
    holds(policy, requests, (rules, all) => {
      const condition = conditionFor(policyOf(enforcerFor(rules)), 'a');
      const [allows, couldAllow] = [generate(condition), generate(condition, 'couldAllow')];
      for (const [who, context, target, next] of all) {
        const answer = allows(who, target, { context, next });
        if (answer !== undefined) {
          answers[answer] += 1;
          const evaluation = new Evaluation('a', who, target, { context, next });
          expect(evaluate(condition, evaluation)).toBe(answer ? TRUE : FALSE);
          // A value that cannot be read is for the evaluator, which logs it.
          expect(evaluation.unreadable).toBeUndefined();
        }
        const isOpen = couldAllow(who, undefined, { context });
        if (isOpen === undefined) continue;
        answers.early += 1;
        const early = Object.assign(new Evaluation('a', who, undefined, { context }), {
          mayAsk: false,
        });
        expect((evaluate(condition, early) & TRUE) !== 0).toBe(isOpen);
      }
    });
    expect(Math.min(...Object.values(answers))).toBeGreaterThan(RUNS);
  });

  it('a filter matches the rows that `can` allows', () => {
    const counts = { true: 0, false: 0 };
    holds(
      policy,
      callers,
      contexts,
      fc.array(objects, { minLength: 12 }),
      (rules, who, context, rows) => {
        const access = enforcerFor(rules).for(who, { context });
        const filter = access.filter('a');
        const text = `${rules.a} ${rules.a.includes('shared') ? rules.shared : ''}`;
        // Of an older null test, a filter does not know that it is unknown for a promise.
        if (text.includes('None:')) return;
        for (const row of rows) {
          const [allowed, matched] = [access.can('a', row), matches(filter, row)];
          counts[allowed] += 1;
          // A custom check that needs the row counts as false.
          expect(matched).toBe(text.includes('odd:%') ? matched && allowed : allowed);
        }
      },
    );
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(RUNS);
  });

  it('an explanation gives the decision, and nothing refuses early what would be allowed', () => {
    let allowedCount = 0;
    holds(policy, requests, (rules, all) => {
      const enforcer = enforcerFor(rules);
      const relaxed = beforeWrite(conditionFor(policyOf(enforcer), 'a'));
      for (const [who, context, target, next] of all.slice(0, 5)) {
        const access = enforcer.for(who, { context });
        const allowed = access.can('a', target, { next });
        expect(access.explain('a', target, { next }).allowed).toBe(allowed);
        if (!allowed) continue;
        allowedCount += 1;
        expect(access.isDeniedForEveryTarget('a')).toBe(false);
        expect(evaluate(relaxed, new Evaluation('a', who, target, { context }))).toBe(TRUE);
      }
    });
    expect(allowedCount).toBeGreaterThan(RUNS / 2);
  });

  it('asynchronous checks give the answers of synchronous ones', async () => {
    const slow = { odd: async (match) => match === 'p' };
    const property = fc.asyncProperty(policy, requests, async ({ a, shared }, all) => {
      const rules = {
        a: `${a} or some c in target.list (rule:shared on c)`,
        shared: `odd:%(a)s or ${shared}`,
      };
      const [quick, waiting] = [
        enforcerFor(rules),
        createEnforcer({ rules, checks: slow, logger: recordingLogger() }),
      ];
      for (const [who, context, target, next] of all) {
        const question = ['a', who, target, { context, next }];
        expect(await waiting.canAsync(...question)).toBe(quick.can(...question));
      }
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS / 7 });
  });
});
