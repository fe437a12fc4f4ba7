// The root package holds a copy of every published one, so that npm can install it from git:
//   dist/packages/core/...   the package's files, with imports of its siblings made relative
//   dist/entries/core.mjs    what `bylaw/core` resolves to
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { entriesOf, published, ROOT, SCOPE } from './workspace.js';

/** @import { Package } from './workspace.js' */

const DIST = join(ROOT, 'dist');

/** @type {() => void} */
export function assembleUmbrella() {
  rmSync(DIST, { recursive: true, force: true });
  for (const from of published()) {
    for (const file of filesOf(from)) {
      const copy = copyOf(from, file);
      const content = readFileSync(join(from.directory, file));
      write(copy, /\.[cm][jt]s$/.test(file) ? relink(copy, content.toString()) : content);
    }
    for (const { specifier, internal } of entriesOf(from)) {
      if (!internal) writeEntry(specifier);
    }
  }
}

/** @type {(from: Package) => string[]} */
function filesOf({ directory, files = [] }) {
  const left = files.filter((name) => name.startsWith('!')).map((name) => join(name.slice(1), sep));
  return files
    .filter((name) => !name.startsWith('!'))
    .flatMap((name) => readdirSync(join(directory, name), { recursive: true, withFileTypes: true }))
    .filter((found) => found.isFile())
    .map((found) => relative(directory, join(found.parentPath, found.name)))
    .filter((file) => !left.some((folder) => file.startsWith(folder)));
}

/** @type {(from: Package, file: string) => string} */
function copyOf({ name }, file) {
  return join(DIST, 'packages', name.slice(SCOPE.length), file);
}

/** @type {(specifier: string) => void} */
function writeEntry(specifier) {
  const base = join(DIST, 'entries', specifier.slice(SCOPE.length));
  for (const extension of ['.mjs', '.cjs', '.d.mts', '.d.cts']) {
    const path = pathTo(specifier, base + extension);
    const code =
      extension === '.cjs' ? `module.exports = require(${path});` : `export * from ${path};`;
    write(base + extension, `${code}\n`);
  }
}

/**
 * The quoted path by which `importer` reaches an entry point, in its own module format.
 * @type {(specifier: string, importer: string) => string}
 */
function pathTo(specifier, importer) {
  const format = /\.m[jt]s$/.test(importer) ? 'import' : 'require';
  for (const from of published()) {
    const entry = entriesOf(from).find((found) => found.specifier === specifier);
    if (!entry) continue;
    const path = relative(dirname(importer), copyOf(from, entry[format].default));
    return JSON.stringify(path.replaceAll(sep, '/'));
  }
  throw new Error(`${importer} imports "${specifier}", which no published package exports.`);
}

/**
 * The code is parsed because the same names occur in messages and in `Symbol.for`, and must stay.
 * @type {(file: string, code: string) => string}
 */
function relink(file, code) {
  if (!code.includes(SCOPE)) return code;
  const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
  let result = '';
  let done = 0;
  /** @type {(node: ts.Node) => void} */
  const visit = (node) => {
    if (ts.isStringLiteralLike(node) && node.text.startsWith(SCOPE) && isImported(node)) {
      result += code.slice(done, node.getStart()) + pathTo(node.text, file);
      done = node.end;
    }
    node.forEachChild(visit);
  };
  visit(source);
  return result + code.slice(done);
}

/** @type {(literal: ts.Node) => boolean} */
function isImported({ parent }) {
  if (ts.isCallExpression(parent)) return /^(require|import)$/.test(parent.expression.getText());
  if (ts.isLiteralTypeNode(parent)) return ts.isImportTypeNode(parent.parent);
  return ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent);
}

/** @type {(file: string, content: string | Buffer) => void} */
function write(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}
