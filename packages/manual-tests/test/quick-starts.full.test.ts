import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith, saveFiles } from './support/folder.js';
import { blocksOf } from './support/pages.js';
import { curl, linesOf, packagesOf, wordsOf } from './support/shell.js';

const node = (args: string[], cwd: string) =>
  promisify(execFile)(process.execPath, args, { cwd }).catch((error) => {
    throw new Error(`${error.message}${error.stdout}`);
  });

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function serve(args: string[], cwd: string, port: number): Promise<void> {
  const child = spawn(process.execPath, args, { cwd });
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  while (!(await fetch(`http://127.0.0.1:${port}`, { method: 'HEAD' }).catch(() => false))) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`It ended:\n${output}`);
    await setTimeout(100);
  }
}

function patternOf(comment: string): RegExp {
  const parts = comment.slice('# '.length).split('...');
  return new RegExp(`^${parts.map((part) => part.replace(/\W/g, '\\$&')).join('.*')}$`);
}

test("the README's first example prints and returns what it shows", async () => {
  const blocks = blocksOf('README.md');
  const at = blocks.findIndex(({ lang }) => lang === 'ts');
  const [program, printed] = blocks.slice(at);
  const folder = folderWith(['@bylaw/core']);
  saveFiles(folder, blocks.slice(0, at));
  // A line such as `access.can(...); // false` claims a value.
  const claims = program.text.replace(/^(access\..*); \/\/ (.*)$/gm, 'deepStrictEqual($1, $2);');
  expect(claims).not.toBe(program.text);
  writeFileSync(
    join(folder, 'main.mjs'),
    `${claims}\nimport { deepStrictEqual } from 'node:assert';`,
  );
  expect(await node(['main.mjs'], folder)).toEqual({ stdout: `${printed.text}\n`, stderr: '' });
});

test.each(['express', 'koa', 'fastify', 'nestjs'])('the quick start of %s', async (name) => {
  const port = await freePort();
  const blocks = blocksOf(`docs/${name}.md`)
    .filter(({ section }) => section === 'Quick start')
    .map((block) => ({ ...block, text: block.text.replaceAll('3000', String(port)) }));
  const lines = linesOf(blocks);
  const folder = folderWith(packagesOf(lines));
  saveFiles(folder, blocks);

  const statuses = [];
  for (const [index, line] of lines.entries()) {
    const [command, ...args] = wordsOf(line);
    if (line.startsWith('npx tsc'))
      await node(['node_modules/typescript/bin/tsc', ...args.slice(1)], folder);
    if (command === 'node') await serve(args, folder, port);
    if (command !== 'curl') continue;
    const answer = await curl(line);
    expect(answer, line).toMatch(patternOf(lines[index + 1]));
    statuses.push(answer.slice(0, 3));
  }
  expect(statuses).toEqual(['200', '200', '403', '200', '403']);
});
