import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { entriesOf, published, SCOPE } from '../workspace.js';

/**
 * The public API of one build, as plain data that can be stored.
 * @typedef {object} Api
 * @property {Record<string, string[]>} commands By package, the names in its `bin`.
 * @property {Record<string, EntryPoint>} entries By specifier.
 * @property {Record<string, string[]>} files The lines of the declarations that public entry points
 *   reach, by path from `packages/`.
 *
 * @typedef {object} EntryPoint
 * @property {string} types
 * @property {boolean} internal
 * @property {string[]} formats Which of `import` and `require` load it.
 * @property {string[]} values The names that its JavaScript exports.
 */

const FORMATS = /** @type {const} */ (['import', 'require']);
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** @type {(root: string) => Api} */
export function readApi(root) {
  /** @type {Api} */
  const api = { commands: {}, entries: {}, files: {} };
  /** @type {(file: string) => ts.SourceFile} */
  const parse = (file) => {
    const path = join(root, 'packages', file);
    if (!existsSync(path)) throw new Error(`${path} is missing. Run "npm run setup".`);
    return ts.createSourceFile(file, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  };

  for (const from of published(root)) {
    const folder = from.name.slice(SCOPE.length);
    api.commands[from.name] = Object.keys(from.bin ?? {});
    for (const entry of entriesOf(from)) {
      api.entries[entry.specifier] = {
        types: posix.join(folder, entry.import.types),
        internal: entry.internal,
        formats: FORMATS.filter((format) => entry[format] !== undefined),
        values: entry.internal
          ? []
          : exportedNames(parse(posix.join(folder, entry.import.default))),
      };
    }
  }

  const reached = new Set(publicEntries(api).map(([, { types }]) => types));
  for (const file of reached) {
    const text = printer.printFile(parse(file));
    api.files[file] = text.trimEnd().split('\n');
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      const imported = resolveWithin(api, fileName, file);
      if (imported) reached.add(imported);
    }
  }
  return api;
}

/** @type {(api: Api) => [string, EntryPoint][]} */
export function publicEntries(api) {
  return Object.entries(api.entries).filter(([, { internal }]) => !internal);
}

/**
 * The declaration file that an import means, unless it is of someone else's package.
 * @type {(api: Api, specifier: string, importer: string) => string | undefined}
 */
export function resolveWithin(api, specifier, importer) {
  if (!specifier.startsWith('.')) return api.entries[specifier]?.types;
  return posix.join(posix.dirname(importer), specifier.replace(/\.mjs$/, '.d.mts'));
}

/**
 * The bundler names every export in an `export { ... }` statement.
 * @type {(source: ts.SourceFile) => string[]}
 */
function exportedNames(source) {
  return source.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) =>
      exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : [],
    )
    .map(({ name }) => name.text);
}
