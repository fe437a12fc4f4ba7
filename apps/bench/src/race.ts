import assert from 'node:assert/strict';
import { median, type Settings } from './harness.js';

/** One way of doing some work. Each has its own loop, so that none shares a call site. */
export interface Contender {
  readonly name: string;
  /** Does the work `count` times, and gives a number that depends on every answer. */
  readonly run: (count: number) => number;
}

const SLICE_MS = 40;

/** Prints and gives the median time of each contender, in nanoseconds. They take turns. */
export function race(contenders: readonly Contender[], { smoke }: Settings): number[] {
  const slice = smoke ? 1 : SLICE_MS;
  const counts = contenders.map(({ run }) => {
    let count = 1;
    while (time(run, count) < slice) count *= 2;
    return count;
  });
  const samples = contenders.map((): number[] => []);
  for (let round = 0; round < (smoke ? 1 : 21); round += 1) {
    for (const [index, { run }] of contenders.entries()) {
      const count = counts[index] ?? 1;
      samples[index]?.push((time(run, count) * 1e6) / count);
    }
  }
  const times = samples.map(median);
  for (const [index, { name }] of contenders.entries()) {
    const nanoseconds = times[index] ?? NaN;
    const digits = nanoseconds < 100 ? 1 : 0;
    const figure = nanoseconds.toLocaleString('en-US', { maximumFractionDigits: digits });
    console.log(`  ${name.padEnd(44)}${figure.padStart(12)} ns`);
  }
  return times;
}

function time(run: Contender['run'], count: number): number {
  const start = performance.now();
  assert(run(count) >= 0);
  return performance.now() - start;
}

/** Prints a ratio beside its target, and gives whether it met that. */
export function judge(
  name: string,
  ratio: number,
  target: { least: number } | { most: number },
): boolean {
  const met = 'least' in target ? ratio >= target.least : ratio <= target.most;
  const bound = 'least' in target ? `at least ${target.least}` : `at most ${target.most}`;
  console.log(`  ${name}: ${ratio.toFixed(2)} (target ${bound}, ${met ? 'met' : 'MISSED'})`);
  return met;
}

/** Data as a service gets it: from JSON, with strings that are not those of the source code. */
export function parsed<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}
