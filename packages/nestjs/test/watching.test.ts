import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { listen } from '@bylaw/adapter-contract';
import { createEnforcer } from '@bylaw/core';
import { loadEnforcer } from '@bylaw/core/node';
import { Controller, Get } from '@nestjs/common';
import { expect, it, onTestFinished, vi } from 'vitest';
import { BYLAW_ENFORCER, BylawModule, Enforce } from '../src/index.js';
import { credentials, owner } from './fixture.js';
import { createApp, onEachPlatform } from './host.js';

const watch = { settleTime: 5, pollInterval: 5 };

@Controller()
class Routes {
  @Get()
  @Enforce('browse')
  browse() {}
}

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'bylaw-nestjs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'policy.d'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return (name) => join(folder, name);
}

/** A failed start gives no app to ask for its enforcer, so this watches them all. */
function spyOnClose() {
  const close = vi.spyOn(Object.getPrototypeOf(createEnforcer()), 'close');
  onTestFinished(() => close.mockRestore());
  return close;
}

onEachPlatform("BylawModule's files", (start, platform) => {
  it('takes defaults, a service configuration, directories and remote settings', async () => {
    const bodies = [];
    const authority = await listen(async (request, response) => {
      bodies.push(await text(request));
      response.end('True');
    });
    onTestFinished(() => authority.close());
    const at = folderWith({
      'api.conf': '[oslo_policy]\npolicy_file = rules.yaml\n',
      'rules.yaml': 'second: "@"\nthird: "!"\n',
      'policy.d/third.yaml': `third: http://127.0.0.1:${authority.server.address().port}/\n`,
    });
    const module = BylawModule.forRoot({
      defaults: [
        { name: 'browse', rule: 'rule:second and rule:third' },
        { name: 'second', rule: '!' },
      ],
      configFile: at('api.conf'),
      policyDirs: [at('policy.d')],
      remote: { contentType: 'application/json' },
      watch,
      credentials,
    });
    const { send } = await start({ imports: [module], controllers: [Routes] });
    expect((await send('GET /', { as: owner })).status).toBe(200);
    expect(bodies.map((body) => JSON.parse(body).rule)).toEqual(['browse']);

    writeFileSync(at('policy.d/z.yaml'), 'browse: "!"\n');
    await vi.waitFor(
      async () => expect((await send('GET /', { as: owner })).status).toBe(403),
      10_000,
    );
  });

  it('stops watching on shutdown, but leaves alone an enforcer that it was given', async () => {
    const policyFile = folderWith({ 'policy.yaml': 'browse: "@"\n' })('policy.yaml');
    const given = await loadEnforcer({ policyFile, watch: { ...watch, settleTime: 50 } });
    onTestFinished(() => given.close());
    const { app } = await start({ imports: [BylawModule.forRoot({ policyFile, watch })] });
    const own = app.get(BYLAW_ENFORCER);
    await app.close();
    await (await start({ imports: [BylawModule.forRoot({ enforcer: given })] })).app.close();

    writeFileSync(policyFile, 'browse: role:admin\n');
    await new Promise((resolve) => given.on('reload', resolve));
    expect([own.can('browse', owner), given.can('browse', owner)]).toEqual([true, false]);
  });

  it('closes its own enforcer, and no other, if a route stops the start', async () => {
    const policyFile = folderWith({ 'policy.yaml': 'other: "@"\n' })('policy.yaml');
    const close = spyOnClose();
    for (const [options, calls] of [
      [{ enforcer: createEnforcer() }, 0],
      [{ policyFile }, 1],
    ]) {
      const imports = [BylawModule.forRoot({ ...options, strict: true })];
      await expect(start({ imports, controllers: [Routes] })).rejects.toThrow('no rule names');
      expect(close).toHaveBeenCalledTimes(calls);
    }
  });

  it('closes its enforcer with an app that failed to initialise', async () => {
    const policyFile = folderWith({ 'policy.yaml': 'browse: "@"\n' })('policy.yaml');
    const close = spyOnClose();
    const failing = { onModuleInit: () => Promise.reject(new Error('No database.')) };
    const { app } = await createApp(platform, {
      imports: [BylawModule.forRoot({ policyFile })],
      providers: [{ provide: 'database', useValue: failing }],
    });
    await expect(app.init()).rejects.toThrow('No database.');
    await app.close();
    expect(close).toHaveBeenCalledOnce();
  });
});
