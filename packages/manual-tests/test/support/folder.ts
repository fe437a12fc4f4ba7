import {
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
  existsSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { PACKAGE, ROOT, type Block } from './pages.js';

/** An empty folder, for one test, in which only these packages are installed. */
export function folderWith(packages: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'bylaw-manual-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const name of packages) {
    const installed = [PACKAGE, ROOT].map((at) => join(at, 'node_modules', name)).find(existsSync);
    if (!installed) throw new Error(`Add ${name} to the devDependencies of @bylaw/manual-tests.`);
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(installed), link, 'junction');
  }
  return folder;
}

/** Saves each block whose first line is a comment that names a file. */
export function saveFiles(folder: string, blocks: Block[]): void {
  for (const { text } of blocks) {
    const name = /^(?:#|\/\/) (\w+\.\w+)(?::|\n)/.exec(text)?.[1];
    if (name) writeFileSync(join(folder, name), `${text}\n`);
  }
}
