import { expect, test } from 'vitest';
import { run, sampleOf } from './support/run.js';

const PAGE = 'docs/nestjs-testing.md';
const WHOLE = 'Overriding the enforcer';
const ALONE = 'A controller alone';
const ENFORCER = /createEnforcer\(\{ rules: .* \}\)/;

// The samples make their own assertions, and a run rejects if one fails.
test.each([WHOLE, ALONE, 'A handler as a method'])(
  '"%s" passes, and logs nothing',
  async (section) => {
    expect(await run(sampleOf(PAGE, section))).toBe('');
  },
);

test('a sample fails when the policy allows more than it expects', async () => {
  const sample = sampleOf(PAGE, WHOLE, [ENFORCER, "createEnforcer({ rules: { default: '@' } })"]);
  await expect(run(sample)).rejects.toThrow('expected 403 "Forbidden", got 200');
});

test('a policy that allows everything leaves credentials and readOnly in force', async () => {
  const open = [ENFORCER, "createEnforcer({ rules: { default: '@' } })"] as const;
  await run(sampleOf(PAGE, WHOLE, [...open], ["name: 'Alpine'", "owner: 'p2'"]));
  const anonymous = sampleOf(PAGE, WHOLE, [...open], ["{ roles: ['reader'] }", 'undefined']);
  await expect(run(anonymous)).rejects.toThrow('expected 200 "OK", got 401');
});

test('a mock of the enforcer is refused', async () => {
  const sample = sampleOf(PAGE, WHOLE, [ENFORCER, '{ can: () => true, close() {} }']);
  await expect(run(sample)).rejects.toThrow(/TypeError: .*enforcer/);
});

test('overriding BylawGuard leaves the decisions in force', async () => {
  const sample = sampleOf(
    PAGE,
    WHOLE,
    ['{ BYLAW_ENFORCER }', '{ BYLAW_ENFORCER, BylawGuard }'],
    [
      '.compile()',
      '.overrideGuard(BylawGuard).useValue({ canActivate: () => true })' +
        '.overrideProvider(BylawGuard).useValue({ canActivate: () => true }).compile()',
    ],
  );
  expect(await run(sample)).toBe('');
});

test('without BylawModule a guarded route gets 500, and the log says why', async () => {
  const sample = sampleOf(
    PAGE,
    ALONE,
    [/imports: \[.*?\n {2}\],/s, ''],
    [/expect\(\d+\)/g, 'expect(500)'],
  );
  expect(await run(sample)).toContain('does not import BylawModule');
});
