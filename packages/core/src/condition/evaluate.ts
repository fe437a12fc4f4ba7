import { evaluateCredential, evaluateTemplateCheck, evaluateScope } from './comparison.js';
import type { Condition, GroupCondition, RuleCondition } from './condition.js';
import { credentialRoot } from './credentials.js';
import type { Evaluation } from './evaluation.js';
import { evaluateExternal } from './external.js';
import { ABORT, FALSE, negate, withoutNeedlessWait, TRUE, type Outcome } from './outcome.js';
import { evaluateProperty } from './property.js';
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
    case 'rule': {
      const outer = evaluation.rule;
      evaluation.rule = condition;
      const outcome =
        condition.size > MEMO_SIZE
          ? evaluateOnce(condition, evaluation)
          : evaluate(condition.condition, evaluation);
      evaluation.rule = outer;
      return outcome;
    }
    case 'scope':
      return evaluateScope(condition, evaluation);
    case 'credential':
      return evaluateCredential(condition, evaluation);
    case 'role':
    case 'target':
    case 'compare':
      return evaluateTemplateCheck(condition, evaluation);
    case 'property':
    case 'present':
    case 'same':
      return evaluateProperty(condition, evaluation);
    case 'pattern': {
      const text = idOf(credentialRoot(evaluation.credentials, condition.credential)) ?? '';
      return condition.pattern.test(text) ? TRUE : FALSE;
    }
    case 'custom':
    case 'remote':
      return evaluateExternal(condition, evaluation);
  }
}

/** Goes from left to right while the result can be `proceed`: true for `and`, false for `or`. */
function evaluateGroup(group: GroupCondition, proceed: Outcome, evaluation: Evaluation): Outcome {
  let outcome = proceed;
  for (const condition of group.conditions) {
    outcome = (outcome & ~proceed) | evaluate(condition, evaluation);
    if (!(outcome & proceed)) break;
  }
  return withoutNeedlessWait(outcome);
}

function evaluateOnce(rule: RuleCondition, evaluation: Evaluation): Outcome {
  const memo = (evaluation.memo ??= new Map<Condition, Outcome>());
  let outcome = memo.get(rule);
  if (outcome === undefined) memo.set(rule, (outcome = evaluate(rule.condition, evaluation)));
  return outcome;
}
