import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { contextsOf } from './contexts.js';
import { blocksOf, PACKAGE, type Block } from './pages.js';

export interface Sample extends Block {
  /** A file that exists only for the compiler. */
  path: string;
  source: string;
}

const EXTENSIONS: Record<string, string> = {
  ts: 'mts',
  typescript: 'mts',
  js: 'mjs',
  mjs: 'mjs',
  javascript: 'mjs',
};

const parse = (text: string) => ts.createSourceFile('sample.ts', text, ts.ScriptTarget.Latest);

/** Each name that the code imports, with a statement that imports it alone. */
function importsOf(file: ts.SourceFile): [string, string][] {
  return file.statements.filter(ts.isImportDeclaration).flatMap((statement) => {
    const { name, namedBindings } = statement.importClause ?? {};
    const from = statement.moduleSpecifier.getText(file);
    const named = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
    const pairs = named.map((one) => [one.name.text, `{ ${one.getText(file)} }`]);
    if (name) pairs.push([name.text, name.text]);
    return pairs.map(([local, what]): [string, string] => [local, `import ${what} from ${from};`]);
  });
}

/** The names that a node declares or exports at the top of its file. */
function namesOf(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isSourceFile(node)) return node.statements.flatMap(namesOf);
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesOf);
  if (ts.isExportDeclaration(node)) return node.exportClause ? namesOf(node.exportClause) : [];
  if (ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node) || ts.isNamedExports(node))
    return [...node.elements].flatMap(namesOf);
  const name = ts.isExpressionStatement(node) ? undefined : (node as ts.NamedDeclaration).name;
  return name ? namesOf(name) : [];
}

function importsFromContext(context: string): [string, string][] {
  const file = parse(readFileSync(join(PACKAGE, 'context', `${context}.ts`), 'utf8'));
  return namesOf(file).map((name) => [name, `import { ${name} } from './context/${context}.js';`]);
}

/** The code blocks of a page as modules. What they borrow is imported last, so lines stay put. */
export function samplesOf(page: string): Sample[] {
  const earlier = new Map<string, string>();
  return blocksOf(page)
    .filter(({ lang }) => lang in EXTENSIONS)
    .map((block) => {
      const file = parse(block.text);
      const contexts = contextsOf(block).toReversed();
      const borrowed = new Map([...contexts.flatMap(importsFromContext), ...earlier]);
      for (const name of namesOf(file)) borrowed.delete(name);
      for (const [name, statement] of importsOf(file)) {
        borrowed.delete(name);
        earlier.set(name, statement);
      }
      const words = new Set(block.text.match(/\w+/g));
      const imports = [...borrowed].filter(([name]) => words.has(name)).map(([, line]) => line);
      const name = `${page.replaceAll('/', '-')}-${block.line}.${EXTENSIONS[block.lang]}`;
      const path = join(PACKAGE, name).replaceAll('\\', '/');
      return { ...block, path, source: [block.text, ...imports].join('\n') };
    });
}
