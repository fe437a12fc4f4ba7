import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { apiReports } from '../api-report.js';
import { releaseProblems } from '../release/problems.js';
import { RECORDS } from '../release/records.js';
import { umbrellaProblems } from '../umbrella-manifest.js';
import { published, ROOT, tarballOf } from '../workspace.js';

const TOOLS = join(ROOT, 'packages/packaging/node_modules/.bin');
const problems = umbrellaProblems();

/** @type {(command: string, args: string[], input?: string) => { ok: boolean, output: string }} */
function run(command, args, input) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: 'utf8', input });
  if (error) throw error;
  return { ok: status === 0, output: stdout + stderr };
}

for (const from of published()) {
  const tarball = tarballOf(from);
  for (const { ok, output } of [
    run(join(TOOLS, 'publint'), ['run', tarball, '--strict']),
    run(join(TOOLS, 'attw'), [tarball, '--no-definitely-typed']),
    run('tar', ['-tzf', tarball, 'package/LICENSE', 'package/README.md']),
  ]) {
    if (!ok) problems.push(`${from.name}:\n${output}`);
  }
}

for (const { file, text } of await apiReports()) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
  problems.push(
    `${relative(ROOT, file)}: the public API has changed. If you meant it, run "npm run api:update".\n` +
      run('diff', ['-uN', file, '-'], text).output,
  );
}

problems.push(...releaseProblems(RECORDS));

if (problems.length > 0) {
  console.error(problems.join('\n\n'));
  process.exitCode = 1;
} else {
  console.log(
    `${published().length} packages pass. Their API is as reported, and keeps all that was released.`,
  );
}
