import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createEnforcer, type Enforcer } from '@bylaw/core';
import { loadEnforcer } from '@bylaw/core/node';
import { afterAll, beforeAll, expect, it } from 'vitest';
import type { Harness } from '../harness.js';
import { serve } from '../serve.js';
import { contextOf, MFA, route, statusOf } from './fixture.js';

const LIMITED = 'role:member and context.mfa and next.amount < 100';

export function policyChangeCases(harness: Harness): void {
  let [folder, enforcer]: [string, Enforcer<string>] = ['', createEnforcer({ rules: {} })];
  const write = (edit: string): void =>
    writeFileSync(join(folder, 'policy.json'), JSON.stringify({ edit }));
  const reload = (edit: string): Promise<unknown> =>
    new Promise((resolve) => {
      enforcer.on('reload', resolve);
      write(edit);
    });
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'bylaw-contract-'));
    write('role:member');
    enforcer = await loadEnforcer({
      policyFile: join(folder, 'policy.json'),
      watch: { settleTime: 5, pollInterval: 5 },
      logger: { warn: () => undefined, error: () => undefined },
    });
  });
  afterAll(() => enforcer.close().then(() => rmSync(folder, { recursive: true })));

  const routes = [route('PATCH /tasks/:id', 'edit'), route('DELETE /tasks/:id', 'edit')];
  const app = serve(harness, routes, () => ({ options: { enforcer, context: contextOf } }));
  const edit = (amount: number): Promise<number> =>
    statusOf(app, 'PATCH /tasks/1', { body: { amount }, headers: MFA });

  it('is compared as a shadow once the write is known, and changes nothing', async () => {
    const seen: unknown[] = [];
    const stop = enforcer.shadow(createEnforcer({ rules: { edit: LIMITED } }), (one) =>
      seen.push(one),
    );
    expect([await edit(99), await edit(100)]).toEqual([204, 204]);
    stop();
    expect(seen).toMatchObject([{ action: 'edit', live: true, candidate: false }]);
  });

  it('takes effect with a reload, which reports the route that writes nothing', async () => {
    await reload(LIMITED);
    expect([await edit(99), await edit(100), app.log]).toEqual([204, 403, []]);
    expect(await statusOf(app, 'DELETE /tasks/1', { headers: MFA })).toBe(403);
    expect(app.log).toEqual([expect.stringContaining('reads "next"')]);
    await reload('role:member');
    expect([await edit(100), await statusOf(app, 'DELETE /tasks/1')]).toEqual([204, 204]);
  });
}
