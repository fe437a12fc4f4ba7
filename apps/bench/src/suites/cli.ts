import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { compare, type Suite } from '../harness.js';

const CLI = dirname(createRequire(import.meta.url).resolve('@bylaw/cli/package.json'));
const BIN = join(CLI, 'bin/bylaw.cjs');
const MOST_SECONDS = 2;

const DEFAULTS = Array.from({ length: 200 }, (_, index) => ({
  name: `service:action_${index}`,
  rule: `role:admin or (role:role_${index % 7} and domain_id:%(target.kind_${index % 20}.domain_id)s)`,
  scopeTypes: ['system', 'domain'],
  deprecated: { rule: 'role:admin or user_id:%(user_id)s' },
}));

export const run: Suite = async ({ smoke, policy }) => {
  const directory = mkdtempSync(join(tmpdir(), 'bylaw-bench-'));
  const write = (name: string, data: unknown): string => {
    writeFileSync(join(directory, name), JSON.stringify(data, null, 2));
    return join(directory, name);
  };
  try {
    const rules = Object.fromEntries(DEFAULTS.map(({ name, rule }) => [name, rule]));
    const check = ['check', 'service:action_7', write('policy.json', rules), '--role', 'admin'];
    const met: boolean[] = [];
    for (const [name, args] of [
      ['bylaw --help', ['--help']],
      ['bylaw check, 200 rules', check],
    ] as const) {
      const [subject, baseline] = [() => node(BIN, ...args), () => node('-e', '0')];
      met.push(await compare({ name, subject, baseline, rounds: smoke ? 1 : 30, target: 3 }));
    }
    met.push(timeDiff(policy ?? write('defaults.json', DEFAULTS), smoke));
    return met.every(Boolean);
  } finally {
    rmSync(directory, { recursive: true });
  }
};

/** The whole process, from its start. The slowest run counts. */
function timeDiff(defaults: string, smoke: boolean): boolean {
  const args = ['diff', '--defaults', defaults, '--switch', 'new-defaults', '--json'];
  let [seconds, output] = [0, ''];
  for (let round = 0; round < (smoke ? 1 : 5); round += 1) {
    const start = performance.now();
    output = node(BIN, ...args);
    seconds = Math.max(seconds, (performance.now() - start) / 1000);
  }
  const { changes } = JSON.parse(output) as { changes: { verdict: string }[] };
  const unknown = changes.filter(({ verdict }) => verdict === 'unknown').length;
  const met = seconds < MOST_SECONDS && unknown === 0;
  console.log(
    `  bylaw diff, old defaults against new: ${seconds.toFixed(2)} s, ${changes.length} changes, ` +
      `${unknown} unknown (target ${MOST_SECONDS} s and none unknown, ${met ? 'met' : 'MISSED'})`,
  );
  return met;
}

function node(...args: string[]): string {
  // Extra certificates slow every start of Node, which would flatter the ratio.
  const { NODE_EXTRA_CA_CERTS, ...env } = process.env;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stdout}${stderr}`);
  return stdout;
}
