import type { Enforcer } from '@bylaw/core';
import { checkOptions, NAMES, policyOf, writtenRules } from '@bylaw/core/internal';
import { RESOURCES, withRelated } from '../resources/given.js';
import { lintAttachments } from './attachments.js';
import { lintConstantRules } from './constant-rules.js';
import { lintDefaultRule } from './default-rule.js';
import { findingAt, inOrder, type ReportFinding } from './findings.js';
import { lintNames } from './names.js';
import { lintOverrides } from './overrides.js';
import { Places } from './places.js';
import { lintPropertyActions } from './property-actions.js';
import { lintRoles } from './roles.js';
import { lintSections } from './sections.js';
import { lintShadowedStatements } from './shadowed-statements.js';
import { lintStatementPatterns } from './statement-patterns.js';
import type { Finding, LintOptions } from './types.js';
import { lintUnavailableNext } from './unavailable-next.js';
import { lintUnguardedProperties } from './unguarded-properties.js';
import { lintUnknownProperties } from './unknown-properties.js';

/**
 * What is wrong or doubtful in a policy that loads, its load warnings included, in the order of
 * the files. It calls no custom or remote check.
 *
 * @example
 * for (const { file, line, message } of lint(enforcer)) console.log(`${file}:${line} ${message}`);
 */
export function lint(enforcer: Enforcer<string>, options: LintOptions = {}): Finding[] {
  checkOptions('lint', options, { actions: NAMES, resources: RESOURCES });
  const resources = withRelated('lint', options.resources);
  const policy = policyOf(enforcer);
  const written = writtenRules(policy);
  const places = new Places(policy, written);
  const actions = options.actions && new Set(options.actions);
  const findings: Finding[] = [...policy.warnings];
  const report: ReportFinding = (severity, place, problem) => {
    findings.push(findingAt(severity, place, problem));
  };

  lintDefaultRule(policy, places, actions, report);
  lintConstantRules(policy, places, report);
  lintUnavailableNext(policy, places, report);
  lintOverrides(policy, written, report);
  lintNames(policy, written, places, { actions, resources }, report);
  lintPropertyActions(policy, places, resources, report);
  lintUnknownProperties(policy, places, { actions, resources }, report);
  lintUnguardedProperties(policy, places, resources, report);
  lintRoles(policy, places, report);
  lintSections(policy, places, report);
  lintShadowedStatements(policy, places, report);
  lintStatementPatterns(policy, places, report);
  lintAttachments(policy, places, report);
  return inOrder(findings, places.files);
}
