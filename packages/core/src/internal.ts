// For the other Bylaw packages, which are released in step with this one. It is no public API, and
// changes without notice.
export type * from './condition/condition.js';
export { childrenOf, reach } from './condition/condition.js';
export { evaluate } from './condition/evaluate.js';
export { Evaluation } from './condition/evaluation.js';
export { policyOf } from './enforcer/enforcer.js';
export { conditionFor, type Policy } from './enforcer/policy.js';
export { didYouMean } from './errors/nearest.js';
export { formatDiagnostic } from './errors/policy-error.js';
export { conclude, patiently } from './condition/conclude.js';
export { ABORT, FALSE, TRUE } from './condition/outcome.js';
export { slotsOf } from './condition/template.js';
export { Caller } from './enforcer/access.js';
export { checkObject } from './enforcer/decide.js';
export { buildPolicy } from './enforcer/policy.js';
export { nearest } from './errors/nearest.js';
export { checkOptions, NAMES, OBJECT } from './errors/options.js';
export { residual } from './filter/residual.js';
export { parse as parsePattern } from './protections/pattern/parse.js';
export { type Node as PatternNode } from './protections/pattern/tree.js';
export { OPERATIONS, type Section } from './protections/protections.js';
export { pointsTo } from './rules/layers.js';
export {
  writtenRules,
  type RuleText,
  type WrittenDefault,
  type WrittenRule,
  type WrittenRules,
} from './rules/written.js';
export { readDocument } from './source/document.js';
export { readFields, readText, readTexts } from './source/fields.js';
export { parseIni } from './source/ini.js';
export { isNull, placeWithin, scalarOf, type Node, type ScalarNode } from './source/node.js';
export { diagnose, Reporter, type Problem } from './source/reporter.js';
export { Source, type Place } from './source/source.js';
export { entriesOf as statementNodesOf } from './statements/file.js';
export { normalizePath } from './statements/path.js';
export { ANY_ACTION, ATTACH, CRUD, type Statement } from './statements/statement.js';
export { matchesPath } from './statements/statements.js';
export { fold, TextIndex } from './statements/text-index.js';
export { valuesAt } from './condition/credentials.js';
export { explainCondition } from './condition/explain.js';
export { PolicyEnforcer } from './enforcer/enforcer.js';
export { explanationOf } from './enforcer/explanation.js';
export type { Sources } from './enforcer/settings.js';
export { resolveLimits } from './errors/limits.js';
export { findStray, SLASH_COMMENT } from './source/causes.js';
export { sourceFromCode } from './source/from-code.js';
export { BUILT_IN_KINDS } from './rules/check.js';
export { TOKEN_SCOPES } from './statements/statement.js';
export { principalOf } from './statements/principal.js';
export { conditionOfOperation, needsRead, rulesOfOperation } from './protections/protections.js';
export { textOf } from './condition/text.js';
export type { Ranges } from './protections/pattern/ranges.js';
export type { Anchor } from './protections/pattern/tree.js';
export { category } from './protections/pattern/unicode.js';
export { lowerStandalone } from './rules/standalone.js';
export { lowerStatement, type Phase } from './statements/lower.js';
export type { Clause } from './statements/statement.js';
export { questionOf } from './statements/statements.js';
export { ENFORCER_OPTIONS, REMOTE_OPTIONS, settingsOf, sourcesOf } from './enforcer/settings.js';
export type { Settings } from './enforcer/settings.js';
export { brand } from './errors/brand.js';
export { either, NAME, type Expectation } from './errors/options.js';
