import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import autocannon from 'autocannon';
import { median, type Settings, type Suite } from '../harness.js';
import { judge } from '../race.js';

const FRAMEWORKS = ['express', 'fastify', 'koa', 'nestjs'];

async function start(framework: string, side: string): Promise<{ url: string; stop(): void }> {
  const child = fork(new URL('../routes/serve.js', import.meta.url), [framework, side]);
  const [port] = (await once(child, 'message', { signal: AbortSignal.timeout(60_000) })) as [
    number,
  ];
  return { url: `http://127.0.0.1:${port}/subjects`, stop: () => child.kill() };
}

async function answersOf(url: string): Promise<unknown[]> {
  const responses = await Promise.all(
    ['mine', 'theirs', 'absent'].map((id) => fetch(`${url}/${id}`)),
  );
  return Promise.all(
    responses.map(async (response) => (response.ok ? response.json() : response.status)),
  );
}

/** Pipelined, so that the server is the bottleneck and never waits for the client. */
async function requestsPerSecond(url: string, duration: number): Promise<number> {
  const started = performance.now();
  const result = await autocannon({
    url: `${url}/mine`,
    connections: 32,
    pipelining: 10,
    duration,
    sampleInt: 50,
  });
  assert.equal(result.non2xx + result.errors, 0);
  return (result['2xx'] * 1000) / (performance.now() - started);
}

async function measure(framework: string, { smoke }: Settings): Promise<boolean> {
  const [guarded, plain] = await Promise.all([
    start(framework, 'guarded'),
    start(framework, 'plain'),
  ]);
  try {
    assert.deepEqual(await answersOf(guarded.url), await answersOf(plain.url));
    for (const { url } of smoke ? [] : [guarded, plain]) await requestsPerSecond(url, 4);
    const [ratios, rates]: [number[], number[]] = [[], []];
    for (let round = 0; round < (smoke ? 1 : 15); round += 1) {
      // They take turns at going first, so that drift favours neither.
      const rate = new Map<object, number>();
      for (const side of round % 2 ? [guarded, plain] : [plain, guarded]) {
        rate.set(side, await requestsPerSecond(side.url, smoke ? 0.1 : 0.7));
      }
      ratios.push((rate.get(guarded) ?? NaN) / (rate.get(plain) ?? NaN));
      rates.push(rate.get(plain) ?? NaN);
    }
    const [ratio, rate] = [median(ratios), median(rates)];
    const cost = (1e6 / rate) * (1 / ratio - 1);
    console.log(
      `  ${framework}: ${rate.toFixed(0)} requests a second by hand; Bylaw adds ${cost.toFixed(1)} µs to each`,
    );
    return judge('Share of that rate', ratio, { least: 0.95 });
  } finally {
    guarded.stop();
    plain.stop();
  }
}

export const run: Suite = async (settings) => {
  const results: boolean[] = [];
  for (const framework of FRAMEWORKS) results.push(await measure(framework, settings));
  return results.every(Boolean);
};
