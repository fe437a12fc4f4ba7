import type { Enforcer, ExplanationNode } from '@bylaw/core';
import {
  allowsAction,
  conditionOfNeed,
  evaluationOfNeed,
  explainCondition,
  explanationOf,
  policyOf,
  withAsyncChecks,
  type ActionNeed,
  type Evaluation,
  type PropertyQuestion,
} from '@bylaw/core/internal';
import type { Decider, Request } from './types.js';

/** Decides one question about a property, by every rule on the way to it. */
export function byPropertyRules(
  enforcer: Enforcer<string>,
  { label, use, target: resource, needs, refusal }: PropertyQuestion,
  { credentials, context, target: stored, next = stored }: Request,
): Decider {
  const policy = policyOf(enforcer);
  const request = { credentials, context, stored, next };
  const begin = (need: ActionNeed): Evaluation =>
    evaluationOfNeed(resource, need, conditionOfNeed(policy, need), request);
  const leaf = (text: string, result: 'pass' | 'fail'): ExplanationNode => ({
    text,
    result,
    children: [],
  });
  let refusedBy: string | undefined;
  return {
    actions: [label],
    async allows() {
      if (refusal !== undefined) return false;
      for (const need of needs) {
        const evaluation = begin(need);
        if (!policy.actions.has(need.action)) return false;
        if (await withAsyncChecks(() => allowsAction(policy, evaluation))) continue;
        refusedBy = need.action;
        return false;
      }
      return true;
    },
    explain() {
      if (refusal !== undefined) return explanationOf(label, leaf(refusal, 'fail'));
      const children = needs.map((need) =>
        policy.actions.has(need.action)
          ? explainCondition(conditionOfNeed(policy, need), begin(need))
          : leaf(`no rule is named ${need.action}`, 'fail'),
      );
      const [only = leaf('no rule guards it', 'pass'), second] = children;
      const failed = children.filter(({ result }) => result !== 'pass');
      const { result } = failed.find((one) => one.result === 'fail') ?? failed[0] ?? only;
      refusedBy = needs.find((_, index) => children[index]?.result !== 'pass')?.action;
      return explanationOf(label, second ? { text: 'and', result, children } : only);
    },
    // Only a refused write has a message. A property that may not be read is just left out.
    messageFor: () =>
      refusedBy === undefined || use === 'read' || use === 'each'
        ? undefined
        : policy.rules.get(refusedBy)?.message,
  };
}
