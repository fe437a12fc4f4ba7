// For the other Bylaw packages, which are released in step with this one. It is no public API, and
// changes without notice. Add a name only when one of them imports it.

// Options, limits and errors
export { brand } from './base/brand.js';
export { resolveLimits } from './base/limits.js';
export { didYouMean, nearest } from './base/nearest.js';
export { checkOptions, either, NAME, NAMES, OBJECT, type Expectation } from './base/options.js';
export { formatDiagnostic } from './base/policy-error.js';

// Walking a condition
export type {
  Condition,
  CredentialPath,
  Location,
  OnCondition,
  QuantifierCondition,
  RuleCondition,
  ScopeType,
  Slot,
  StatementValue,
  Template,
  TestCondition,
} from './condition/condition.js';
export {
  childrenOf,
  credentialPathsOf,
  isConnective,
  isExternal,
  labelOf,
  mapChildren,
  nodesOf,
  ownChildrenOf,
  ownNodesOf,
  pathsOf,
  slotsOf,
} from './condition/kinds.js';
export type { Constant, Operand, Path, Root, Test } from './condition/expression/syntax.js';
export type { Operator } from './condition/operators.js';

// Evaluating and explaining one
export { evaluateAsync, evaluateSync, Replay, withAsyncChecks } from './condition/async-checks.js';
export { evaluate } from './condition/evaluate.js';
export { Evaluation, type Circumstances } from './condition/evaluation.js';
export { explainCondition } from './condition/explain.js';
export { ABORT, FALSE, TRUE } from './condition/outcome.js';
export { textOf } from './condition/text.js';
export { explainAction, explanationOf } from './enforcer/explanation.js';
export { residual } from './filter/residual.js';

// Following an expression
export { beforeWrite, readsNext } from './condition/expression/before-write.js';
export { hasExpression } from './condition/has-expression.js';
export { MOST_VISITS, NOT_GIVEN } from './condition/expression/inputs.js';
export { readList, readObject, readPath } from './condition/expression/read.js';
export { nextTarget } from './resources/next.js';

// The values of expressions, as the solver reasons about them
export { compareInstants, instantOf, type Instant } from './condition/expression/instants.js';
export { couldBeStoredAlike, normalized } from './condition/expression/normalization.js';
export {
  compareNumerals,
  lenientNumeralOf,
  numeralOf,
  type Numeral,
} from './condition/expression/numerals.js';
export { isNullLiteral } from './condition/expression/test.js';
export { fitsRuns, runsOf } from './condition/expression/wildcards.js';

// Building a policy, and asking it
export { Caller } from './enforcer/access.js';
export { allowsAction, checkObject } from './enforcer/decide.js';
export { PolicyEnforcer, policyOf } from './enforcer/enforcer.js';
export { PlaceFinder } from './enforcer/places.js';
export {
  conditionOfAction,
  conditionOfNeed,
  conditionOfQuestion,
  questionLabelled,
  resourcesOfRule,
  ruleAboutObject,
} from './enforcer/resource-rules.js';
export { buildPolicy, conditionFor, type Policy } from './enforcer/policy.js';
export {
  ENFORCER_OPTIONS,
  REMOTE_OPTIONS,
  settingsOf,
  sourcesOf,
  type Settings,
  type Sources,
} from './enforcer/settings.js';

// Reading files
export { findStray } from './source/causes.js';
export { DataReader } from './source/data-reader.js';
export { decodeFile } from './source/decode.js';
export { sourceFromCode } from './source/from-code.js';
export { fileKindOf, type FileKind } from './source/kind.js';
export { isNull, placeWithin, scalarOf, type Node, type ScalarNode } from './source/node.js';
export { diagnose, Reporter, type Problem } from './source/reporter.js';
export { Source, type Place } from './source/source.js';

// Rules
export { BUILT_IN_KINDS } from './rules/check.js';
export { lowerStandalone } from './rules/standalone.js';
export {
  writtenRules,
  type WrittenDefault,
  type WrittenRule,
  type WrittenRules,
} from './rules/written.js';

// Protections, and their patterns
export { parsePattern } from './protections/pattern/parse.js';
export { rangesContain, type Ranges } from './protections/pattern/ranges.js';
export type { Anchor, PatternNode } from './protections/pattern/tree.js';
export { categoryRanges } from './protections/pattern/unicode.js';
export {
  conditionOfOperation,
  OPERATIONS,
  rulesOfOperation,
  type Section,
} from './protections/protections.js';

// Resources
export { wordsOf } from './resources/action-resources.js';
export { kindsOf } from './resources/names.js';
export {
  evaluationOfNeed,
  guardedQuestionsOf,
  PROPERTY_USES,
  propertyQuestion,
  targetsOf,
  type ActionNeed,
  type PropertyQuestion,
  type PropertyRequest,
  type PropertyUse,
} from './resources/property-questions.js';
export { guardedOf, needOf } from './resources/guarded.js';
export { isResource, reachableFrom, relationsOf, resourceUnder } from './resources/relations.js';
export type { RightsOn } from './resources/read.js';
export type { Rights } from './resources/rights.js';
export {
  actionUsesOf,
  declaredNames,
  lackedNames,
  relationInNext,
  type LackedName,
} from './resources/uses.js';
export { WRITE_MODES } from './resources/write.js';

// Statements
export { lowerStatement, type Phase } from './statements/lower.js';
export { normalizePath } from './statements/path.js';
export { ANY_ACTION, ATTACH, CRUD, TOKEN_SCOPES, type Statement } from './statements/statement.js';
export { matchesPath } from './statements/statements.js';
export { TextIndex } from './statements/text-index.js';
