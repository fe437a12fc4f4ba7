// Compares this checkout's reading of drawn rules with that of another built one, or records that.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { drawPolicies } from './draw.js';
import { readerOf, type Reader } from './meaning.js';
import { recordOf } from './record.js';

const MOST_PRINTED = 20;

function compare(released: Reader, seed: string, count: number): void {
  const today = readerOf(resolve(import.meta.dirname, '../../../..'));
  const table: Record<string, { drawn: number; loaded: number; changed: number }> = {};
  let changed = 0;
  for (const drawn of drawPolicies(seed, count)) {
    const name = `${drawn.form}, ${drawn.compat ?? 'default'}`;
    const row = (table[name] ??= { drawn: 0, loaded: 0, changed: 0 });
    row.drawn += 1;
    const before = released(drawn);
    if (before === undefined) continue;
    row.loaded += 1;
    const after = today(drawn);
    if (after === before) continue;
    row.changed += 1;
    if ((changed += 1) <= MOST_PRINTED) console.log({ ...drawn, before, after });
  }
  console.table(table);
  console.log(`${count} policies with seed ${seed}, ${changed} changed`);
  if (changed > 0) process.exitCode = 1;
}

const { values, positionals } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '12000' },
    record: { type: 'string' },
  },
  allowPositionals: true,
});
const [root] = positionals;
if (root === undefined || !/^[1-9]\d*$/.test(values.count))
  throw new Error('Usage: main.js CHECKOUT [--seed SEED] [--count NUMBER] [--record FILE]');

const [released, count] = [readerOf(resolve(root)), Number(values.count)];
if (values.record === undefined) compare(released, values.seed, count);
else
  writeFileSync(
    values.record,
    `${JSON.stringify(recordOf(released, values.seed, count), null, 2)}\n`,
  );
