import type { Enforcer, Resource } from '@bylaw/core';
import {
  conditionOfAction,
  conditionOfQuestion,
  policyOf,
  questionLabelled,
} from '@bylaw/core/internal';
import { withRelated } from '../resources/given.js';
import { ruleTextOf } from '../rule-text.js';
import { Solver } from '../solver/solver.js';
import type { AnalysisOptions, Witness } from '../solver/types.js';
import { findWays } from './ways.js';
import { wordsFor } from './words.js';

/** One thing that must be so. */
export interface Requirement {
  /** The check, as a rule writes it. */
  readonly check: string;
  /** Whether it must pass or fail. A check that is unknown, as for a missing value, does neither. */
  readonly passes: boolean;
  /** In plain words: `the caller has the role admin`. */
  readonly text: string;
}

/** Requirements that together are enough, and of which none can be left out. */
export interface Way {
  readonly requirements: readonly Requirement[];
  /** In plain words. Without requirements: `anyone`. */
  readonly text: string;
  /** Absent if the way depends on a custom or remote check, or if the search finds none. */
  readonly example?: Witness;
}

export interface WhoCan {
  readonly action: string;
  /** The rule that decides: the action's own, the default rule, or else `null`, as for a property. */
  readonly rule: string | null;
  /** Shortest first. None, and `complete`, means that no one can. */
  readonly ways: readonly Way[];
  /** `false` if there may be more ways than `limit` or the budget let it find. */
  readonly complete: boolean;
}

export interface WhoCanOptions extends AnalysisOptions {
  /** The most ways to give. Default: 50. */
  readonly limit?: number | undefined;
  /** With them, the action may also be a property, such as `read user.email`. */
  readonly resources?: readonly Resource[] | undefined;
}

/**
 * The minimal ways to be allowed an action.
 *
 * @example
 * whoCan(enforcer, 'delete_subject').ways.map(({ text }) => text);
 * // ['the caller has the role admin', "the caller's project_id is the target's owner"]
 */
export function whoCan(
  enforcer: Enforcer<string>,
  action: string,
  { limit = 50, ...options }: WhoCanOptions = {},
): WhoCan {
  if (!Number.isInteger(limit) || limit < 1) {
    throw new TypeError('The option "limit" must be a whole number, 1 or more.');
  }
  const policy = policyOf(enforcer);
  const solver = new Solver(options);
  const resources = withRelated('whoCan', options.resources);
  const question = questionLabelled(policy, resources, action);
  const condition = question
    ? conditionOfQuestion(policy, question)
    : conditionOfAction(policy, resources, action);
  const found = findWays(solver, condition, limit);
  const ways = found.ways.map((needs): Way => {
    const requirements = needs.map(({ check, passes }) => ({
      check: ruleTextOf(check),
      passes,
      text: wordsFor(check, passes),
    }));
    const example = solver.find({ pass: [condition, ...needs.map((need) => need.condition)] });
    return {
      requirements,
      text: requirements.map(({ text }) => text).join(', and ') || 'anyone',
      ...(example.answer === 'yes' && { example: example.witness }),
    };
  });
  const fallback = !question && condition === policy.fallback ? policy.fallback.name : undefined;
  const rule = policy.actions.has(action) ? action : (fallback ?? null);
  return { action, rule, ways, complete: found.complete };
}
