import type {
  CompareCondition,
  Condition,
  CredentialCondition,
  GroupCondition,
  RoleCondition,
  RuleCondition,
  TargetCondition,
} from './condition.js';
import { holdsRole, leadsTo, rootOf, scopeOf, type Match } from './credentials.js';
import type { Evaluation } from './evaluation.js';
import { evaluateExternal } from './external.js';
import { lookup } from './lookup.js';
import { ABORT, FALSE, negate, settled, TRUE, UNKNOWN, type Outcome } from './outcome.js';
import { matchProperty } from './property.js';
import { fill, Unfilled } from './template.js';
import { idOf } from './text.js';

/**
 * Rules above this size are evaluated once a decision. That keeps the time linear when every level
 * refers to the next twice, and costs ordinary rules nothing.
 */
const MEMO_SIZE = 64;

export function evaluate(condition: Condition, evaluation: Evaluation): Outcome {
  switch (condition.kind) {
    case 'constant':
      return condition.value ? TRUE : FALSE;
    case 'fault':
      return ABORT;
    case 'not':
      return negate(evaluate(condition.condition, evaluation));
    case 'and':
      return evaluateGroup(condition, TRUE, evaluation);
    case 'or':
      return evaluateGroup(condition, FALSE, evaluation);
    case 'rule':
      return condition.size > MEMO_SIZE
        ? evaluateOnce(condition, evaluation)
        : evaluate(condition.condition, evaluation);
    case 'scope':
      return condition.oneOf.includes(scopeOf(evaluation.credentials)) ? TRUE : FALSE;
    case 'credential':
      return outcomeOf(matchCredential(condition, evaluation), condition.onFault);
    case 'role':
    case 'target':
    case 'compare':
      return evaluateFilled(condition, evaluation);
    case 'property':
    case 'present':
    case 'same':
      if (evaluation.target === undefined) return UNKNOWN;
      return matchProperty(condition, evaluation.target) ? TRUE : FALSE;
    case 'pattern': {
      const text = idOf(rootOf(evaluation.credentials, condition.credential)) ?? '';
      return condition.pattern.test(text) ? TRUE : FALSE;
    }
    case 'custom':
    case 'remote':
      return evaluateExternal(condition, evaluation);
  }
}

/** Goes from left to right for as long as the result so far can be `proceed`. */
function evaluateGroup(group: GroupCondition, proceed: Outcome, evaluation: Evaluation): Outcome {
  let outcome = proceed;
  for (const condition of group.conditions) {
    outcome = (outcome & ~proceed) | evaluate(condition, evaluation);
    if (!(outcome & proceed)) break;
  }
  return settled(outcome);
}

function evaluateOnce(rule: RuleCondition, evaluation: Evaluation): Outcome {
  const memo = (evaluation.memo ??= new Map<Condition, Outcome>());
  let outcome = memo.get(rule);
  if (outcome === undefined) memo.set(rule, (outcome = evaluate(rule.condition, evaluation)));
  return outcome;
}

function evaluateFilled(
  check: RoleCondition | TargetCondition | CompareCondition,
  evaluation: Evaluation,
): Outcome {
  const filled = fill(check.kind === 'role' ? check.role : check.template, evaluation.target);
  if (filled === Unfilled.noTarget) return UNKNOWN;
  if (filled === Unfilled.missing) return FALSE;
  if (filled === Unfilled.fault) return outcomeOf('fault', check.onFault);
  const text = filled === Unfilled.opaque ? undefined : filled;
  switch (check.kind) {
    case 'role':
      return outcomeOf(matchRole(text?.toLowerCase(), evaluation), check.onFault);
    case 'target':
      return text !== undefined && check.oneOf.includes(text) ? TRUE : FALSE;
    case 'compare': {
      const root = rootOf(evaluation.credentials, check.credential);
      const match = leadsTo(root, check.credential.path, text, check.nullMatches);
      return outcomeOf(match, check.onFault);
    }
  }
}

function matchRole(role: string | undefined, { credentials, serviceRoles }: Evaluation): Match {
  const match = holdsRole(lookup(credentials, 'roles'), role);
  if (match !== false || !serviceRoles) return match;
  return holdsRole(lookup(credentials, 'service_roles') ?? undefined, role);
}

function matchCredential(check: CredentialCondition, { credentials }: Evaluation): Match {
  const root = rootOf(credentials, check.credential);
  let match: Match = false;
  for (const text of check.oneOf) {
    const one = leadsTo(root, check.credential.path, text, true);
    if (one === true) return true;
    match ||= one;
  }
  return match;
}

function outcomeOf(match: Match, onFault: 'abort' | 'unknown'): Outcome {
  if (match === 'fault') return onFault === 'abort' ? ABORT : UNKNOWN;
  return match ? TRUE : FALSE;
}
