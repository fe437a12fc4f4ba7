import { parseArgs } from 'node:util';
import { getCedarVersion } from '@cedar-policy/cedar-wasm/nodejs';
import { compare } from './compare.js';

const MOST_PRINTED = 3;

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    decisions: { type: 'string', default: '100000' },
  },
});
if (!/^[1-9]\d{0,14}$/.test(values.decisions))
  throw new Error(`--decisions takes a whole number above 0, not "${values.decisions}".`);

const start = performance.now();
const { differences, ...counts } = compare(values.seed, Number(values.decisions));
const seconds = ((performance.now() - start) / 1000).toFixed(1);
for (const difference of differences.slice(0, MOST_PRINTED)) console.log(difference);
console.table(counts);
console.log(
  `Cedar ${getCedarVersion()}, seed ${values.seed}, ${seconds} s: ${differences.length} differ`,
);
if (differences.length > 0) process.exitCode = 1;
