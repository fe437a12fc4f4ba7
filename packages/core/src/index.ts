export type { RegisteredAction } from './condition/action.js';
export type { CheckContext, Credentials, CustomCheck, Target } from './condition/condition.js';
export type { ExplanationNode } from './condition/explain.js';
export type { Decision, Disagreement, ShadowOptions } from './enforcer/audit/types.js';
export { createEnforcer } from './enforcer/create.js';
export type {
  Access,
  ActionOf,
  DecisionOptions,
  Enforcer,
  EnforcerEvents,
  EnforcerOptions,
  Explanation,
  Grant,
  Logger,
  RuleDefault,
} from './enforcer/types.js';
export { AsyncCheckError } from './base/async-check-error.js';
export type { Limits } from './base/limits.js';
export { PolicyError, type Diagnostic } from './base/policy-error.js';
export { ForbiddenError, RequestError } from './base/request-error.js';
export type { Filter, FilterValue, PropertyFilter, ValueType } from './filter/filter.js';
export type { Rule } from './rules/value.js';
export { defineResource } from './resources/define.js';
export type {
  Change,
  PropertyOperation,
  PropertyRules,
  Relation,
  Resource,
  ResourceDefinition,
  Trigger,
  Write,
  WriteMode,
} from './resources/types.js';
export {
  credentialsFromClaims,
  type ClaimCredentials,
  type ClaimList,
  type ClaimMapping,
  type ClaimPaths,
} from './credentials/claims.js';
export {
  credentialsFromIdentityHeaders,
  credentialsFromKeystoneToken,
  type KeystoneCredentials,
} from './credentials/keystone.js';
