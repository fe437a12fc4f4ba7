import { closeSync, openSync, readSync } from 'node:fs';
import { PolicyError, type Limits } from '@bylaw/core';
import { DataReader, resolveLimits, type Reporter, type Source } from '@bylaw/core/internal';
import { Files } from '@bylaw/core/internal/node';
import { Failure } from '../failure.js';
import { printWarnings } from '../output/warnings.js';

/** A file may be asked for twice, and a pipe can be read only once. */
const known = new Map<string, Buffer>();

/**
 * The bytes of a file that the user named, which may be a pipe, or `-` for standard input. If it
 * cannot be read, there are none, and `readSource` says why.
 */
export function fileBytes(file: string, { fileSize }: Limits): Buffer | undefined {
  let bytes = known.get(file);
  try {
    bytes ??= readUpTo(file, fileSize + 1);
  } catch {
    return undefined;
  }
  if (bytes.length > fileSize) {
    throw new Failure(
      `${file} has more than ${fileSize} bytes. Raise that with --limit fileSize=N.`,
    );
  }
  known.set(file, bytes);
  return bytes;
}

function readUpTo(file: string, most: number): Buffer {
  const descriptor = file === '-' ? 0 : openSync(file, 'r');
  const chunks: Buffer[] = [];
  try {
    for (let total = 0; total < most;) {
      const chunk = Buffer.allocUnsafe(2 ** 16);
      const length = readWaiting(descriptor, chunk);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
  return Buffer.concat(chunks);
}

/** Standard input does not block if the parent process has set it so. */
function readWaiting(descriptor: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, chunk);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** Hands core's reader the bytes of a file, which it then decodes as a service would. */
export function supply(files: Files, file: string): void {
  const bytes = fileBytes(file, files.reporter.limits);
  if (bytes) files.supplied.set(file, bytes);
}

/** The text of a file, or nothing after an error in `reporter`. */
export async function readSource(file: string, reporter: Reporter): Promise<Source | undefined> {
  const files = new Files(process.cwd(), reporter);
  supply(files, file);
  return files.text(file);
}

/** For a file that is no part of the policy. */
export function dataReader(): DataReader {
  return new DataReader(resolveLimits());
}

/** Prints the warnings about such a file, or throws its errors under the name `what`. */
export function finishReading(reporter: Reporter, what: string): void {
  try {
    printWarnings(reporter.finish());
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    throw new Failure(error.message.replace(/^The policy/, what), 2, error.diagnostics);
  }
}
