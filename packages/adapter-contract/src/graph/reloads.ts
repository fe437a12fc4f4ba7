import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Enforcer } from '@bylaw/core';
import { loadEnforcer } from '@bylaw/core/node';
import { afterAll, beforeAll, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { denial, post, postRoute, publicPost, publicUser, rules, serveGraph } from './fixture.js';
import { support, user, userRoute } from './fixture.js';

export function reloadCases(harness: Harness): void {
  let folder: string;
  let enforcer: Enforcer<string>;
  const write = (changed: object): void =>
    writeFileSync(join(folder, 'policy.json'), JSON.stringify({ ...rules, ...changed }));
  const reload = (changed: object): Promise<unknown> =>
    new Promise((resolve) => {
      enforcer.on('reload', resolve);
      write(changed);
    });
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'bylaw-contract-'));
    write({});
    enforcer = await loadEnforcer({
      policyFile: join(folder, 'policy.json'),
      watch: { settleTime: 5, pollInterval: 5 },
      logger: { warn: () => undefined, error: () => undefined },
    });
  });
  afterAll(() => enforcer.close().then(() => rmSync(folder, { recursive: true })));

  const looser = { see_contact: '@', read_comment: '@', assign_role: '@' };
  const routes = [
    postRoute('GET /posts/:id'),
    postRoute('GET /reloading/:id', { handle: () => reload(looser).then(() => ({ body: post })) }),
    userRoute('PATCH /users/:id'),
  ];
  const app = serveGraph(harness, routes, () => ({ options: { enforcer } }));

  it('applies to property rules and `each` from the next request on', async () => {
    const [line, sending] = ['PATCH /users/ann', { body: { role: 'admin' } }];
    expect(await app.refusal(line, sending)).toEqual(denial('role', 'assign_role'));
    expect(await app.read('GET /reloading/p1')).toEqual(publicPost);
    expect(await app.read('GET /posts/p1')).toMatchObject({
      author: { email: user.email },
      comments: [{ id: 'c1' }, { id: 'c2' }],
    });
    expect((await app.write(line, sending)).data).toEqual(sending.body);
    expect(app.log).toEqual([]);
  });

  it('hides a property whose rule it removes, and reports that', async () => {
    await reload({ see_contact: undefined, default: '@' });
    const { author } = (await app.read('GET /posts/p1', { as: support })) as typeof post;
    expect(author).toEqual({ ...publicUser, notes: user.notes });
    expect(app.log).toEqual([expect.stringContaining('no rule names the action "see_contact"')]);
  });
}
