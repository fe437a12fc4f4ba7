import { createEnforcer } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { diff, runPolicyTests } from '../src/index.js';
import { Budget } from '../src/solver/budget.js';
import { quiet } from './random.js';

const range = (length) => Array.from({ length }, (_, at) => at);
const policy = (rules) => createEnforcer({ rules, logger: quiet });
const many = (rule) => Object.fromEntries(range(200).map((at) => [`a${at}`, rule(at)]));
const budget = 200_000;

/** Ten pigeons in nine holes: no one passes, and no search finds that out soon. */
const PIGEONS = range(10)
  .flatMap((one) => [
    `(${range(9)
      .map((hole) => `role:p${one}h${hole}`)
      .join(' or ')})`,
    ...range(9).flatMap((hole) =>
      range(one).map((other) => `not (role:p${one}h${hole} and role:p${other}h${hole})`),
    ),
  ])
  .join(' and ');
const HARD = { hard: PIGEONS, ...many((at) => `rule:hard or role:r${at}`) };

async function stepsFor(work) {
  const { spend } = Budget.prototype;
  let steps = 0;
  Budget.prototype.spend = function (more) {
    steps += more;
    spend.call(this, more);
  };
  try {
    return { result: await work(), steps };
  } finally {
    Budget.prototype.spend = spend;
  }
}

describe('the budget', () => {
  it('bounds a whole diff, and leaves enough for the easy actions', async () => {
    const old = policy({ hard: '!', ...many((at) => `role:r${at}`), easy: '!' });
    const edited = policy({ ...HARD, easy: '@' });
    const { result, steps } = await stepsFor(() => diff(old, edited, { budget }).changes);
    expect(result.map(({ verdict }) => verdict)).toEqual([...Array(201).fill('unknown'), 'wider']);
    expect(steps).toBeLessThan(40 * budget);
  });

  it('bounds all the invariants of a test file', async () => {
    const text = `version: 1\ninvariants:\n${range(50)
      .map((at) => `  - a${at} implies role:r${at}\n`)
      .join('')}`;
    const { result, steps } = await stepsFor(() =>
      runPolicyTests(policy(HARD), text, 'hard.test.yaml', { budget }),
    );
    expect(result.results.map(({ passed }) => passed)).toEqual(Array(50).fill(false));
    expect(steps).toBeLessThan(25 * budget);
  });

  it('bounds the cutting down of a witness, which stays one', () => {
    const edited = policy({
      act: range(400)
        .map((at) => `k${at}:%(t${at})s`)
        .join(' and '),
    });
    const { changes } = diff(policy({ act: '!' }), edited, { budget });
    expect(changes).toMatchObject([{ verdict: 'wider' }]);
    expect(edited.can('act', changes[0].gained.credentials, changes[0].gained.target)).toBe(true);
  });
});
