import { existsSync } from 'node:fs';
import { Failure, messageOf } from '../failure.js';
import { importFile } from './import-file.js';

const MODULE = /^(.*\.[cm]?[jt]s)(?:#([\w$]+))?$/;

export function isModule(path: string): boolean {
  return MODULE.test(path);
}

/**
 * Runs a module and takes one export: the one after `#`, else `usual` in any letter case, else the
 * default export, else the only one that fits.
 */
export async function importExport<T>(
  specifier: string,
  usual: string,
  what: string,
  fits: (value: unknown) => value is T,
): Promise<{ file: string; value: T }> {
  const [, file = specifier, named] = MODULE.exec(specifier) ?? [];
  const exported = await exportsOf(file);
  const fitting = Object.keys(exported).filter((name) => fits(exported[name]));
  const name =
    named ??
    fitting.find((one) => one.toLowerCase() === usual) ??
    fitting.find((one) => one === 'default' || fitting.length === 1);
  const value = name === undefined ? undefined : exported[name];
  if (fits(value)) return { file, value };
  throw new Failure(
    fitting.length > 0
      ? `Say which export of ${file} is meant: ${fitting.map((one) => `${file}#${one}`).join(', ')}.`
      : `${file} does not export ${what}.`,
  );
}

/** Runs a module and takes the export after `#`, or else all of them. */
export async function importExports(specifier: string): Promise<unknown> {
  const [, file = specifier, named] = MODULE.exec(specifier) ?? [];
  return named === undefined ? run(file) : (await exportsOf(file))[named];
}

async function exportsOf(file: string): Promise<Record<string, unknown>> {
  const exported = await run(file);
  // Node does not find every name that a CommonJS module exports.
  const inner = Array.isArray(exported.default) ? undefined : (exported.default as object);
  return { ...exported, ...inner };
}

async function run(file: string): Promise<Record<string, unknown>> {
  if (!existsSync(file)) throw new Failure(`${file}: no such file.`);
  try {
    return { ...(await importFile(file)) };
  } catch (error) {
    throw new Failure(`Cannot load ${file}: ${reasonFor(error, file)}`);
  }
}

function reasonFor(error: unknown, file: string): string {
  if (!/\.[cm]?ts$/.test(file)) return messageOf(error);
  const advice = 'Name the built file, or install tsx and set NODE_OPTIONS="--import tsx".';
  return (error as NodeJS.ErrnoException | null)?.code === 'ERR_UNKNOWN_FILE_EXTENSION'
    ? `this Node does not run TypeScript. ${advice}`
    : `${messageOf(error)}\nNode by itself runs only some TypeScript. ${advice}`;
}
