import { parseArgs } from 'node:util';
import { hardware, type Suite } from './harness.js';

const SUITES = [
  'decisions',
  'expressions',
  'mixed',
  'scale',
  'strip',
  'relations',
  'load',
  'routes',
  'query',
  'cli',
  'fleet',
];

function readArguments(): { suites: string[]; smoke: boolean; policy: string | undefined } {
  try {
    const { values, positionals } = parseArgs({
      options: { smoke: { type: 'boolean', default: false }, policy: { type: 'string' } },
      allowPositionals: true,
    });
    const unknown = positionals.find((name) => !SUITES.includes(name));
    if (unknown !== undefined) throw new Error(`There is no suite "${unknown}".`);
    return {
      suites: positionals.length > 0 ? positionals : SUITES,
      smoke: values.smoke,
      policy: values.policy,
    };
  } catch (error) {
    console.error((error as Error).message);
    console.error(`Usage: npm run bench -- [--smoke] [--policy FILE] [${SUITES.join(' | ')}]...`);
    process.exit(2);
  }
}

const { suites, ...settings } = readArguments();
console.log(hardware());
if (settings.smoke) console.log('A smoke run: the figures mean nothing.');
for (const name of suites) {
  console.log(`\n${name}`);
  const { run } = (await import(`./suites/${name}.js`)) as { run: Suite };
  if (!(await run(settings)) && !settings.smoke) process.exitCode = 1;
}
