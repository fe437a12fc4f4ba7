// For the other Bylaw packages, which are released in step with this one. It is no public API, and
// changes without notice.
export { conclude, withAsyncChecks } from './condition/conclude.js';
export {
  type Condition,
  type CredentialPath,
  type Location,
  type RuleCondition,
  type ScopeType,
  type Slot,
  type Template,
} from './condition/condition.js';
export { type Value } from './condition/operators.js';
export { childrenOf, nodesOf } from './condition/kinds.js';
export {
  credentialPathsOf,
  isConnective,
  isExternal,
  labelOf,
  mapChildren,
} from './condition/kinds.js';
export type { Operator } from './condition/operators.js';
export { evaluate } from './condition/evaluate.js';
export { Evaluation } from './condition/evaluation.js';
export { explainCondition } from './condition/explain.js';
export { ABORT, FALSE, TRUE } from './condition/outcome.js';
export { slotsOf } from './condition/kinds.js';
export { textOf } from './condition/text.js';
export { Caller } from './enforcer/access.js';
export { checkObject } from './enforcer/decide.js';
export { PolicyEnforcer, policyOf } from './enforcer/enforcer.js';
export { explanationOf } from './enforcer/explanation.js';
export { buildPolicy, conditionFor, type Policy } from './enforcer/policy.js';
export {
  ENFORCER_OPTIONS,
  REMOTE_OPTIONS,
  settingsOf,
  sourcesOf,
  type Settings,
  type Sources,
} from './enforcer/settings.js';
export { brand } from './base/brand.js';
export { resolveLimits } from './base/limits.js';
export { didYouMean, nearest } from './base/nearest.js';
export { checkOptions, either, NAME, NAMES, OBJECT, type Expectation } from './base/options.js';
export { formatDiagnostic } from './base/policy-error.js';
export { residual } from './filter/residual.js';
export { parse as parsePattern } from './protections/pattern/parse.js';
export { contains, type Ranges } from './protections/pattern/ranges.js';
export type { Anchor, Node as PatternNode } from './protections/pattern/tree.js';
export { category } from './protections/pattern/unicode.js';
export {
  conditionOfOperation,
  needsRead,
  OPERATIONS,
  rulesOfOperation,
  type Section,
} from './protections/protections.js';
export { BUILT_IN_KINDS } from './rules/check.js';
export { pointsTo } from './rules/layers.js';
export { lowerStandalone } from './rules/standalone.js';
export {
  writtenRules,
  type RuleText,
  type WrittenDefault,
  type WrittenRule,
  type WrittenRules,
} from './rules/written.js';
export { findStray, SLASH_COMMENT } from './source/causes.js';
export { entriesOf, itemsOf, objectOf } from './source/data.js';
export { decode } from './source/decode.js';
export { kindOf, type FileKind } from './source/kind.js';
export { readDocument } from './source/document.js';
export { readFields, readText, readTexts } from './source/fields.js';
export { sourceFromCode } from './source/from-code.js';
export { parseIni } from './source/ini.js';
export { isNull, placeWithin, scalarOf, type Node, type ScalarNode } from './source/node.js';
export { diagnose, Reporter, type Problem } from './source/reporter.js';
export { Source, type Place } from './source/source.js';
export { entriesOf as statementNodesOf } from './statements/file.js';
export { lowerStatement, type Phase } from './statements/lower.js';
export { normalizePath } from './statements/path.js';
export { principalOf } from './statements/principal.js';
export {
  ANY_ACTION,
  ATTACH,
  CRUD,
  TOKEN_SCOPES,
  type Clause,
  type Statement,
} from './statements/statement.js';
export { matchesPath, questionOf } from './statements/statements.js';
export { TextIndex } from './statements/text-index.js';
