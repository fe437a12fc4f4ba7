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
