import { expect, it } from 'vitest';
import { compare } from '../src/compare.js';

it('decides random expressions as Cedar does', () => {
  const tally = compare(process.env.SEED ?? '20260101', 5000);
  expect(tally.differences.slice(0, 3)).toEqual([]);
  // It would prove little if most requests got one answer, or only the evaluator gave them.
  expect(tally.allowed / tally.decisions).toBeGreaterThan(0.3);
  expect(tally.allowed / tally.decisions).toBeLessThan(0.7);
  expect(tally.generated / tally.decisions).toBeGreaterThan(0.9);
  expect(tally.filtered / tally.decisions).toBeGreaterThan(0.5);
});
