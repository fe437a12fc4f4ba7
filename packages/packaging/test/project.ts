import { execFile, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, onTestFinished } from 'vitest';
import { ROOT } from '../src/workspace.js';

/** A user's shell: nothing in it leads to the checkout, or comes from the script that runs us. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_)|npm_config_(local_prefix|loglevel)|NODE_(PATH|ENV)|GIT_DIR)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
};

export type Project = ReturnType<typeof emptyProject>;

/** A folder outside the checkout, which lasts as long as the suite that asks for it. */
export function emptyProject() {
  const directory = mkdtempSync(join(tmpdir(), 'bylaw-install-'));
  afterAll(() => rmSync(directory, { recursive: true, force: true }));

  function write(name: string, text: string) {
    const file = join(directory, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  write('package.json', '{ "private": true }');

  return {
    directory,
    write,

    /** Copies a fixture's files, with `prefix` in place of the scope in their imports. */
    add(fixture: string, prefix = '@bylaw/', into = '.') {
      const folder = join(import.meta.dirname, 'fixtures', fixture);
      for (const name of readdirSync(folder)) {
        write(
          join(into, name),
          readFileSync(join(folder, name), 'utf8').replaceAll('@bylaw/', prefix),
        );
      }
    },

    run(command: string, ...args: string[]) {
      return new Promise<string>((resolve, reject) => {
        execFile(command, args, { cwd: directory, env }, (error, stdout) => {
          if (error) reject(new Error(`${error.message}\n${stdout}`));
          else resolve(stdout);
        });
      });
    },

    /** Starts a program that prints its port, for the length of the test. */
    serve(file: string) {
      const child = spawn(process.execPath, [file], {
        cwd: directory,
        env,
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      onTestFinished(() => void child.kill());
      return new Promise<string>((resolve, reject) => {
        child.stdout.once('data', (port) => resolve(`http://127.0.0.1:${Number(String(port))}`));
        child.once('exit', (status) => reject(new Error(`${file} ended with status ${status}.`)));
      });
    },
  };
}
