// Runs Node 24 with the given arguments. npx keeps it in its own cache, as it does pnpm.
import { spawnSync } from 'node:child_process';

const VERSION = '24.23.0';
// The package `node` would choose among these in an install script, and those may be turned off.
/** @type {Record<string, string>} */
const IRREGULAR = {
  'darwin-arm64': 'bin-darwin-arm64',
  'win32-arm64': 'win-arm64',
  'win32-x64': 'win-x64',
};
const platform = `${process.platform}-${process.arch}`;
const binary = `node-${IRREGULAR[platform] ?? platform}@${VERSION}`;

const { status, error } = spawnSync(
  'npx',
  ['-y', '--ignore-scripts', `--package=${binary}`, '--', 'node', ...process.argv.slice(2)],
  // On Windows, npx is a batch file.
  { stdio: 'inherit', shell: process.platform === 'win32' },
);
if (error) throw error;
process.exitCode = status ?? 1;
