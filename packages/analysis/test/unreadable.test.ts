import { createEnforcer } from '@bylaw/core';
import { describe, expect, it, vi } from 'vitest';
import { diff, prove, runPolicyTests } from '../src/index.js';
import { quiet } from './random.js';

const enforcerOf = (act, options = {}) =>
  createEnforcer({ rules: { act }, logger: quiet, ...options });

describe('a value that cannot be compared', () => {
  it('is the witness where nothing else tells two rules apart', () => {
    const [change] = diff(enforcerOf("'a':%(x)s or not 'a':%(x)s"), enforcerOf('@')).changes;
    expect(change).toMatchObject({
      verdict: 'wider',
      gained: { target: { x: expect.any(Array) } },
    });
  });

  it('is plainly not None', () => {
    expect(prove(enforcerOf('@'), 'act', 'None:%(x)s or not None:%(x)s').verdict).toBe('proved');
  });

  it('shows what `role` loses by leaving the mode of oslo.policy', () => {
    const rule = 'not role:banned';
    const [change] = diff(enforcerOf(rule, { compat: 'oslo' }), enforcerOf(rule)).changes;
    expect(change.verdict).toBe('narrower');
    expect(Object.keys(change.lost.credentials)).toEqual(['role']);
  });

  it('is a denial in a policy test, rather than a call for a target', async () => {
    const text = 'version: 1\ncases:\n  - { as: { id: { name: u } }, deny: act }';
    const results = [];
    for (const rule of ['id:u', 'not id:u', '@'])
      results.push((await runPolicyTests(enforcerOf(rule), text, 't.yaml')).passed);
    expect(results).toEqual([true, true, false]);
  });

  it("is made up without a warning, and without using up the enforcer's own", () => {
    const logger = { warn: vi.fn(), error: vi.fn() };
    const enforcer = enforcerOf("'a':%(x)s or not 'a':%(x)s", { logger });
    diff(enforcer, enforcerOf('@'));
    expect(logger.warn).not.toHaveBeenCalled();
    enforcer.can('act', {}, { x: [] });
    expect(logger.warn).toHaveBeenCalledOnce();
  });
});
