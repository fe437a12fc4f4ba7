import { evaluateCredential, evaluateTemplateCheck, evaluateScope } from './comparison.js';
import type {
  Condition,
  GroupCondition,
  OnCondition,
  QuantifierCondition,
  RuleCondition,
} from './condition.js';
import { credentialRoot } from './credentials.js';
import type { Evaluation } from './evaluation.js';
import { readList, readObject } from './expression/read.js';
import { pastLimit, runTest } from './expression/test.js';
import { evaluateExternal } from './external.js';
import {
  ABORT,
  FALSE,
  negate,
  withoutNeedlessWait,
  TRUE,
  UNKNOWN,
  type Outcome,
} from './outcome.js';
import { evaluateProperty } from './property.js';
import { idOf } from './text.js';

/**
 * Rules above this size are evaluated once a decision. That keeps the time linear when every level
 * refers to the next twice, and costs ordinary rules nothing.
 */
const MEMO_SIZE = 64;

/** Evaluates a whole decision, or a part of it anew, with the whole allowance of items. */
export function evaluate(condition: Condition, evaluation: Evaluation): Outcome {
  evaluation.visited = 0;
  return evaluatePart(condition, evaluation);
}

/** Evaluates a part of a decision, whose visits add to those of the other parts. */
export function evaluatePart(condition: Condition, evaluation: Evaluation): Outcome {
  switch (condition.kind) {
    case 'constant':
      return condition.value ? TRUE : FALSE;
    case 'fault':
      return ABORT;
    case 'not':
      return negate(evaluatePart(condition.condition, evaluation));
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
          : evaluatePart(condition.condition, evaluation);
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
    case 'test': {
      const outcome = runTest(condition, evaluation);
      evaluation.settle(condition, outcome !== TRUE && outcome !== FALSE);
      return outcome;
    }
    case 'some':
      return evaluateItems(condition, FALSE, evaluation);
    case 'every':
      return evaluateItems(condition, TRUE, evaluation);
    case 'on':
      return evaluateOn(condition, evaluation);
    case 'custom':
    case 'remote':
      return evaluateExternal(condition, evaluation);
  }
}

/** Goes from left to right while the result can be `proceed`: true for `and`, false for `or`. */
function evaluateGroup(group: GroupCondition, proceed: Outcome, evaluation: Evaluation): Outcome {
  let outcome = proceed;
  for (const condition of group.conditions) {
    outcome = (outcome & ~proceed) | evaluatePart(condition, evaluation);
    if (!(outcome & proceed)) break;
  }
  return withoutNeedlessWait(outcome);
}

/** As a group, with the items of a list in place of its parts. */
function evaluateItems(
  node: QuantifierCondition,
  proceed: Outcome,
  evaluation: Evaluation,
): Outcome {
  const items = readList(node.list, evaluation);
  evaluation.settle(node, true);
  if (!items) return UNKNOWN;
  const work = (): Outcome => evaluatePart(node.condition, evaluation);
  let outcome = proceed;
  for (let index = 0; index < items.length && outcome & proceed; index += 1) {
    if (!evaluation.visit()) return abortAtLimit(node, evaluation);
    outcome = (outcome & ~proceed) | evaluation.withItem(node, index, items[index], work);
  }
  return withoutNeedlessWait(outcome);
}

function evaluateOn(node: OnCondition, evaluation: Evaluation): Outcome {
  const object = readObject(node.path, evaluation);
  evaluation.settle(node, true);
  if (!object) return object === null ? FALSE : UNKNOWN;
  // Two references at each level would otherwise take exponential time on a cyclic object.
  if (!evaluation.visit()) return abortAtLimit(node, evaluation);
  return evaluation.withTarget(node, object, () => evaluatePart(node.condition, evaluation));
}

export function abortAtLimit(
  node: QuantifierCondition | OnCondition,
  evaluation: Evaluation,
): Outcome {
  const outcome = pastLimit(node.kind === 'on' ? node.path : node.list, evaluation);
  evaluation.settle(node, true);
  return outcome;
}

function evaluateOnce(rule: RuleCondition, evaluation: Evaluation): Outcome {
  const memo = (evaluation.memo ??= new Map<Condition, Outcome>());
  let outcome = memo.get(rule);
  if (outcome === undefined) memo.set(rule, (outcome = evaluatePart(rule.condition, evaluation)));
  return outcome;
}
