// What only a process of its own can show. It runs the built package.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { folder } from './folder.js';
import { section } from './support.js';

async function run(script, ...parameters) {
  const flags = ['--max-old-space-size=256', '--input-type=module', '-e', script, ...parameters];
  const { stdout } = await promisify(execFile)(process.execPath, flags, {
    cwd: import.meta.dirname,
    timeout: 100_000,
  });
  return stdout.trim();
}

const LOAD = `
  import { loadEnforcer } from '@bylaw/core/node';
  const [option, file] = process.argv.slice(1);
  await loadEnforcer({ [option]: file }).then(
    (enforcer) => console.log(enforcer.can('r0', { roles: ['r0'] })),
    (error) => console.log(error.name, error.diagnostics[0].message),
  );`;
const lines = (length, line) => Array.from({ length }, (_, i) => line(i)).join('\n');
const loadFile = (content, option = 'policyFile') =>
  run(LOAD, option, folder({ file: content }).path('file'));

describe('with 256 MB of heap', { timeout: 120_000 }, () => {
  it.each([
    ['a large file', () => '#'.repeat(16 * 2 ** 20 + 1), 'fileSize'],
    ['a million rules', () => lines(1_000_000, (i) => `r${i}: "@"`), 'rules'],
    [
      'too many rules in list form',
      () => `{${lines(200_000, (i) => `"r${i}": [["@"]],`)}}`,
      'rules',
    ],
    ['a deep rule', () => `r0: ${'('.repeat(5_000_000)}`, 'depth'],
    ['deep YAML', () => `r0: ${'['.repeat(5_000_000)}`, 'depth'],
    [
      'a long chain',
      () => `${lines(99_000, (i) => `r${i}: rule:r${i + 1}`)}\nr99000: "@"`,
      'depth',
    ],
    [
      'multiplying aliases',
      () => `a0: &a0 x\n${lines(90, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`)}`,
      'fileSize',
    ],
  ])('refuses %s', async (_, content, limit) => {
    expect(await loadFile(content())).toMatch(new RegExp(`^PolicyError .*\\(limits.${limit}\\)$`));
  });

  it('refuses too many sections', async () => {
    expect(
      await loadFile(
        lines(100_001, (i) => section(`p${i}`, '@')),
        'protectionFile',
      ),
    ).toContain('(limits.rules)');
  });

  it('refuses too many statements', async () => {
    const content = `policies:\n${lines(100_001, (i) => `- principal: r${i}\n  action: read`)}`;
    const script = LOAD.replace(': file', ': [file]');
    expect(await run(script, 'statementFiles', folder({ file: content }).path('file'))).toContain(
      '(limits.rules)',
    );
  });

  it('loads as many rules as the limit allows', async () => {
    expect(await loadFile(lines(100_000, (i) => `"r${i}": "role:r${i} or tenant:%(owner)s"`))).toBe(
      'true',
    );
  });

  it.each([
    ['policyFile', () => `r0: ${'junk or '.repeat(1_000_000)}@`, 'is not a check'],
    ['protectionFile', () => 'junk\n'.repeat(2_000_000), 'before any section header'],
  ])('reports a %s that is full of mistakes', async (option, content, message) => {
    expect(await loadFile(content(), option)).toContain(message);
  });

  it('loads a large file of comments alone', async () => {
    expect(await loadFile('# "r0": "role:r0"\n'.repeat(900_000))).toBe('false');
  });

  it('refuses bodies past their limits', async () => {
    const output = await run(`
      import { createEnforcer, defineResource } from '@bylaw/core';
      const resource = defineResource({ name: 'note', core: [] });
      for (const [mode, body] of [
        ['merge', { ['n'.repeat(10_000_000)]: 1 }],
        ['merge', JSON.parse('{"a":'.repeat(500_000) + 1 + '}'.repeat(500_000))],
        ['merge', Object.fromEntries(Array.from({ length: 500_000 }, (_, i) => ['p' + i, 1]))],
        ['patch', Array.from({ length: 10_000 }, (_, i) => ({ op: 'copy', from: '', path: '/' + i }))],
      ]) {
        try {
          createEnforcer().for({}).write(resource, { mode, stored: {}, body });
        } catch (error) {
          console.log(error.status, /limits.(\\w+)/.exec(error.message)[1]);
        }
      }`);
    expect(output.split('\n')).toEqual([
      '400 nameLength',
      '400 depth',
      '400 properties',
      '400 properties',
    ]);
  });
});

it('decides the same where code generation is forbidden', async () => {
  const script = `
    import { createEnforcer } from '@bylaw/core';
    const enforcer = createEnforcer({ rules: { a: 'role:admin or tenant:%(owner)s' } });
    const owners = Array.from({ length: 1000 }, (_, i) => i % 4);
    console.log(owners.filter((owner) => enforcer.can('a', { project_id: 1 }, { owner })).length);`;
  expect([await run(script), await run(script, '--disallow-code-generation-from-strings')]).toEqual(
    ['250', '250'],
  );
});

it('lets the process end while it watches', async () => {
  expect(await loadFile('r0: role:r0')).toBe('true');
});

it('works with its ESM and CommonJS copies side by side', async () => {
  const output = await run(`
    import { createRequire } from 'node:module';
    import { ForbiddenError, PolicyError, RequestError } from '@bylaw/core';
    import { createPipeline } from '@bylaw/core/http';
    const other = createRequire(process.cwd() + '/')('@bylaw/core');
    const binding = { credentials: () => ({}), message: () => ({ headers: {} }), params() {}, body() {} };
    const route = createPipeline({ enforcer: other.createEnforcer({ rules: { a: '@' } }) }, binding).route({ actions: 'a' });
    const error = new other.ForbiddenError();
    console.log(other.ForbiddenError === ForbiddenError, route.admit({}).state.access.can('a'));
    console.log(error instanceof ForbiddenError, error instanceof RequestError, error instanceof PolicyError);`);
  expect(output).toBe('false true\ntrue true false');
});

it('stacks a guard of each copy on one request', async () => {
  const output = await run(`
    import { createRequire } from 'node:module';
    import { createEnforcer, defineResource } from '@bylaw/core';
    import * as esm from '@bylaw/core/http';
    const cjs = createRequire(process.cwd() + '/')('@bylaw/core/http');
    const section = (name, rule) => '[' + name + ']\\n' + ['create', 'read', 'update', 'delete'].map((one) => one + ' = ' + rule + '\\n').join('');
    const enforcer = createEnforcer({
      rules: { a: '@', asked: 'remote_says:no' },
      checks: { remote_says: async () => false },
      protections: section('secret', 'asked') + section('.*', '@'),
      protectionFormat: 'policies',
    });
    const [caller, stored] = [{}, { id: 1, secret: 2 }];
    const binding = { credentials: () => caller, message: () => ({ method: 'PUT', headers: {} }), params() {}, body: ({ body }) => body };
    const resource = defineResource({ name: 'post', core: ['id'] });
    const request = { body: { id: 1, title: 'New' } };
    for (const { createPipeline } of [esm, cjs]) {
      const route = createPipeline({ enforcer }, binding).route({ actions: 'a', resource, load: () => stored });
      const { restore, filter } = await route.admit(request);
      request.body = restore(request.body);
      console.log(JSON.stringify([request.body.secret, await filter(stored, { status: 200 })]));
    }`);
  expect(output).toBe('[2,{"id":1}]\n[2,{"id":1}]');
});
