import { join, resolve, sep } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { entriesOf, published } from './workspace.js';

/** @import { Package } from './workspace.js' */

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * The text of `API.md` for each package that has a public entry point, from its built declarations.
 * @type {() => Promise<{ file: string, text: string }[]>}
 */
export async function apiReports() {
  const libraries = published().filter((from) => publicEntries(from).length > 0);
  const program = ts.createProgram(
    libraries.flatMap(publicEntries).map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  return Promise.all(
    libraries.map(async (from) => {
      const file = join(from.directory, 'API.md');
      const options = { ...(await resolveConfig(file)), filepath: file };
      return { file, text: await format(report(from, program), options) };
    }),
  );
}

/** @type {(from: Package) => { specifier: string, file: string }[]} */
function publicEntries(from) {
  return entriesOf(from)
    .filter(({ internal }) => !internal)
    .map((entry) => ({ ...entry, file: join(from.directory, entry.import.types) }));
}

/** @type {(from: Package, program: ts.Program) => string} */
function report(from, program) {
  const checker = program.getTypeChecker();
  const dist = join(from.directory, 'dist', sep);
  /** @type {Set<ts.Node>} */
  const reached = new Set();

  /** @type {(symbol: ts.Symbol | undefined) => void} */
  const reach = (symbol) => {
    if (!symbol) return;
    const isAlias = symbol.flags & ts.SymbolFlags.Alias;
    const aliased = isAlias ? checker.getImmediateAliasedSymbol(symbol) : undefined;
    for (const declaration of symbol.declarations ?? []) {
      if (!resolve(declaration.getSourceFile().fileName).startsWith(dist)) continue;
      const statement = ts.findAncestor(
        declaration,
        (node) => !!node.parent && ts.isSourceFile(node.parent),
      );
      // The names of the bundler's chunks, and what they call things, change with every build.
      if (statement && !isWiring(statement)) add(statement);
    }
    reach(aliased);
  };
  /** @type {(statement: ts.Node) => void} */
  const add = (statement) => {
    if (reached.has(statement)) return;
    reached.add(statement);
    if (!ts.isImportDeclaration(statement)) follow(statement);
  };
  /** @type {(node: ts.Node) => void} */
  const follow = (node) => {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
    node.forEachChild(follow);
  };

  const sections = publicEntries(from).map(({ specifier, file }) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing. Run "npm run setup".`);
    const exported = checker.getExportsOfModule(module);
    exported.forEach(reach);
    const names = exported.map((symbol) => `- \`${nameOf(symbol, checker)}\``).sort();
    return `## Exports of \`${specifier}\`\n\n${names.join('\n')}`;
  });
  // What a package adds to a framework's types or to the global ones is exported by no name.
  for (const source of program.getSourceFiles()) {
    if (!resolve(source.fileName).startsWith(dist)) continue;
    source.statements.filter(ts.isModuleDeclaration).forEach(add);
  }

  return [
    `# The public API of ${from.name}`,
    'Written by `npm run api:update`. CI fails if the built package differs from it.',
    ...sections,
    '## Declarations',
    'The exports, and the types that they reach.',
    `\`\`\`ts\n${print([...reached])}\n\`\`\``,
  ].join('\n\n');
}

/** @type {(statement: ts.Node) => boolean} */
function isWiring(statement) {
  if (ts.isExportDeclaration(statement)) return true;
  return ts.isImportDeclaration(statement) && /^["']\./.test(statement.moduleSpecifier.getText());
}

/** @type {(symbol: ts.Symbol, checker: ts.TypeChecker) => string} */
function nameOf(symbol, checker) {
  const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isValue =
    flags & ts.SymbolFlags.Value &&
    !symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
  return isValue ? symbol.name : `type ${symbol.name}`;
}

/**
 * Imports first and the rest by name, so that moving code changes nothing. Overloads keep their order.
 * @type {(statements: ts.Node[]) => string}
 */
function print(statements) {
  const printed = statements.map((node) => ({
    key: ts.isImportDeclaration(node) ? '' : (declaredName(node) ?? ''),
    order: ts.isFunctionDeclaration(node) ? node.pos : 0,
    text: printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
  }));
  printed.sort((a, b) => compare(a.key, b.key) || a.order - b.order || compare(a.text, b.text));
  return [...new Set(printed.map(({ key, text }) => (key ? `\n${text}` : text)))].join('\n');
}

/** @type {(node: ts.Node) => string | undefined} */
function declaredName(node) {
  const named = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  return ts.getNameOfDeclaration(/** @type {ts.Declaration} */ (named))?.getText();
}

/** @type {(a: string, b: string) => number} */
function compare(a, b) {
  return Number(a > b) - Number(a < b);
}
