import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Limits } from '@bylaw/core';
import { decode } from '@bylaw/core/internal/node';
import { Failure, messageOf } from '../failure.js';
import { bytesOf } from './bytes.js';
import { isModule } from './modules.js';

export type Kind =
  'rules' | 'directory' | 'defaults' | 'protections' | 'statements' | 'config' | 'tests';

export interface Input {
  readonly kind: Kind;
  readonly path: string;
}

const EXTENSION = /\.(?:ya?ml|json|conf|ini|cfg)$/i;

/** Whether an argument names a file, for a command that takes actions too. */
export function isPath(word: string): boolean {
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
  const bytes = bytesOf(path, limits);
  return [{ kind: kindOf(bytes ? decode(bytes).text : '', path), path }];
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

/** A key in YAML or JSON. */
function key(names: string, rest = ''): RegExp {
  return new RegExp(String.raw`(?:^[ \t-]*|[{,]\s*)["']?(?:${names})["']?[ \t]*:${rest}`, 'm');
}

/** It parses nothing, so that a broken file still gets the errors of its own kind. */
function kindOf(written: string, path: string): Kind {
  const text = written
    .replace(/\r\n?/g, '\n')
    .replace(/^(?:[ \t]*[#;].*|---.*|%YAML.*)/gm, '')
    .trim();
  if (text === '') return /\.(?:conf|ini)$/i.test(path) ? 'protections' : 'rules';
  if (/^\[(?!\s*(?:\]$|\{))[^\n]*\]/.test(text)) {
    if (/^\s*(?:\[oslo_policy\]|property_protection_file\b)/im.test(text)) return 'config';
    const hasOperations = /^[ \t]*(?:create|read|update|delete)[ \t]*[=:]/im.test(text);
    return !hasOperations && /^\[DEFAULT\]/m.test(text) ? 'config' : 'protections';
  }
  if (/^(?:-\s|\[\s*\{)/.test(text)) {
    const first = (pattern: RegExp): number => pattern.exec(text)?.index ?? Infinity;
    const isStatement = first(key('principal|action|effect')) < first(key('rule|check_str'));
    return isStatement ? 'statements' : 'defaults';
  }
  // A rule may have any of these names, but its value is no list of mappings.
  const entries = String.raw`\s*(?:#.*\s*)?(?:-\s+(?:[&{]|["']?\w+["']?:\s)|\[\s*(?:\{|\]\s*\}?$))`;
  if (key('policies|policy|schemas', entries).test(text)) return 'statements';
  const isTests =
    key('cases', entries).test(text) ||
    key('personas', String.raw`\s*(?:#.*\s*)?(?:\{|^[ \t]+[^\s[-].*:(?:\s|$))`).test(text) ||
    (key('invariants', String.raw`[ \t]*(?:#.*)?(?:$|[[{])`).test(text) &&
      /\bimplies\b/.test(text)) ||
    key('version', String.raw`[ \t]*\d+[ \t]*$`).test(text);
  return isTests ? 'tests' : 'rules';
}
