import { parseArgs } from 'node:util';
import { compareChecker } from './checker.js';
import { compareDecisions } from './decisions.js';
import { startOslo } from './oslo.js';
import { compareRemoteChecks } from './remote.js';
import { Tally } from './tally.js';

function wholeNumber(option: string, text: string): number {
  if (/^[1-9]\d{0,14}$/.test(text)) return Number(text);
  throw new Error(`--${option} takes a whole number above 0, not "${text}".`);
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      seed: { type: 'string', default: '1' },
      decisions: { type: 'string', default: '40000' },
    },
  });
  const seed = wholeNumber('seed', values.seed);
  const decisions = wholeNumber('decisions', values.decisions);
  const tally = new Tally();
  const oslo = await startOslo();
  try {
    console.log(`${oslo.version}, seed ${seed}`);
    await compareRemoteChecks(oslo, seed, tally);
    compareChecker(tally);
    await compareDecisions(oslo, seed, decisions, tally);
  } finally {
    oslo.close();
  }
  console.log(`${tally.passed} passed, ${tally.failed} failed`);
  if (tally.failed > 0) process.exitCode = 1;
}

await main();
