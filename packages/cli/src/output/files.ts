import { randomUUID } from 'node:crypto';
import { chmod, chown, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Command } from 'commander';
import { Failure, messageOf } from '../failure.js';
import { printJson, printNote, safe, type JsonFlag } from './terminal.js';

export interface OutputFlags extends JsonFlag {
  readonly output?: string;
  readonly force?: boolean;
}

export function addOutputFlags(command: Command): Command {
  return command
    .option('-o, --output <file>', 'write to this file, and not to standard output')
    .option('--force', 'replace that file if it exists');
}

/** Prints or saves the file that a command has made. `facts` are for `--json`. */
export async function writeOutput(text: string, flags: OutputFlags, facts: object): Promise<void> {
  const { force, json } = flags;
  const output = flags.output === '-' ? undefined : flags.output;
  if (output !== undefined) await save(output, text, force);
  if (json) printJson({ ...facts, ...(output === undefined ? { text } : { file: output }) });
  else if (output === undefined) process.stdout.write(text);
  else printNote(`Wrote ${safe(output)}.`);
}

export async function save(file: string, text: string, force = false): Promise<void> {
  try {
    await writeFile(file, text, { flag: 'wx' }).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EEXIST') throw error;
      if (!force) throw alreadyThere(file);
      return replace(file, text);
    });
  } catch (error) {
    throw error instanceof Failure
      ? error
      : new Failure(`Cannot write ${file}: ${messageOf(error)}`);
  }
}

export function alreadyThere(file: string): Failure {
  return new Failure(`${file} exists, and was left as it is. Pass --force to replace it.`);
}

/** By a rename, so that neither a running service nor a full disk ever sees half a policy. */
async function replace(file: string, text: string): Promise<void> {
  const stats = await stat(file);
  if (!stats.isFile()) return writeFile(file, text);
  const real = await realpath(file);
  // A policy directory ignores names that start with a dot.
  const draft = join(dirname(real), `.${basename(real)}.${randomUUID()}`);
  try {
    const handle = await open(draft, 'wx', 0o600);
    await handle
      .writeFile(text)
      .then(() => handle.sync())
      .finally(() => handle.close());
    // With another owner, the service might no longer be able to read it.
    await chown(draft, stats.uid, stats.gid);
    await chmod(draft, stats.mode);
    await rename(draft, real);
  } finally {
    await rm(draft, { force: true });
  }
}
