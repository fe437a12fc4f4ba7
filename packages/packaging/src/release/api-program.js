import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../workspace.js';
import { resolveWithin } from './api.js';

/** @import { Api } from './api.js' */

/**
 * Two APIs in one TypeScript program, so that both mean the same thing by a framework's types.
 * @typedef {object} ApiProgram
 * @property {ts.TypeChecker} checker
 * @property {Map<string, ts.SourceFile>} before By the file's name in its API.
 * @property {Map<string, ts.SourceFile>} after
 * @property {(symbol: ts.Symbol | undefined) => string | undefined} packageOf The folder of the
 *   Bylaw package that declares a symbol, if one does.
 */

/** @type {ts.CompilerOptions} */
const OPTIONS = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  strict: true,
  // A user may have it on, and can then pass `undefined` only where a type says so.
  exactOptionalPropertyTypes: true,
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
};

/** As in an app that registers its actions. Otherwise `RegisteredAction` would equal `string`. */
const REGISTRATION = "declare namespace Bylaw { interface Register { action: 'one' | 'other' } }";

/** The frameworks' declarations take seconds to find and parse, and are the same for each program. */
const parsed = /** @type {Map<string, ts.SourceFile | undefined>} */ (new Map());
const resolutions = ts.createModuleResolutionCache(ROOT, (name) => name, OPTIONS);

/** @type {(before: Api, after: Api) => ApiProgram} */
export function createApiProgram(before, after) {
  const sides = { before, after };
  /** @type {Map<string, { side: keyof typeof sides, file: string, text: string }>} */
  const own = new Map();
  for (const side of /** @type {const} */ (['before', 'after'])) {
    for (const [file, lines] of Object.entries(sides[side].files)) {
      own.set(pathOf(side, file), { side, file, text: lines.join('\n') });
    }
  }
  const registration = pathOf('after', 'registration.d.ts');

  const disk = ts.createCompilerHost(OPTIONS);
  /** @type {ts.CompilerHost} */
  const host = {
    ...disk,
    getSourceFile(path, language) {
      const text = path === registration ? REGISTRATION : own.get(path)?.text;
      if (text !== undefined) return ts.createSourceFile(path, text, language);
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, language));
      return parsed.get(path);
    },
    getModuleResolutionCache: () => resolutions,
    resolveModuleNameLiterals: (literals, path, _redirect, _options, source) =>
      literals.map((literal) => {
        const from = own.get(path);
        const file = from && resolveWithin(sides[from.side], literal.text, from.file);
        if (from && file) {
          const resolvedFileName = pathOf(from.side, file);
          return { resolvedModule: { resolvedFileName, extension: ts.Extension.Dmts } };
        }
        const mode = ts.getModeForUsageLocation(source, literal, OPTIONS);
        return ts.resolveModuleName(
          literal.text,
          path,
          OPTIONS,
          disk,
          resolutions,
          undefined,
          mode,
        );
      }),
  };

  const program = ts.createProgram([...own.keys(), registration], OPTIONS, host);
  const sources = { before: new Map(), after: new Map() };
  for (const [path, { side, file }] of own) sources[side].set(file, program.getSourceFile(path));
  return {
    ...sources,
    checker: program.getTypeChecker(),
    packageOf(symbol) {
      const path = symbol?.declarations?.[0]?.getSourceFile().fileName;
      return own.get(path ?? '')?.file.split('/')[0];
    },
  };
}

/**
 * A place within today's package, from where its frameworks resolve. Nothing is written there.
 * @type {(side: string, file: string) => string}
 */
function pathOf(side, file) {
  return join(ROOT, 'packages', `${file}.${side}.d.${file.split('.').at(-1)}`).replaceAll(
    '\\',
    '/',
  );
}
