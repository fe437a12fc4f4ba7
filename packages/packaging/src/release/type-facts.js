// What the comparison needs to know of a single type.
import ts from 'typescript';

/** @type {(type: ts.Type) => readonly ts.Type[]} */
export function membersOf(type) {
  return type.isUnion() ? type.types : type.flags & ts.TypeFlags.Never ? [] : [type];
}

/** @type {(type: ts.Type) => boolean} */
export function isObject(type) {
  return type.isIntersection() ? type.types.every(isObject) : !!(type.flags & ts.TypeFlags.Object);
}

/** @type {(type: ts.Type) => boolean} */
export function isTypeParameter(type) {
  return !!(type.flags & ts.TypeFlags.TypeParameter);
}

/**
 * Without the number by which the bundler tells equal names apart.
 * @type {(symbol: ts.Symbol | undefined) => string | undefined}
 */
export function nameOf(symbol) {
  return symbol?.name.replace(/\$\d+$/, '');
}

/** @type {(type: ts.Type) => boolean} */
export function holdsNothing(type) {
  const nothing = ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Void;
  return membersOf(type).every(({ flags }) => flags & nothing);
}

/** @type {(type: ts.Type, flags: ts.ObjectFlags) => boolean} */
export function hasObjectFlag(type, flags) {
  if (!(type.flags & ts.TypeFlags.Object)) return false;
  return !!(/** @type {ts.ObjectType} */ (type).objectFlags & flags);
}

/** @type {(type: ts.Type) => type is ts.TypeReference} */
export function isReference(type) {
  return hasObjectFlag(type, ts.ObjectFlags.Reference);
}

/** @type {(symbol: ts.Symbol, flags: ts.ModifierFlags) => boolean} */
export function hasModifier(symbol, flags) {
  return !!symbol.declarations?.some((node) => ts.getCombinedModifierFlags(node) & flags);
}

/** @type {(symbol: ts.Symbol) => boolean} */
export function isOptional(symbol) {
  return !!(symbol.flags & ts.SymbolFlags.Optional);
}

/**
 * The properties that a user can name. Keys are symbols' ids too, which both sides share.
 * @type {(checker: ts.TypeChecker, type: ts.Type) => Map<ts.__String, ts.Symbol>}
 */
export function propertiesOf(checker, type) {
  const visible = checker
    .getPropertiesOfType(type)
    .filter((one) => !(one.flags & ts.SymbolFlags.Prototype) && !one.name.startsWith('#'))
    .filter((one) => !hasModifier(one, ts.ModifierFlags.Private));
  return new Map(visible.map((one) => [one.escapedName, one]));
}

/**
 * The property whose texts tell the objects of a union apart, such as `kind`.
 * @type {(checker: ts.TypeChecker, type: ts.Type) => string | undefined}
 */
export function discriminantOf(checker, type) {
  const objects = membersOf(type).filter(isObject);
  if (objects.length < 2) return undefined;
  return objects[0]
    ?.getProperties()
    .find(({ name }) => objects.every((one) => casesOf(checker, one, name).length > 0))?.name;
}

/**
 * The texts by which a user recognises a member of a union: itself, or its discriminant's.
 * @type {(checker: ts.TypeChecker, member: ts.Type, discriminant?: string) => string[]}
 */
export function casesOf(checker, member, discriminant) {
  if (member.isStringLiteral()) return [member.value];
  const property = discriminant && isObject(member) && member.getProperty(discriminant);
  if (!property) return [];
  const texts = membersOf(checker.getTypeOfSymbol(property));
  return texts.every((text) => text.isStringLiteral()) ? texts.map(({ value }) => value) : [];
}

/**
 * @typedef {{ name: string, type: ts.Type, required: boolean, rest: boolean }} Parameter
 * @type {(checker: ts.TypeChecker, signature: ts.Signature) => Parameter[]}
 */
export function parametersOf(checker, signature) {
  return signature.parameters.map((symbol, index) => {
    const node = /** @type {ts.ParameterDeclaration | undefined} */ (symbol.valueDeclaration);
    const type = checker.getTypeOfSymbol(symbol);
    const rest = !!node?.dotDotDotToken;
    return {
      // A destructured parameter has no name.
      name: symbol.name.startsWith('__') ? `parameter ${index + 1}` : symbol.name,
      type: (rest && checker.isArrayType(type) && type.getNumberIndexType()) || type,
      required: !rest && !node?.questionToken,
      rest,
    };
  });
}
