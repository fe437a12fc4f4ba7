import { spawnSync } from 'node:child_process';
import { readPackage, ROOT, withDependencies } from './workspace.js';

/** `.ci/run` sets this once it has installed and built everything. */
export const isBuilt = process.env.BYLAW_BUILT === '1';

/**
 * Runs the workspace's version of pnpm, which npx fetches. Ends the process if it fails.
 * With `quiet`, its output is shown only then.
 * @type {(args: string[], options?: { quiet?: boolean }) => void}
 */
export function pnpm(args, { quiet = false } = {}) {
  const { status, stdout, error } = spawnSync(
    'npx',
    ['-y', `${readPackage(ROOT).packageManager}`, ...args],
    {
      cwd: ROOT,
      // Standard output is left to npm, which may be printing JSON while it prepares the umbrella.
      stdio: ['inherit', quiet ? 'pipe' : process.stderr, 'inherit'],
      // `npm install --global` and `--omit` are meant for the umbrella, not for its build.
      env: {
        ...process.env,
        npm_config_global: 'false',
        npm_config_omit: undefined,
        TURBO_TELEMETRY_DISABLED: '1',
      },
      // There, npx is a batch file.
      shell: process.platform === 'win32',
    },
  );
  if (error) throw error;
  if (status === 0) return;
  if (quiet) process.stderr.write(stdout);
  process.exit(status ?? 1);
}

/** @type {(names: string[]) => string[]} */
export function filters(names) {
  return names.map((name) => `--filter=${name}`);
}

/**
 * Installs and builds the named packages and what they need to run, but not what only tests need.
 * @type {(names: string[]) => void}
 */
export function build(names) {
  const needed = filters(withDependencies(names));
  const quietly = ['--reporter=append-only', '--loglevel=warn'];
  pnpm(['install', '--frozen-lockfile', '--ignore-scripts', ...quietly, '--filter=.', ...needed]);
  pnpm(['exec', 'turbo', 'run', 'build', '--only', '--output-logs=errors-only', ...needed]);
}
