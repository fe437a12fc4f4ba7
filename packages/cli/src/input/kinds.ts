import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Limits } from '@bylaw/core';
import { decodeFile, fileKindOf, type FileKind } from '@bylaw/core/internal';
import { Failure, messageOf } from '../failure.js';
import { fileBytes } from './bytes.js';
import { isModule } from './modules.js';

export type Kind = FileKind | 'directory';

export interface Input {
  readonly kind: Kind;
  readonly path: string;
}

const EXTENSION = /\.(?:ya?ml|json|conf|ini|cfg)$/i;

/** Whether an argument names a file, for a command that takes actions too. */
export function isFileArgument(word: string): boolean {
  return (
    word === '-' ||
    EXTENSION.test(word) ||
    isModule(word) ||
    (/[./\\]/.test(word) && existsSync(word))
  );
}

export function isTestName(path: string): boolean {
  return /\.test\.(?:ya?ml|json)$/i.test(path);
}

/** What a plain argument holds. A directory may hold several things. */
export function recognise(path: string, limits: Limits): Input[] {
  if (isModule(path)) return [{ kind: 'defaults', path }];
  if (isTestName(path)) return [{ kind: 'tests', path }];
  if (isDirectory(path)) return recogniseDirectory(path, limits);
  const bytes = fileBytes(path, limits);
  return [{ kind: fileKindOf(bytes ? decodeFile(bytes).text : '', path), path }];
}

/** A directory of rules alone is a policy directory. Any other is a service's own, such as /etc/x. */
function recogniseDirectory(path: string, limits: Limits): Input[] {
  const visible = namesIn(path).filter((name) => !name.startsWith('.'));
  const inputs = visible
    .filter((name) => EXTENSION.test(name))
    .map((name) => join(path, name))
    .flatMap((file) => (isDirectory(file) ? [] : recognise(file, limits)));
  const inner = join(path, 'policy.d');
  if (isDirectory(inner)) inputs.push({ kind: 'directory', path: inner });
  // As an empty policy directory it would be clean, and unchanged, whatever lies below it.
  if (
    inputs.length === 0 &&
    visible.length > 0 &&
    visible.every((name) => isDirectory(join(path, name)))
  ) {
    throw new Failure(`${path} holds only directories, which are not read. Name one of them.`);
  }
  if (inputs.every(({ kind }) => kind === 'rules')) return [{ kind: 'directory', path }];
  if (!inputs.some(({ kind }) => kind === 'config')) return inputs;
  // The configuration says which of the other files count.
  return inputs.filter(({ kind }) => !['rules', 'directory', 'protections'].includes(kind));
}

function namesIn(directory: string): string[] {
  try {
    return readdirSync(directory).sort();
  } catch (error) {
    throw new Failure(`Cannot read ${directory}: ${messageOf(error)}`);
  }
}

function isDirectory(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
