import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PYTHON } from './oslo.js';
import type { Tally } from './tally.js';

const FIXTURES = fileURLToPath(new URL('../fixtures', import.meta.url));
const CLI = dirname(createRequire(import.meta.url).resolve('@bylaw/cli/package.json'));

const EXTRAS = [
  '',
  '--is_admin',
  '--target target.json',
  '--rule owner --target=target.json',
  '--rule missing --is_admin --nois_admin',
];
const COMMAND_LINES = [
  ...['project', 'system', 'domain'].flatMap((scope) =>
    EXTRAS.map((extra) => `--policy policy.json --access ${scope}-token.json ${extra}`),
  ),
  '--policy no-default.yaml --access system-token.json',
  '--policy no-default.yaml --access system-token.json --rule missing',
  '--policy missing.yaml --access system-token.json',
  '--policy policy.json --access target.json',
  '--policy policy.json --access system-token.json --unknown',
];

/** Runs `bylaw check` and `oslopolicy-checker`, which must print the same and exit alike. */
export function compareChecker(tally: Tally): void {
  for (const line of COMMAND_LINES) {
    const args = line.trim().split(' ');
    const oslo = outcomeOf(PYTHON, ['-X', 'utf8', '-m', 'oslo_policy.shell', ...args]);
    const bylaw = outcomeOf(process.execPath, [join(CLI, 'bin/bylaw.cjs'), 'check', ...args]);
    tally.record(oslo === bylaw, () => ({ line, oslo, bylaw }));
  }
  console.log(`oslopolicy-checker: ${COMMAND_LINES.length} command lines`);
}

function outcomeOf(program: string, args: readonly string[]): string {
  const { stdout, status, error } = spawnSync(program, args, { cwd: FIXTURES, encoding: 'utf8' });
  if (error) throw error;
  return `${stdout}exit ${status}`;
}
