import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Enforcer } from '@bylaw/core';
import type { LoadOptions } from '@bylaw/core/node';
import type { Build } from './build.js';
import { decide, type Questions } from './decisions.js';
import { readJson, writeJson } from './json.js';

/** Copies the files that operators write, and adds those that the command writes for them. */
export async function writePolicyFiles(build: Build, from: string, folder: string): Promise<void> {
  cpSync(from, folder, { recursive: true });
  const command = join(build.root, 'packages/cli/bin/bylaw.cjs');
  for (const line of [
    'init init',
    'convert policy.json --output converted.yaml',
    'effective defaults.yaml policy.yaml --output effective.yaml',
  ]) {
    execFileSync(process.execPath, [command, ...line.split(' ')], { cwd: folder, stdio: 'pipe' });
  }
  writeJson(join(folder, 'answers.json'), await openPolicyFiles(build, folder));
}

/** What the files decide, and how their tests come out. */
export async function openPolicyFiles(build: Build, folder: string): Promise<object> {
  const path = (name: string): string => join(folder, name);
  const text = (name: string): string => readFileSync(path(name), 'utf8');
  const questions = readJson(path('questions.json')) as Questions;
  const load = (options: LoadOptions): Promise<Enforcer<string>> =>
    build.node.loadEnforcer<string>({ ...options, watch: false });
  const decisionsOf = async (options: LoadOptions): Promise<object> =>
    decide(build, await load(options), questions);
  const resultsOf = async (name: string, options: LoadOptions): Promise<object> => {
    const report = await build.analysis.runPolicyTests(await load(options), text(name), name);
    const { rules, statements, sections } = report.coverage;
    return {
      results: report.results.map(({ kind, name, line, passed }) => ({ kind, name, line, passed })),
      totals: { rules: rules.total, statements: statements.total, sections: sections.total },
    };
  };

  const defaults = text('defaults.yaml');
  const whole = {
    defaults,
    policyFile: path('policy.yaml'),
    protectionFile: path('protections.conf'),
    statementFiles: [path('statements.yaml')],
  };
  return {
    decisions: {
      'policy.yaml': await decisionsOf(whole),
      'policy.json': await decisionsOf({ policyFile: path('policy.json'), compat: 'oslo' }),
      'service.conf': await decisionsOf({ defaults, configFile: path('service.conf') }),
      'converted.yaml': await decisionsOf({ policyFile: path('converted.yaml') }),
      'effective.yaml': await decisionsOf({ policyFile: path('effective.yaml') }),
    },
    tests: {
      'policy.test.yaml': await resultsOf('policy.test.yaml', whole),
      'policy.test.json': await resultsOf('policy.test.json', whole),
      'init/policy.test.yaml': await resultsOf('init/policy.test.yaml', {
        policyFile: path('init/policy.yaml'),
        protectionFile: path('init/protections.conf'),
      }),
    },
  };
}
