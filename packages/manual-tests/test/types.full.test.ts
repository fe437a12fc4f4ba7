import { relative } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PACKAGE, PAGES, ROOT } from './support/pages.js';
import { samplesOf, type Sample } from './support/samples.js';

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [`${ROOT}/node_modules/@types`],
  strict: true,
  allowJs: true,
  checkJs: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
};

function problemsOf(samples: Sample[]): string[] {
  const byPath = new Map(samples.map((sample) => [sample.path, sample]));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => byPath.get(path)?.source ?? ts.sys.readFile(path);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  // pnpm installs a copy of Drizzle for each set of peers, and two copies' types do not mix.
  const cache = ts.createModuleResolutionCache(PACKAGE, (name) => name, OPTIONS);
  host.resolveModuleNameLiterals = (literals, importer, _reference, options, file) =>
    literals.map((literal) => {
      const from = literal.text.startsWith('drizzle-orm')
        ? `${ROOT}/packages/query/index.ts`
        : importer;
      const mode = ts.getModeForUsageLocation(file, literal, options);
      return ts.resolveModuleName(literal.text, from, options, host, cache, undefined, mode);
    });
  const program = ts.createProgram([...byPath.keys()], OPTIONS, host);
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    if (!file) return message;
    const { page, line } = byPath.get(file.fileName) ?? {
      page: relative(PACKAGE, file.fileName),
      line: 1,
    };
    return `${page}:${line + file.getLineAndCharacterOfPosition(start).line}: ${message}`;
  });
}

const samples = PAGES.flatMap(samplesOf);
// Registered action names would bind every other sample, so such a one is compiled alone.
const isGlobal = ({ text }: Sample) => text.includes('declare global');

test('every sample compiles', () => {
  expect(samples.length).toBeGreaterThan(50);
  expect(problemsOf(samples.filter((sample) => !isGlobal(sample)))).toEqual([]);
});

test.each(samples.filter(isGlobal))('$page:$line compiles', (sample) => {
  expect(problemsOf([sample])).toEqual([]);
});

test('a wrong sample is reported at its page and line', () => {
  const [sample] = samplesOf('packages/core/README.md');
  const line = sample.line + sample.text.split('\n').findIndex((text) => text.includes('.can('));
  expect(problemsOf([{ ...sample, source: sample.source.replace('.can(', '.may(') }])).toEqual([
    expect.stringContaining(`packages/core/README.md:${line}: Property 'may' does not exist`),
  ]);
});
