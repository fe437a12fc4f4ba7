import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createEnforcer, PolicyError } from '@bylaw/core';
import { Controller, Get, Injectable, Module } from '@nestjs/common';
import { ExternalContextCreator, NestFactory } from '@nestjs/core';
import { afterAll, expect, it } from 'vitest';
import { BylawModule, Enforce, Public, Resource, Target } from '../src/index.js';
import { bylaw, credentials, load, owner, protections } from './fixture.js';
import { rules, subjects, visible } from './fixture.js';
import { major, onEachPlatform } from './host.js';

const folder = mkdtempSync(join(tmpdir(), 'bylaw-nestjs-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const options = {
  policyFile: file('policy.json', JSON.stringify(rules)),
  protectionFile: file('protections.conf', protections),
  credentials,
};

@Controller()
@Resource(subjects, { load })
class Subjects {
  @Get(':id')
  @Enforce('get_subject')
  show(@Target() subject) {
    return subject;
  }
}

@Injectable()
class Settings {
  async createBylawOptions() {
    return options;
  }
}

@Module({ providers: [Settings], exports: [Settings] })
class SettingsModule {}

it(`runs on Nest ${major}`, () => {
  const home = major === 11 ? '..' : `../majors/${major}`;
  const require = createRequire(new URL(`${home}/package.json`, import.meta.url));
  const manifest = readFileSync(require.resolve('@nestjs/core/package.json'), 'utf8');
  expect(JSON.parse(manifest).version.split('.')[0]).toBe(String(major));
  expect(NestFactory).toBe(require('@nestjs/core').NestFactory);
});

onEachPlatform('BylawModule', (start) => {
  const imports = [SettingsModule];
  const useFactory = (settings) => settings.createBylawOptions();

  it.each([
    ['forRoot', BylawModule.forRoot(options)],
    ['useFactory', BylawModule.forRootAsync({ imports, useFactory, inject: [Settings] })],
    ['useClass', BylawModule.forRootAsync({ useClass: Settings })],
    ['useExisting', BylawModule.forRootAsync({ imports, useExisting: Settings })],
  ])('loads the files with %s', async (_way, module) => {
    const { send } = await start({ imports: [module], controllers: [Subjects] });
    expect((await send('GET /1', { as: owner })).json).toEqual(visible);
    expect((await send('GET /2', { as: owner })).status).toBe(403);
  });

  it('does not start on a bad policy', async () => {
    const policyFile = file('bad.yaml', 'get_subject: "rule:is_onwer"\n');
    const started = start({ imports: [BylawModule.forRoot({ policyFile })] });
    await expect(started).rejects.toThrow(PolicyError);
    await expect(started).rejects.toThrow('bad.yaml:1:');
  });

  it.each([
    [{}, 'needs a policy: a policyFile'],
    [{ ...options, unguarded: 'alow' }, "must be 'deny', 'allow' or 'statements'"],
    [
      { ...options, enforcer: createEnforcer({ rules }) },
      'policyFile, protectionFile has no effect',
    ],
  ])('does not start on bad options (%#)', async (bad, message) => {
    await expect(start({ imports: [BylawModule.forRoot(bad)] })).rejects.toThrow(message);
  });

  it('denies a handler of another transport, unless it is public or the module opts out', async () => {
    @Injectable()
    class Resolver {
      hidden() {
        return 'in';
      }

      @Public()
      open() {
        return 'in';
      }
    }
    // The way that @nestjs/graphql builds its resolvers.
    async function call(module, name) {
      const { app } = await start({ imports: [module], providers: [Resolver] });
      const resolver = app.get(Resolver);
      const rest = [...Array(5).fill(undefined), 'graphql'];
      return app.get(ExternalContextCreator).create(resolver, resolver[name], name, ...rest)();
    }
    await expect(call(bylaw(), 'hidden')).rejects.toThrow('this is a graphql handler');
    expect(await call(bylaw(), 'open')).toBe('in');
    expect(await call(bylaw({ unguarded: 'allow' }), 'hidden')).toBe('in');
  });
});
