import { cpus, totalmem } from 'node:os';

export interface Settings {
  /** Little data and few rounds: shows that a suite works, and measures nothing. */
  readonly smoke: boolean;
  /** A real file of rules or defaults, for the suites that take one. */
  readonly policy: string | undefined;
}

/** Prints its figures, and resolves to whether they all met their targets. */
export type Suite = (settings: Settings) => Promise<boolean>;

export interface Comparison {
  readonly name: string;
  /** Each gets the number of the round, to vary its input by. */
  readonly subject: (round: number) => unknown;
  readonly baseline: (round: number) => unknown;
  readonly rounds: number;
  /** How many times as long as the baseline the subject may take. */
  readonly target: number;
}

export function hardware(): string {
  const cores = cpus();
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cores[0]?.model ?? process.arch}, ${cores.length} cores, ${memory}, ${process.platform}, Node ${process.version}`;
}

/** Prints the median times and their ratio, and resolves to whether that met the target. */
export async function compare(comparison: Comparison): Promise<boolean> {
  const { name, rounds, target } = comparison;
  const times = { subject: [] as number[], baseline: [] as number[] };
  const warmUp = Math.ceil(rounds / 5);
  for (let round = 0; round < warmUp + rounds; round += 1) {
    // They take turns at going first, so that drift and warm caches favour neither.
    const sides = ['subject', 'baseline'] as const;
    for (const side of round % 2 ? sides : sides.toReversed()) {
      const start = performance.now();
      await comparison[side](round);
      if (round >= warmUp) times[side].push(performance.now() - start);
    }
  }
  const [subject, baseline] = [median(times.subject), median(times.baseline)];
  const ratio = subject / baseline;
  console.log(
    `  ${name}: ${subject.toFixed(3)} ms against ${baseline.toFixed(3)} ms, ` +
      `${ratio.toFixed(2)}x (target ${target}x, ${ratio <= target ? 'met' : 'MISSED'})`,
  );
  return ratio <= target;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}
