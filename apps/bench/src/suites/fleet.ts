import { fork, type ChildProcess } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { publishToRedis, type Publication } from '@bylaw/redis';
import { startRedis } from '@bylaw/test-servers';
import { median, type Suite } from '../harness.js';

const FOLLOWERS = 20;
const RULES = 200;
const TARGET_MS = 100;

interface Report {
  readonly version: number;
  readonly at: number;
}

/** From the call of `publishToRedis` until the last follower has the policy in force. */
export const run: Suite = async ({ smoke }) => {
  const server = await startRedis();
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const site = { url: server.url, name: 'bench', timeout: 30_000 };
  const publish = (round: number): Promise<Publication> =>
    publishToRedis({ ...site, privateKey, sources: { rules: rulesOf(round) } });
  const children: ChildProcess[] = [];
  try {
    await publish(0);
    const options = { ...site, publicKeys: publicKey.export({ type: 'spki', format: 'pem' }) };
    const count = smoke ? 2 : FOLLOWERS;
    while (children.length < count) {
      children.push(
        fork(new URL('../fleet-follower.js', import.meta.url), [JSON.stringify(options)]),
      );
    }
    await Promise.all(children.map(nextReport));

    const times: number[] = [];
    for (let round = 1; round <= (smoke ? 2 : 30); round += 1) {
      const start = Number(process.hrtime.bigint()) / 1e6;
      const [reports, { version }] = await Promise.all([
        Promise.all(children.map(nextReport)),
        publish(round),
      ]);
      if (reports.some((one) => one.version !== version)) throw new Error('A follower is behind.');
      times.push(Math.max(...reports.map(({ at }) => at)) - start);
    }
    const met = median(times) <= TARGET_MS;
    console.log(
      `  ${count} followers converge on ${RULES} signed rules: ${median(times).toFixed(1)} ms, ` +
        `at worst ${Math.max(...times).toFixed(1)} ms (target ${TARGET_MS} ms, ${met ? 'met' : 'MISSED'})`,
    );
    return met;
  } finally {
    for (const child of children) child.kill();
    await server.stop();
  }
};

function rulesOf(round: number): Record<string, string> {
  return Object.fromEntries(
    Array.from({ length: RULES }, (_, index) => [
      `action_${index}`,
      `role:admin or (role:role_${round + (index % 7)} and project_id:%(owner)s)`,
    ]),
  );
}

async function nextReport(child: ChildProcess): Promise<Report> {
  const [report] = (await once(child, 'message', { signal: AbortSignal.timeout(120_000) })) as [
    Report,
  ];
  return report;
}
