import ts from 'typescript';
import { createApiProgram } from './api-program.js';
import { publicEntries } from './api.js';
import { broken, complete } from './breaks.js';
import { TypeComparison } from './compare-types.js';

/** @import { Api } from './api.js' */
/** @import { ApiProgram } from './api-program.js' */
/** @import { Break } from './breaks.js' */
/** @import { Flow } from './compare-types.js' */

/**
 * An export of the release, and today's of the same name.
 * @typedef {{ name: string, before: Export, after: Export | undefined }} Pair
 * @typedef {{ symbol: ts.Symbol, isValue: boolean, isType: boolean }} Export
 */

/**
 * What a program that was written against `before` can no longer do with `after`, a line for each.
 * @type {(before: Api, after: Api) => string[]}
 */
export function compareApi(before, after) {
  const program = createApiProgram(before, after);
  const pairs = publicEntries(before).flatMap(([specifier]) => {
    if (after.entries[specifier]?.internal !== false) return [];
    const nows = exportsOf(program, 'after', after, specifier);
    return [...exportsOf(program, 'before', before, specifier)].map(([name, old]) => ({
      name: `${specifier}: ${name}`,
      before: old,
      after: nows.get(name),
    }));
  });
  const types = new TypeComparison(program, madeByBylaw(program, pairs));
  // The values come first, since their signatures show which way each named type flows.
  const breaks = [
    ...pairs.flatMap((pair) => complete(pair.name, compareValue(program, types, pair))),
    ...compareAugmentations(program, types),
  ];
  const flows = types.flowsSoFar();
  for (const pair of pairs) {
    breaks.push(...complete(pair.name, compareType(program, types, flows, pair)));
  }
  const lines = breaks.map(({ path, message }) => `${path} ${message}.`);
  return [...compareManifests(before, after), ...new Set(lines)];
}

/** @type {(before: Api, after: Api) => string[]} */
function compareManifests(before, after) {
  const commands = Object.entries(before.commands).flatMap(([name, olds]) =>
    olds
      .filter((command) => !after.commands[name]?.includes(command))
      .map((command) => `${name} no longer installs the command "${command}".`),
  );
  const entries = publicEntries(before).flatMap(([specifier, { formats }]) => {
    const now = after.entries[specifier];
    if (!now || now.internal) return [`The entry point ${specifier} was removed.`];
    return formats
      .filter((format) => !now.formats.includes(format))
      .map((format) => `${specifier} can no longer be loaded with ${format}.`);
  });
  return [...commands, ...entries];
}

/** @type {(program: ApiProgram, side: 'before' | 'after', api: Api, specifier: string) => Map<string, Export>} */
function exportsOf(program, side, api, specifier) {
  const { checker } = program;
  const entry = api.entries[specifier];
  const source = entry && program[side].get(entry.types);
  const module = source && checker.getSymbolAtLocation(source);
  if (!entry || !module) throw new Error(`The declarations of ${specifier} are not a module.`);
  return new Map(
    checker.getExportsOfModule(module).map((exported) => {
      let symbol = exported;
      let isTypeOnly = false;
      while (symbol.flags & ts.SymbolFlags.Alias) {
        isTypeOnly ||= !!symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
        const next = checker.getImmediateAliasedSymbol(symbol);
        if (!next) throw new Error(`"${exported.name}" of ${specifier} does not resolve.`);
        symbol = next;
      }
      const isDeclared = !isTypeOnly && !!(symbol.flags & ts.SymbolFlags.Value);
      const isValue = isDeclared && entry.values.includes(exported.name);
      return [exported.name, { symbol, isValue, isType: !!(symbol.flags & ts.SymbolFlags.Type) }];
    }),
  );
}

/**
 * Classes, and objects with methods that an exported function returns, such as an enforcer. Users
 * pass these back but do not write them, so they may gain members.
 * @type {(program: ApiProgram, pairs: Pair[]) => Set<ts.Symbol>}
 */
function madeByBylaw({ checker, packageOf }, pairs) {
  const made = pairs.flatMap(({ before: { symbol, isValue } }) => {
    if (!isValue) return [];
    if (symbol.flags & ts.SymbolFlags.Class) return [symbol];
    return checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .flatMap((signature) => checker.getAwaitedType(signature.getReturnType()) ?? [])
      .filter((type) => type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method))
      .map((type) => type.symbol);
  });
  return new Set(made.filter(packageOf));
}

/** @type {(program: ApiProgram, types: TypeComparison, pair: Pair) => Break[]} */
function compareValue({ checker }, types, { before, after }) {
  if (!after) return broken('was removed');
  if (!before.isValue) return [];
  if (!after.isValue) return broken('is no longer exported as a value');
  const [old, now] = [
    checker.getTypeOfSymbol(before.symbol),
    checker.getTypeOfSymbol(after.symbol),
  ];
  return types.compare(old, now, 'out');
}

/** @type {(program: ApiProgram, types: TypeComparison, known: Map<ts.Symbol, Flow[]>, pair: Pair) => Break[]} */
function compareType({ checker }, types, known, { before, after }) {
  if (!after || !before.isType) return [];
  if (!after.isType) return broken('is no longer exported as a type');
  const [olds = [], nows = []] = [before, after].map(({ symbol }) =>
    (symbol.declarations ?? [])
      .filter((node) => !ts.isFunctionDeclaration(node))
      .flatMap((node) =>
        ts.getEffectiveTypeParameterDeclarations(
          /** @type {ts.DeclarationWithTypeParameters} */ (node),
        ),
      )
      .map((node) => checker.getTypeAtLocation(node)),
  );
  const breaks = types.compareTypeParameters(olds, nows, 'out');
  if (olds.length === 0 && nows.some((parameter) => !parameter.getDefault())) {
    breaks.push(...broken('now needs a type argument'));
  }

  const old = checker.getDeclaredTypeOfSymbol(before.symbol);
  const now = checker.getDeclaredTypeOfSymbol(after.symbol);
  const flows = known.get(before.symbol) ?? known.get(old.symbol);
  if (flows) return [...breaks, ...flows.flatMap((flow) => types.compare(old, now, flow))];
  // No signature has this name left in it, as when it dissolves into a larger union. Its uses were
  // compared there, so it need only hold in one of the flows.
  const given = types.compare(old, now, 'in');
  return given.length === 0 || types.compare(old, now, 'out').length === 0
    ? breaks
    : [...breaks, ...given];
}

/**
 * What a package adds to a framework's types or to the global ones, such as `req.bylaw`.
 * @type {(program: ApiProgram, types: TypeComparison) => Break[]}
 */
function compareAugmentations(program, types) {
  const { checker } = program;
  const nows = augmentationsOf(program.after);
  return [...augmentationsOf(program.before)].flatMap(([name, old]) => {
    const now = nows.get(name);
    if (!now) return complete(name, broken('was removed'));
    if (!ts.isPropertySignature(old) || !ts.isPropertySignature(now)) return [];
    if (now.questionToken && !old.questionToken) return complete(name, broken('may now be absent'));
    if (!old.type || !now.type) return [];
    // Both sides declare the same symbol, so the types must come from their syntax.
    const [before, after] = [
      checker.getTypeAtLocation(old.type),
      checker.getTypeAtLocation(now.type),
    ];
    return complete(name, types.compare(before, after, 'out'));
  });
}

/** @type {(sources: Map<string, ts.SourceFile>) => Map<string, ts.Node>} */
function augmentationsOf(sources) {
  /** @type {Map<string, ts.Node>} */
  const found = new Map();
  /** @type {(node: ts.Node, prefix: string) => void} */
  const visit = (node, prefix) => {
    if (ts.isModuleBlock(node)) return node.statements.forEach((one) => visit(one, prefix));
    const name = ts.getNameOfDeclaration(/** @type {ts.Declaration} */ (node));
    if (!name || !('text' in name)) return;
    if (!ts.isModuleDeclaration(node)) found.set(prefix + name.text, node);
    else if (node.body) visit(node.body, `${prefix}${name.text}.`);
    if (ts.isInterfaceDeclaration(node)) {
      node.members.forEach((one) => visit(one, `${prefix}${name.text}.`));
    }
  };
  for (const [file, { statements }] of sources) {
    for (const node of statements.filter(ts.isModuleDeclaration)) {
      const isAugmentation = ts.isStringLiteral(node.name) || node.name.text === 'global';
      if (isAugmentation) visit(node, `@bylaw/${file.split('/')[0]}: `);
    }
  }
  return found;
}
