export type { RegisteredAction } from './condition/action.js';
export type { CheckContext, Credentials, CustomCheck, Target } from './condition/condition.js';
export type { ExplanationNode } from './condition/explain.js';
export type { Decision, Disagreement, ShadowOptions } from './enforcer/audit/types.js';
export { createEnforcer } from './enforcer/create.js';
export type {
  Access,
  ActionOf,
  Enforcer,
  EnforcerEvents,
  EnforcerOptions,
  Explanation,
  Grant,
  Logger,
  Rule,
  RuleDefault,
} from './enforcer/types.js';
export { AsyncCheckError } from './errors/async-check-error.js';
export type { Limits } from './errors/limits.js';
export { PolicyError, type Diagnostic } from './errors/policy-error.js';
export { ForbiddenError, RequestError } from './errors/request-error.js';
export type { Filter, FilterValue, PropertyFilter, ValueType } from './filter/filter.js';
export { defineResource } from './resources/define.js';
export type {
  Change,
  PropertyOperation,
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
