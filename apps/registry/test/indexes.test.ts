import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { start } from './harness.js';

test.each(['/v2/subjects', '/v2/tasks'])('%s reads no whole table for a member', async (path) => {
  const { owner, dir } = await start();
  const prepare = vi.spyOn(Sqlite.prototype, 'prepare');
  onTestFinished(() => prepare.mockRestore());
  expect((await owner(`GET ${path}`)).status).toBe(200);
  const queries = prepare.mock.calls.map(([text]) => text).filter((text) => /SELECT/.test(text));
  expect(queries).toHaveLength(2);

  const sqlite = new Sqlite(join(dir, 'registry.db'));
  onTestFinished(() => void sqlite.close());
  for (const query of queries) {
    const plan = sqlite
      .prepare(`EXPLAIN QUERY PLAN ${query}`)
      .all()
      .map(({ detail }) => detail)
      .join('\n');
    expect(plan).toMatch(/_by_owner/);
    expect(plan).not.toMatch(/SCAN/);
  }
});
