import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import ts from 'typescript';
import { folderWith } from './folder.js';
import { PACKAGE } from './pages.js';
import { samplesOf } from './samples.js';

const compilerOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

/** The sample of a section with its imports, and with each `from` in it replaced by its `to`. */
export function sampleOf(
  page: string,
  section: string,
  ...edits: [from: string | RegExp, to: string][]
): string {
  let { source } = samplesOf(page).find((sample) => sample.section === section);
  for (const [from, to] of edits) {
    expect(source).toMatch(from);
    source = source.replace(from, to);
  }
  return source;
}

/** Runs a program beside the files of `context/`, and gives what it printed. Rejects if it fails. */
export async function run(source: string): Promise<string> {
  const { devDependencies } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));
  const cwd = folderWith(Object.keys(devDependencies));
  const save = (name: string, text: string) => {
    const file = join(cwd, name.replace(/\.ts$/, '.js'));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, ts.transpileModule(text, { compilerOptions }).outputText);
  };
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  save('main.ts', source);
  for (const name of readdirSync(join(PACKAGE, 'context'), { recursive: true, encoding: 'utf8' })) {
    const path = join('context', name);
    if (name.endsWith('.ts')) save(path, readFileSync(join(PACKAGE, path), 'utf8'));
  }
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['main.js'], { cwd });
  return stderr + stdout;
}
