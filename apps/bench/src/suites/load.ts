import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createEnforcer, defineResource } from '@bylaw/core';
import { collectGarbage } from '../heap.js';
import { median, type Settings, type Suite } from '../harness.js';
import { judge } from '../race.js';

const OSLO = `
import logging, statistics, sys, time
from oslo_policy import policy
logging.disable(logging.CRITICAL)
text = sys.stdin.read()
times = []
for _ in range(5):
    start = time.perf_counter()
    policy.Rules.load(text)
    times.append(time.perf_counter() - start)
print(statistics.median(times) * 1000)`;

/** No two rules are alike, so nothing is saved by sharing. JSON is the form that oslo.policy reads fastest. */
function policyText(size: number): string {
  const rules = Array.from({ length: size - 1 }, (_, i) => [
    `service:action_${i}`,
    `rule:admin or (role:team_${i} and project_id:%(owner)s)`,
  ]);
  return JSON.stringify(Object.fromEntries([['admin', 'role:admin'], ...rules]), null, 2);
}

function load(size: number): { milliseconds: number; megabytes: number } {
  const rules = policyText(size);
  const times = Array.from({ length: 5 }, () => {
    collectGarbage();
    const start = performance.now();
    createEnforcer({ rules });
    return performance.now() - start;
  });
  const before = collectGarbage();
  const enforcer = createEnforcer({ rules });
  const megabytes = collectGarbage() - before;
  assert(enforcer.can('service:action_7', { roles: ['team_7'], project_id: 'p' }, { owner: 'p' }));
  const milliseconds = median(times);
  console.log(
    `  ${size.toLocaleString('en-US')} rules: ${milliseconds.toFixed(0)} ms, ${megabytes.toFixed(1)} MB of heap`,
  );
  return { milliseconds, megabytes };
}

/** How far the heap grows while clients send names, roles, actions and paths that never repeat. */
function churn({ smoke }: Settings): number {
  const resource = defineResource({ name: 'note', core: ['id'] });
  const enforcer = createEnforcer({
    rules: { default: 'role:member' },
    protections: '[^x_]\ncreate = @\nread = member\nupdate = @\ndelete = @',
    statements: [
      {
        principal: 'member',
        action: '*',
        condition: ['is_owner'],
        resource: { path: '/notes/[^/]+$' },
      },
    ],
  });
  const lasting = enforcer.for({ roles: ['member'] });
  const send = (from: number, to: number): void => {
    for (let n = from; n < to; n += 1) {
      const access = enforcer.for({ roles: ['member', `role${n}`], project_id: `p${n}` });
      assert(
        access.can(`action${n}`) &&
          access.grant(`action${n}`, `/notes/${n}`)?.allows({ tenant_id: `p${n}` }),
      );
      assert(`x_${n}` in lasting.read(resource, { id: n, [`x_${n}`]: 1 }));
    }
  };
  const count = smoke ? 1000 : 2_000_000;
  send(0, count / 20);
  const before = collectGarbage();
  send(count / 20, count);
  const growth = collectGarbage() - before;
  send(0, 1);
  return growth;
}

export const run: Suite = (settings) => {
  const size = settings.smoke ? 100 : 10_000;
  const [small, large] = [load(size), load(size * 10)];
  const results = [
    judge('Ten times the rules, times as long', large.milliseconds / small.milliseconds, {
      most: 15,
    }),
    judge('MB of heap for the smaller', small.megabytes, { most: 30 }),
  ];
  const oslo = spawnSync(process.env.PYTHON ?? '/usr/bin/python3', ['-c', OSLO], {
    input: policyText(size),
    encoding: 'utf8',
  });
  if (oslo.status === 0) {
    console.log(`  oslo.policy loads the smaller in ${Number(oslo.stdout).toFixed(0)} ms`);
    results.push(
      judge('Times faster than oslo.policy', Number(oslo.stdout) / small.milliseconds, {
        least: 1,
      }),
    );
  } else {
    console.log('  oslo.policy is not installed, so there is no comparison with it.');
  }
  results.push(
    judge('MB of growth over distinct names, roles and paths', churn(settings), { most: 5 }),
  );
  return Promise.resolve(results.every(Boolean));
};
