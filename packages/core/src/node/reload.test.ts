import fs, { appendFileSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { folder, load, next } from '../../test/folder.js';
import { recordingLogger, section } from '../../test/support.js';

/** Makes `fs.watch` fail for the rest of the test, as on a file system that has no events. */
function withoutEvents() {
  const watch = vi.spyOn(fs, 'watch').mockImplementation(() => {
    throw new Error('ENOSYS');
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    const tries = watch.mock.calls.length;
    watch.mockRestore();
    syncBuiltinESMExports();
    expect(tries).toBeGreaterThan(0);
  });
}

const ROLES = ['one', 'two', 'three'];
const who = (enforcer, action = 'a') =>
  ROLES.filter((role) => enforcer.can(action, { roles: [role] })).join();
const QUICK = { settleTime: 20, pollInterval: 10 };

/** Makes a change, and waits for the event that it must raise. */
async function after(enforcer, event, change) {
  const raised = next(enforcer, event);
  change();
  return raised;
}

describe.each([
  ['events', true, { settleTime: 20, pollInterval: 1e6 }],
  ['polling', false, QUICK],
])('a reload by %s', (_, hasEvents, watch) => {
  if (!hasEvents) beforeEach(withoutEvents);
  const start = (options) => load({ watch, ...options });

  it('follows a write in place, a rename, and a delete and recreate', async () => {
    const { path, write } = folder({ p: 'a: role:one' });
    const enforcer = await start({ policyFile: path('p') });
    const { version } = enforcer;
    const event = await after(enforcer, 'reload', () => write('p', 'a: role:two'));
    expect([who(enforcer), event.version === enforcer.version, event.version === version]).toEqual([
      'two',
      true,
      false,
    ]);

    write('next', 'a: role:three');
    await after(enforcer, 'reload', () => renameSync(path('next'), path('p')));
    expect(who(enforcer)).toBe('three');

    const error = await after(enforcer, 'reloadError', () => rmSync(path('p')));
    expect([error.diagnostics[0].code, who(enforcer)]).toEqual(['missing-file', 'three']);
    await after(enforcer, 'reload', () => write('p', 'a: role:one'));
    expect(who(enforcer)).toBe('one');
  });

  it('follows the link swap of a Kubernetes ConfigMap, again and again', async () => {
    const { path, write } = folder({ '..one/p': 'a: role:one' });
    symlinkSync('..one', path('..data'));
    symlinkSync('..data/p', path('p'));
    const enforcers = [
      await start({ policyFile: path('p') }),
      await start({ policyDirs: [path()] }),
    ];
    for (const [old, role] of [
      ['one', 'two'],
      ['two', 'three'],
    ]) {
      const reloads = enforcers.map((enforcer) => next(enforcer, 'reload'));
      write(`..${role}/p`, `a: role:${role}`);
      symlinkSync(`..${role}`, path('..data_tmp'));
      renameSync(path('..data_tmp'), path('..data'));
      rmSync(path(`..${old}`), { recursive: true });
      await Promise.all(reloads);
      expect(enforcers.map((enforcer) => who(enforcer))).toEqual([role, role]);
    }
  });

  it("follows a directory's files, and keeps them over a reloaded main file", async () => {
    const { path, write } = folder({ p: 'a: role:one' });
    mkdirSync(path('d'));
    const enforcer = await start({ policyFile: path('p'), policyDirs: [path('d')] });
    await after(enforcer, 'reload', () => write('d/x', 'a: role:two'));
    await after(enforcer, 'reload', () => write('p', 'a: role:three\nb: role:three'));
    expect([who(enforcer), who(enforcer, 'b')]).toEqual(['two', 'three']);
    await after(enforcer, 'reloadError', () => renameSync(path('d'), path('gone')));
    expect(who(enforcer)).toBe('two');
    await after(enforcer, 'reload', () => write('d/y', 'a: role:one'));
    await after(enforcer, 'reload', () => rmSync(path('d/y')));
    expect(who(enforcer)).toBe('three');
  });

  it('follows the configuration file, the protections, and a usual file that appears', async () => {
    const { path, write } = folder({ conf: '[DEFAULT]', 'p.conf': section('.*', 'one') });
    const enforcer = await start({ configFile: path('conf') });
    const reads = () => enforcer.for({ roles: ['two'] }).canProperty('read', 'p');
    await after(enforcer, 'reload', () =>
      write('conf', '[DEFAULT]\nproperty_protection_file = p.conf'),
    );
    expect(reads()).toBe(false);
    await after(enforcer, 'reload', () => write('p.conf', section('.*', 'two')));
    expect(reads()).toBe(true);
    await after(enforcer, 'reload', () => write('policy.yaml', 'a: role:one'));
    await after(enforcer, 'reloadError', () => rmSync(path('policy.yaml')));
    expect(who(enforcer)).toBe('one');
  });
});

describe('a reload', () => {
  const start = async (options = {}) => {
    const { path, write } = folder({ p: 'a: role:one' });
    const defaults = [{ name: 'a', rule: '@' }];
    return {
      path,
      write,
      enforcer: await load({ defaults, policyFile: path('p'), watch: QUICK, ...options }),
    };
  };

  it.each([
    ['a: "role:two', 'syntax'],
    ['a: rule:typo', 'unknown-rule'],
    ['', 'empty-file'],
    ['\n', 'empty-file'],
    ['\0\0\0\0', 'encoding'],
  ])('keeps the last good policy for %j', async (content, code) => {
    const { write, enforcer } = await start();
    const error = await after(enforcer, 'reloadError', () => write('p', content));
    expect([error.diagnostics[0].code, who(enforcer)]).toEqual([code, 'one']);
    await after(enforcer, 'reload', () => write('p', 'a: role:one'));
  });

  it.each(['# none', '{}'])('clears the overrides for %j', async (content) => {
    const { write, enforcer } = await start();
    await after(enforcer, 'reload', () => write('p', content));
    expect(who(enforcer)).toBe('one,two,three');
  });

  it('is not held up by a file that has been empty from the start', async () => {
    const { write, enforcer } = await start({ policyDirs: [folder({ empty: '' }).path()] });
    await after(enforcer, 'reload', () => write('p', 'a: role:two'));
    expect(who(enforcer)).toBe('two');
  });

  it('logs an error that nobody listens for, and a listener that throws', async () => {
    const logger = recordingLogger();
    const { write, enforcer } = await start({ logger });
    write('p', 'a: or');
    await vi.waitFor(
      () =>
        expect(logger.lines).toEqual([expect.stringMatching(/keeps the last good policy[^]*:1:4/)]),
      10_000,
    );
    enforcer.on('reload', () => Promise.reject(new Error('oops')));
    await after(enforcer, 'reload', () => write('p', 'a: role:two'));
    await vi.waitFor(() => expect(logger.lines[1]).toContain('oops'));
  });

  it('waits for a file that is written in pieces', async () => {
    const { path, write, enforcer } = await start({
      watch: { settleTime: 1000, pollInterval: 10 },
    });
    const reloaded = next(enforcer, 'reload');
    write('p', 'a: role:two');
    await sleep(50);
    appendFileSync(path('p'), ' and role:three');
    await reloaded;
    expect([who(enforcer), enforcer.can('a', { roles: ROLES })]).toEqual(['', true]);
  });

  it('leaves an access with the version that it started with', async () => {
    const { write, enforcer } = await start();
    const access = enforcer.for({ roles: ['one'] });
    await after(enforcer, 'reload', () => write('p', 'a: role:two'));
    expect([access.can('a'), who(enforcer)]).toEqual([true, 'two']);
  });

  it('does not happen after close, with watch: false, or for the same content', async () => {
    const { path, write, enforcer: witness } = await start({ watch: { settleTime: 100 } });
    const [closed, fixed] = [
      await load({ policyFile: path('p'), watch: QUICK }),
      await load({ policyFile: path('p'), watch: false }),
    ];
    const same = await start();
    const listener = vi.fn();
    same.enforcer.on('reload', listener);
    await closed.close();
    same.write('p', 'a: role:one');
    await after(witness, 'reload', () => write('p', 'a: role:two'));
    expect([who(closed), who(fixed), listener.mock.calls]).toEqual(['one', 'one', []]);
  });
});
