import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

it.each(['lint', 'test'])('passes bylaw %s', (command) => {
  const bin = 'node_modules/@bylaw/cli/bin/bylaw.cjs';
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [bin, command, 'config', '--defaults', 'dist/defaults.js'],
    {
      cwd: new URL('..', import.meta.url),
      encoding: 'utf8',
    },
  );
  expect(status, stdout + stderr).toBe(0);
});
