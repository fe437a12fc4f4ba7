import { expect, onTestFinished, test, vi } from 'vitest';
import { SAMPLE_CALLERS } from '../src/samples.js';
import { start, statementFile, statusOf } from './harness.js';

const IDS = {
  networks: ['public', 'shop-net', 'web-net'],
  subnets: ['shop-subnet', 'web-subnet'],
  servers: ['broken', 'checkout', 'frontend'],
};

/** Holds every list to what single requests allow, and says how many items that is. */
async function compare(send) {
  let seen = 0;
  for (const [name, ids] of Object.entries(IDS)) {
    const statuses = await Promise.all(ids.map((id) => statusOf(send(`GET /${name}/${id}`))));
    const expected = ids.filter((_, index) => statuses[index] === 200);
    const listed = [];
    for (let next = `/v2.0/${name}?limit=1`; next;) {
      const { status, body } = await send(`GET ${next.slice('/v2.0'.length)}`);
      if (status === 403) break;
      expect(body.total, name).toBe(expected.length);
      expect(body[name]).toHaveLength(Math.min(1, expected.length));
      listed.push(...body[name].map(({ id }) => id));
      next = body.next;
    }
    expect(listed, name).toEqual(expected);
    seen += listed.length;
  }
  return seen;
}

function readersWith(condition) {
  const policies = [{ id: 'read', principal: 'member', action: 'read', condition: [condition] }];
  return { env: { NETWORKS_STATEMENT_FILE: statementFile(JSON.stringify({ policies })) } };
}

const match = (property, type, value) => ({ match: { property, type, value } });

test('lists and counts agree with single requests under the shipped policy', async () => {
  const service = await start();
  const seen = {};
  for (const name of Object.keys(SAMPLE_CALLERS)) seen[name] = await compare(service[name]);
  expect(seen).toEqual({ admin: 8, acmeAdmin: 5, web: 5, shop: 4, auditor: 2 });
});

test.each([
  [1, match('shared', 'eq', true)],
  [2, match('segmentation_id', 'neq', 201)],
  [0, match('segmentation_id', 'eq', '201')],
  [2, match('host', 'neq', 'rack-2')],
  [0, match('interfaces', 'neq', 'x')],
  [0, match('interfaces', 'eq', '[{"subnet_id":"web-subnet"}]')],
  [4, { or: [match('unknown', 'neq', 'x'), match('rest', 'neq', 'x'), 'is_owner'] }],
])('they hold %i items under %j', async (count, condition) => {
  expect(await compare((await start(readersWith(condition))).web)).toBe(count);
});

test('a condition that no query can express lists nothing, and is logged', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  const { web } = await start(readersWith(match('interfaces.subnet_id', 'neq', 'x')));
  expect(await statusOf(web('GET /servers'))).toBe(500);
  expect(log.mock.calls.join()).toContain('"interfaces.subnet_id", which has no column');
});
